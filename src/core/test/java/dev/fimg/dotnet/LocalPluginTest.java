package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.dotnet.Fixtures.*;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Program;
import dev.fimg.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin cannot be taken out of a process again, so these run in a JVM of their own. */
class LocalPluginTest {
    @Test
    void aJavaFormatWorksThroughTheCApiUnderGarbageCollection(@TempDir Path folder) {
        assertThat(Program.java(LocalPluginTest.class.getName(), folder)
                        .succeed()
                        .err())
                .isEmpty();
    }

    public static void main(String[] arguments) throws IOException {
        int fif = new Rows().register();
        new LocalPlugin() {
            @Override
            protected String formatProc() {
                return "IDLE";
            }
        }.register();
        collectGarbage();
        String file = Path.of(arguments[0], "a.rows").toString();
        try (FreeImageBitmap bitmap = picture(PixelType.RGB8)) {
            roundTrips(fif, bitmap, file);
            isListed(fif, file);
            reportsItsExceptions(fif, bitmap, file);
        }
        assertThat(Rows.OPEN).hasValue(0);
    }

    private static void roundTrips(int fif, FreeImageBitmap bitmap, String file) throws IOException {
        String expected = bitmap.lend(Fixtures::dump);
        assertThat(bitmap.<Boolean, IOException>lend(
                        dib -> FreeImage_Save(FreeImage_GetFIFFromFilename(file), dib, file)))
                .isTrue();
        assertThat(Files.size(Path.of(file))).isEqualTo(6 + 37 * 33 * 3);
        assertThat(FreeImage_GetFileType(file)).isEqualTo(fif);
        assertThat(dumpAndUnload(FreeImage_Load(fif, file))).isEqualTo(expected);

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (FreeImageBitmap deeper = bitmap.getColorConvertedInstance(FreeImageFlags.FICD_32_BPP)) {
            deeper.save(out, fif);
        }
        assertThat(dumpAndClose(new FreeImageBitmap(Streams.trickle(out.toByteArray()))))
                .isEqualTo(expected);
        try (FiHandle handle = new FiHandle(Streams.trickle(out.toByteArray()))) {
            assertThat(dumpAndUnload(FreeImage_LoadFromHandle(fif, FreeImageStreamIO.IO, handle.pointer())))
                    .isEqualTo(expected);
        }
        FreeImageEngine.throwIfCallbackFailed();
    }

    private static void isListed(int fif, String file) {
        FreeImagePlugin plugin = PluginRepository.pluginFromMime("image/x-rows");
        assertThat(plugin)
                .isEqualTo(PluginRepository.plugin(fif))
                .isEqualTo(PluginRepository.pluginFromFilename(file))
                .hasToString("Plain röws");
        assertThat(PluginRepository.getLocalPlugins())
                .extracting(FreeImagePlugin::getFormat)
                .containsExactly("ROWS", "IDLE");
        assertThat(PluginRepository.getStupidPlugins())
                .extracting(FreeImagePlugin::getFormat)
                .contains("IDLE")
                .doesNotContain("ROWS");
        assertThat(FreeImage_GetFIFFromFilename("a.unknown")).isEqualTo(FIF_UNKNOWN);
        assertThatIllegalStateException().isThrownBy(new Rows()::register).withMessageContaining("taken");
        plugin.setEnabled(false);
        assertThat(FreeImage_GetFileType(file)).isEqualTo(FIF_UNKNOWN);
        plugin.setEnabled(true);
    }

    private static void reportsItsExceptions(int fif, FreeImageBitmap bitmap, String file) throws IOException {
        List<String> messages = new ArrayList<>();
        FreeImageEngine.addMessageListener((format, message) -> messages.add(format + " " + message));
        assertThat(FreeImage_Load(fif, file, Rows.FAIL)).isNull();
        assertThat(messages).containsExactly(fif + " " + Rows.FAILURE);
        assertThatThrownBy(FreeImageEngine::throwIfCallbackFailed).isSameAs(Rows.FAILURE);
        assertThatThrownBy(() -> FreeImageEx.loadEx(file, Rows.FAIL)).isSameAs(Rows.FAILURE);
        assertThatThrownBy(() -> bitmap.save(file, fif, Rows.FAIL)).isSameAs(Rows.FAILURE);
        assertThat(dumpAndUnload(FreeImageEx.loadEx(file))).isEqualTo(bitmap.lend(Fixtures::dump));
    }

    /** A signature, a byte each for width and height, and 24-bit rows. */
    private static final class Rows extends LocalPlugin {
        static final int FAIL = 1;
        static final IOException FAILURE = new IOException("100% broken");
        static final AtomicInteger OPEN = new AtomicInteger();

        private final byte[] signature = "ROWS".getBytes(US_ASCII);

        @Override
        protected String formatProc() {
            return "ROWS";
        }

        @Override
        protected String descriptionProc() {
            return "Plain röws";
        }

        @Override
        protected String extensionListProc() {
            return "rows";
        }

        @Override
        protected String mimeProc() {
            return "image/x-rows";
        }

        @Override
        protected boolean supportsExportBPPProc(int bpp) {
            return bpp == 24;
        }

        @Override
        protected Pointer openProc(FreeImageIO io, FiHandle handle, boolean read) {
            collectGarbage();
            OPEN.incrementAndGet();
            return new Pointer(read ? 2 : 4);
        }

        @Override
        protected void closeProc(FreeImageIO io, FiHandle handle, Pointer data) {
            OPEN.decrementAndGet();
        }

        @Override
        protected boolean validateProc(FreeImageIO io, FiHandle handle) {
            byte[] start = new byte[4];
            return read(io, handle, 4, 1, start) == 1 && Arrays.equals(start, signature);
        }

        @Override
        protected FIBITMAP loadProc(FreeImageIO io, FiHandle handle, int page, int flags, Pointer data)
                throws IOException {
            if (flags == FAIL) {
                throw FAILURE;
            }
            assertThat(data).isEqualTo(new Pointer(2));
            seek(io, handle, 4, SEEK_CUR);
            assertThat(tell(io, handle)).isEqualTo(4);
            FIBITMAP dib = FreeImage_Allocate(readByte(io, handle), readByte(io, handle), 24);
            byte[] row = new byte[FreeImage_GetLine(dib)];
            collectGarbage();
            for (int y = 0; read(io, handle, row.length, 1, row) == 1; y++) {
                new Scanline<>(Byte.class, dib, y).setBytes(row);
            }
            return dib;
        }

        @Override
        protected boolean saveProc(FreeImageIO io, FIBITMAP dib, FiHandle handle, int page, int flags, Pointer data)
                throws IOException {
            write(io, handle, 1, 4, signature);
            if (flags == FAIL) {
                throw FAILURE;
            }
            writeByte(io, handle, FreeImage_GetWidth(dib));
            writeByte(io, handle, FreeImage_GetHeight(dib));
            collectGarbage();
            return IntStream.range(0, FreeImage_GetHeight(dib))
                    .mapToObj(y -> new Scanline<>(Byte.class, dib, y).toByteArray())
                    .allMatch(row -> write(io, handle, row.length, 1, row) == 1);
        }
    }
}
