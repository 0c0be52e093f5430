package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.FreeImage_AcquireMemory;
import static dev.fimg.capi.FreeImage.FreeImage_CloseMemory;
import static dev.fimg.capi.FreeImage.FreeImage_OpenMemory;
import static dev.fimg.capi.FreeImage.FreeImage_ReadMemory;
import static dev.fimg.capi.FreeImage.FreeImage_SeekMemory;
import static dev.fimg.capi.FreeImage.FreeImage_TellMemory;
import static dev.fimg.capi.FreeImage.FreeImage_WriteMemory;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMEMORY;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.faithful.internal.Codecs;
import dev.fimg.faithful.internal.HandleChannel;
import dev.fimg.faithful.internal.PagesOwner;
import dev.fimg.image.internal.NativeMemory;
import dev.fimg.internal.natives.Marshal;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.io.internal.LiveStreams;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** FreeImagePlus's {@code fipMemoryIO}: a file of less than 2 GiB in native memory. Close it when you are done. */
@SuppressWarnings("exports")
public final class FipMemoryIO extends FipObject implements AutoCloseable {

    /** Its callbacks ignore the handle, which only has to be present. */
    private static final Pointer HANDLE = new Pointer(1);

    private final Cleaner.Cleanable ownership;
    private final boolean readOnly;
    private @Nullable FIMEMORY memory;

    /** An empty stream that can be written. */
    public FipMemoryIO() {
        this(null, 0);
    }

    /** A read-only stream over a copy of {@code data}. */
    public FipMemoryIO(byte[] data) {
        this(data, data.length);
    }

    /**
     * A read-only stream over a copy of the first {@code size} bytes. With none it is an empty one that can be written,
     * and with more than there are it is invalid.
     */
    public FipMemoryIO(byte @Nullable [] data, int size) {
        boolean sound = require(data == null || (size >= 0 && size <= data.length), "the size is outside the array");
        Memory copy = sound && data != null && size > 0 ? copyOf(data, size) : null;
        FIMEMORY opened = sound ? FreeImage_OpenMemory(copy, size) : null;
        readOnly = copy != null;
        memory = opened;
        LiveStreams.opened();
        ownership = NativeMemory.CLEANER.register(this, () -> release(opened, copy));
    }

    @Override
    public synchronized boolean isValid() {
        return memory != null;
    }

    /** The raw stream for the C API, or null. It stays this object's, and lasts until that is closed. */
    public synchronized @Nullable FIMEMORY getFIMEMORY() {
        return memory;
    }

    /** The FIF format of what follows, or FIF_UNKNOWN. */
    public int getFileType() {
        return FipImage.identify(this::source);
    }

    /** With flags 0. */
    public @Nullable FIBITMAP load(int format) {
        return load(format, 0);
    }

    /** Loads a raw bitmap, which the caller unloads or gives to {@link FipImage#assign(FIBITMAP)}; or null. */
    public @Nullable FIBITMAP load(int format, int flags) {
        return obtain(() -> {
            try (SeekableByteChannel channel = source().open()) {
                return Codecs.load(format, channel, "the memory", flags);
            }
        });
    }

    /** With flags 0. */
    public @Nullable FipMultiPage loadMultiPage(int format) {
        return loadMultiPage(format, 0);
    }

    /** Opens a copy of the whole stream as pages, which the caller closes; or null. */
    public @Nullable FipMultiPage loadMultiPage(int format, int flags) {
        return obtain(() -> new FipMultiPage(PagesOwner.open(format, snapshot(), false, flags)));
    }

    /** With flags 0. */
    public boolean save(int format, @Nullable FIBITMAP dib) {
        return save(format, dib, 0);
    }

    /** Saves a raw bitmap as a FIF format. */
    public boolean save(int format, @Nullable FIBITMAP dib, int flags) {
        return attempt(() -> Codecs.save(format, dib, sink(), flags));
    }

