package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.dotnet.Fixtures.*;
import static dev.fimg.dotnet.FreeImageStreamIO.IO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMULTIBITMAP;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.format.Format;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiHandleTest {
    private static final IOException FAILURE = new IOException("the network went away");

    private static final FreeImageCallbacks.SeekProc SEEK = (handle, offset, origin) -> {
        ByteBuffer bytes = (ByteBuffer) handle.getObject();
        long base = origin == SEEK_SET ? 0 : origin == SEEK_CUR ? bytes.position() : bytes.limit();
        bytes.position((int) Math.max(0, Math.min(bytes.limit(), base + offset)));
        return 0;
    };
    private static final FreeImageCallbacks.TellProc TELL = handle -> ((ByteBuffer) handle.getObject()).position();

    @TempDir
    Path folder;

    private static int read(Pointer buffer, int size, int count, FiHandle handle) {
        ByteBuffer bytes = (ByteBuffer) handle.getObject();
        byte[] items = new byte[Math.min(count, bytes.remaining() / size) * size];
        bytes.get(items);
        buffer.write(0, items, 0, items.length);
        return items.length / size;
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "tif", "bmp", "gif", "tga", "webp", "jp2", "ppm"})
    void everyKindOfStreamGivesWhatTheFileFunctionsGive(String extension) throws IOException {
        Path file = Samples.write(folder.resolve("a." + extension), 48, 40);
        byte[] bytes = Files.readAllBytes(file);
        int fif = FreeImage_GetFileType(file.toString());
        FIBITMAP dib = FreeImage_Load(fif, file.toString());
        FreeImage_Save(fif, dib, folder.resolve("expected").toString());

        Path padded = Files.write(
                folder.resolve("padded"),
                ByteBuffer.allocate(100 + bytes.length).put(100, bytes).array());
        try (FileChannel channel = FileChannel.open(padded)) {
            for (Object input : List.of(
                    Streams.trickle(bytes), Channels.newChannel(Streams.trickle(bytes)), channel.position(100))) {
                try (FiHandle handle = new FiHandle(input)) {
                    assertThat(FreeImage_GetFileTypeFromHandle(IO, handle.pointer()))
                            .isEqualTo(fif);
                    assertThat(dumpAndUnload(FreeImage_LoadFromHandle(fif, IO, handle.pointer(), 0)))
                            .isEqualTo(dump(dib));
                }
            }
            assertThat(channel.isOpen()).isTrue();
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve("0"));
                OutputStream behind = Files.newOutputStream(folder.resolve("1"));
                FileChannel channel =
                        FileChannel.open(folder.resolve("2"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            List<Object> outputs = List.of(out, Channels.newChannel(behind), channel);
            for (int i = 0; i < outputs.size(); i++) {
                try (FiHandle handle = new FiHandle(outputs.get(i))) {
                    assertThat(FreeImage_SaveToHandle(fif, dib, IO, handle.pointer(), 0))
                            .isTrue();
                }
                assertThat(folder.resolve("" + i)).hasSameBinaryContentAs(folder.resolve("expected"));
            }
        }
        FreeImage_Unload(dib);
    }

    @Test
    void aStreamsOwnExceptionComesOutOnce() throws IOException {
        byte[] jpeg = Samples.file(200, 200, Format.JPEG);
        FiHandle input = new FiHandle(Streams.failing(jpeg, jpeg.length / 2, FAILURE));
        FreeImage_Unload(FreeImage_LoadFromHandle(FIF_JPEG, IO, input.pointer(), 0));
        assertThatThrownBy(input::throwIfFailed).isSameAs(FAILURE);
        input.close();

        try (FreeImageBitmap bitmap = picture(PixelType.RGB8)) {
            FiHandle output = new FiHandle(Streams.failingOutput(10, FAILURE));
            bitmap.lend(dib -> FreeImage_SaveToHandle(FIF_JP2, dib, IO, output.pointer(), 0));
            assertThatThrownBy(output::close).isSameAs(FAILURE);
            output.close();
        }
    }

    @Test
    void anObjectThatIsNoStreamIsExplained() {
        FiHandle handle = new FiHandle("a.png");
        assertThat(FreeImage_LoadFromHandle(FIF_PNG, IO, handle.pointer(), 0)).isNull();
        assertThatIllegalArgumentException().isThrownBy(handle::close).withMessageContaining("java.lang.String");
    }

    @Test
    void aStaleHandleNeverResolves() throws IOException {
        FiHandle first = new FiHandle("first");
        Pointer stale = first.pointer();
        FiHandle.of(stale).close();
        assertThat(FiHandle.of(stale)).isEqualTo(first).hasSameHashCodeAs(first).returns("first", FiHandle::getObject);
        first.close();
        assertThat(first.isNull()).isTrue();
        assertThat(first.pointer()).isNull();
        for (int i = 0; i < 10_000; i++) {
            try (FiHandle later = new FiHandle(i)) {
                assertThat(FiHandle.of(stale).getObject()).isNull();
                assertThat(later).isGreaterThan(first);
            }
        }
        assertThat(FreeImage_LoadFromHandle(FIF_PNG, IO, stale, 0)).isNull();
        assertThatIllegalStateException()
                .isThrownBy(FreeImageEngine::throwIfCallbackFailed)
                .withMessageContaining("closed");
        FreeImageEngine.throwIfCallbackFailed();
    }

    private static int nextByte(Pointer handle) {
        try (Memory one = new Memory(1)) {
            return IO.read_proc.invoke(one, 1, 1, handle) == 1 ? one.getByte(0) : -1;
        }
    }

    @Test
    void aStaleHandleNeverReadsTheStreamThatTookItsBuffer() throws IOException {
        FiHandle first = new FiHandle(new ByteArrayInputStream(new byte[] {1, 2}));
        Pointer stale = first.pointer();
        assertThat(nextByte(stale)).isEqualTo(1);
        first.close();
        // More than there are buffers.
        List<FiHandle> later = new ArrayList<>();
        for (int i = 0; i < 1100; i++) {
            later.add(new FiHandle(new ByteArrayInputStream(new byte[] {(byte) (i % 100)})));
        }
        assertThat(nextByte(stale)).isEqualTo(-1);
        assertThatIllegalStateException().isThrownBy(FreeImageEngine::throwIfCallbackFailed);
        for (int i = 0; i < later.size(); i++) {
            try (FiHandle handle = later.get(i)) {
                assertThat(nextByte(handle.pointer())).isEqualTo(i % 100);
            }
        }
    }

    @Test
    void aStreamMayCloseItsHandleDuringARead() {
        AtomicReference<FiHandle> handle = new AtomicReference<>();
        handle.set(new FiHandle(new FilterInputStream(InputStream.nullInputStream()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                handle.get().close();
                return -1;
            }
        }));
        Pointer pointer = handle.get().pointer();
        assertThat(nextByte(pointer)).isEqualTo(-1);
        assertThat(nextByte(pointer)).isEqualTo(-1);
        assertThatIllegalStateException().isThrownBy(FreeImageEngine::throwIfCallbackFailed);
    }

    @Test
    void aChannelIsLeftWhereFreeImageStopped() throws IOException {
        try (FileChannel channel = FileChannel.open(Files.write(folder.resolve("bytes"), new byte[] {5, 6, 7, 8}))) {
            try (FiHandle handle = new FiHandle(channel.position(1))) {
                assertThat(nextByte(handle.pointer())).isEqualTo(6);
            }
            assertThat(channel.position()).isEqualTo(2);
        }
    }

    @Test
    void aForeignPointerPassesThrough() {
        try (Memory memory = new Memory(8)) {
            assertThat(FiHandle.of(memory).pointer()).isEqualTo(memory);
            assertThat(FiHandle.of(memory).getObject()).isNull();
            assertThat(FiHandle.of(null).isNull()).isTrue();
        }
    }

    @Test
    void lambdasOutliveTheirStruct() throws IOException {
        Path file = Samples.write(folder.resolve("a.tif"), 48, 40);
        AtomicInteger reads = new AtomicInteger();
        try (FiHandle handle = new FiHandle(ByteBuffer.wrap(Files.readAllBytes(file)))) {
            FIMULTIBITMAP pages = FreeImage_OpenMultiBitmapFromHandle(
                    FIF_TIFF,
                    FreeImageCallbacks.io(
                            (buffer, size, count, own) -> {
                                reads.incrementAndGet();
                                return read(buffer, size, count, own);
                            },
                            null,
                            SEEK,
                            TELL),
                    handle.pointer());
            IntStream.range(0, 3).forEach(i -> collectGarbage());
            reads.set(0);
            FIBITMAP page = FreeImage_LockPage(pages, 0);
            assertThat(dump(page)).isEqualTo(dumpAndUnload(FreeImage_Load(FIF_TIFF, file.toString())));
            assertThat(reads).hasPositiveValue();
            FreeImage_CloseMultiBitmap(pages);
        }
    }

    @Test
    void aLambdasFirstExceptionEndsTheCallsAndIsThrown() {
        AtomicInteger writes = new AtomicInteger();
        FreeImageIO io = FreeImageCallbacks.io(
                null,
                (buffer, size, count, handle) -> {
                    writes.incrementAndGet();
                    throw FAILURE;
                },
                SEEK,
                TELL);
        try (FreeImageBitmap bitmap = picture(PixelType.RGB8)) {
            FiHandle handle = new FiHandle(ByteBuffer.allocate(0));
            bitmap.lend(dib -> FreeImage_SaveToHandle(FIF_PNG, dib, io, handle.pointer(), 0));
            assertThatThrownBy(handle::close).isSameAs(FAILURE);
            assertThat(writes).hasValue(1);

            bitmap.lend(dib -> FreeImage_SaveToHandle(FIF_PNG, dib, io, new Pointer(8), 0));
            assertThatThrownBy(FreeImageEngine::throwIfCallbackFailed).isSameAs(FAILURE);
        }
    }
}