    /** With flags 0. */
    public boolean saveMultiPage(int format, FipMultiPage pages) {
        return saveMultiPage(format, pages, 0);
    }

    /** Saves all pages as a FIF format. */
    public boolean saveMultiPage(int format, FipMultiPage pages, int flags) {
        return attempt(() -> pages.opened().save(format, sink(), flags));
    }

    /** Reads up to {@code count} items of {@code size} bytes, and returns how many were whole. */
    public synchronized int read(byte @Nullable [] buffer, int size, int count) {
        return holds(buffer, size, count) ? FreeImage_ReadMemory(buffer, size, count, memory) : 0;
    }

    /** Writes {@code count} items of {@code size} bytes, and returns how many. */
    public synchronized int write(byte @Nullable [] buffer, int size, int count) {
        return holds(buffer, size, count) && require(!readOnly, "the memory is read-only")
                ? FreeImage_WriteMemory(buffer, size, count, memory)
                : 0;
    }

    /** The position, or -1 once closed. */
    public synchronized long tell() {
        return FreeImage_TellMemory(memory);
    }

    /** Moves from SEEK_SET, SEEK_CUR or SEEK_END. */
    public synchronized boolean seek(long offset, int origin) {
        return require(
                offset == (int) offset && FreeImage_SeekMemory(memory, offset, origin),
                "the memory is closed, or the position is outside its 2 GiB");
    }

    /** A copy of the whole stream, or null once closed. */
    public synchronized byte @Nullable [] acquire() {
        @Nullable Pointer[] data = new Pointer[1];
        int[] size = new int[1];
        if (!require(FreeImage_AcquireMemory(memory, data, size), "the memory is closed")) {
            return null;
        }
        Pointer bytes = data[0];
        return bytes == null ? new byte[0] : bytes.getByteArray(0, size[0]);
    }

    /** Frees the memory. Closing again does nothing. */
    @Override
    public synchronized void close() {
        memory = null;
        ownership.clean();
    }

    Source source() throws IOException {
        return HandleChannel.source(callbacks(), HANDLE).named("the memory");
    }

    Sink sink() throws IOException {
        if (readOnly) {
            throw new IOException("the memory is read-only; save to a FipMemoryIO that was made empty");
        }
        return HandleChannel.sink(callbacks(), HANDLE).named("the memory");
    }

    Source snapshot() throws IOException {
        byte[] bytes = acquire();
        if (bytes == null) {
            throw new IOException("the memory is closed");
        }
        return Source.of(bytes).named("the memory");
    }

    /** Each callback looks at the stream anew under its lock, so closing it midway only makes the call fail. */
    private FreeImageIO callbacks() throws IOException {
        if (!isValid()) {
            throw new IOException("the memory is closed");
        }
        FreeImageIO io = new FreeImageIO();
        io.read_proc = (buffer, size, count, handle) -> {
            synchronized (this) {
                return FreeImage_ReadMemory(buffer, size, count, memory);
            }
        };
        io.write_proc = (buffer, size, count, handle) -> {
            synchronized (this) {
                return FreeImage_WriteMemory(buffer, size, count, memory);
            }
        };
        io.seek_proc = (handle, offset, origin) -> seek(offset.longValue(), origin) ? 0 : -1;
        io.tell_proc = handle -> Marshal.cLong(tell());
        return io;
    }

    private boolean holds(byte @Nullable [] buffer, int size, int count) {
        return require(memory != null, "the memory is closed")
                && require(
                        buffer != null && size >= 0 && count >= 0 && (long) size * count <= buffer.length,
                        "the buffer is null, or shorter than size times count");
    }

    private static Memory copyOf(byte[] data, int size) {
        Memory copy = new Memory(size);
        copy.write(0, data, 0, size);
        return copy;
    }

    private static void release(@Nullable FIMEMORY stream, @Nullable Memory data) {
        FreeImage_CloseMemory(stream);
        if (data != null) {
            data.close();
        }
        LiveStreams.closed();
    }
}
