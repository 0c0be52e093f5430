package dev.fimg.capi;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Diagnostics;
import dev.fimg.testing.Program;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class LibraryTest extends CApi {
    @Test
    void versionAndLifetime() {
        assertThat(FreeImage_GetVersion()).isEqualTo("3.18.0");
        assertThat(FreeImage_GetCopyrightMessage()).contains("FreeImage");
        assertThat(FreeImage_IsLittleEndian()).isEqualTo(ByteOrder.nativeOrder() == LITTLE_ENDIAN);
        int plugins = FreeImage_GetFIFCount();
        FreeImage_Initialise(false);
        FreeImage_DeInitialise();
        assertThat(FreeImage_GetFIFCount()).isEqualTo(plugins).isGreaterThan(30);
    }

    @Test
    void showPlugins() {
        for (int fif = 0; fif <= FIF_JXR; fif++) {
            assertThat(FreeImage_GetFIFFromFormat(FreeImage_GetFormatFromFIF(fif)))
                    .isEqualTo(fif);
            assertThat(FreeImage_GetFIFDescription(fif)).isNotBlank();
        }
        assertThat(FreeImage_GetFIFExtensionList(FIF_TIFF)).isEqualTo("tif,tiff");
        assertThat(FreeImage_GetFIFRegExpr(FIF_BMP)).isEqualTo("^BM");
        assertThat(FreeImage_GetFIFMimeType(FIF_PNG)).isEqualTo("image/png");
        assertThat(FreeImage_GetFIFFromMime("image/gif")).isEqualTo(FIF_GIF);
        assertThat(FreeImage_GetFIFFromFilename("a.b.JPG")).isEqualTo(FIF_JPEG);
        assertThat(FreeImage_GetFIFFromFilenameU("\u56fe.png")).isEqualTo(FIF_PNG);
        assertThat(List.of(FreeImage_FIFSupportsReading(FIF_DDS), FreeImage_FIFSupportsWriting(FIF_DDS)))
                .containsExactly(true, false);
        assertThat(List.of(FreeImage_FIFSupportsExportBPP(FIF_GIF, 8), FreeImage_FIFSupportsExportBPP(FIF_GIF, 24)))
                .containsExactly(true, false);
        assertThat(List.of(
                        FreeImage_FIFSupportsExportType(FIF_EXR, FIT_RGBF),
                        FreeImage_FIFSupportsExportType(FIF_BMP, FIT_RGBF)))
                .containsExactly(true, false);
        assertThat(List.of(FreeImage_FIFSupportsICCProfiles(FIF_PNG), FreeImage_FIFSupportsICCProfiles(FIF_BMP)))
                .containsExactly(true, false);
    }

    @Test
    void aPluginCanBeDisabled() {
        assertThat(FreeImage_SetPluginEnabled(FIF_KOALA, false)).isOne();
        assertThat(FreeImage_IsPluginEnabled(FIF_KOALA)).isZero();
        assertThat(FreeImage_SetPluginEnabled(FIF_KOALA, true)).isZero();
    }

    @Test
    void aLocalPluginIsRegistered() {
        int fif = FreeImage_RegisterLocalPlugin((plugin, id) -> {}, "NOTHING", "Reads nothing", "nothing", null);
        System.gc();
        assertThat(FreeImage_GetFIFFromFilename("a.nothing")).isEqualTo(fif);
        assertThat(FreeImage_GetFIFDescription(fif)).isEqualTo("Reads nothing");
    }

    @Test
    void aFunctionThatTheBuildLacksSaysSoWhenCalled() {
        assertThat(FreeImage.hasFunction("FreeImage_RegisterExternalPlugin")).isFalse();
        assertThatThrownBy(() -> FreeImage_RegisterExternalPlugin("a.fip"))
                .isInstanceOf(UnsatisfiedLinkError.class)
                .hasMessageContaining("FreeImage_RegisterExternalPlugin is not in this build");
    }

    @Test
    void messagesReachTheHandlerCutToFit() {
        List<String> heard = new ArrayList<>();
        FreeImage_SetOutputMessage((fif, message) -> heard.add(fif + " " + message));
        try {
            FreeImage_OutputMessageProc(FIF_PNG, "%s of %d%%", "half", 100);
            FreeImage_OutputMessageProc(FIF_PNG, "%s", "x".repeat(5000));
            assertThat(FreeImage_Load(FIF_PNG, file("missing/".repeat(200)))).isNull();
            assertThat(FreeImage_Save(FIF_PNG, image(24, 1, 0), file("missing/".repeat(200))))
                    .isFalse();
        } finally {
            FreeImage_SetOutputMessage(null);
        }
        assertThat(heard).containsExactly("13 half of 100%", "13 " + "x".repeat(500));
    }

    /** In a process of its own, since fimg collects its messages through this handler. */
    @Test
    void messagesReachTheStdCallHandler() {
        assertThat(Program.java("-Dfimg.library=" + Diagnostics.libraryPath(), StdCall.class.getName())
                        .succeed()
                        .out())
                .isEqualTo("2 hello");
    }

    static final class StdCall {
        public static void main(String[] args) {
            FreeImage_SetOutputMessageStdCall((fif, message) -> System.out.print(fif + " " + message));
            FreeImage_OutputMessageProc(FIF_JPEG, "hello");
        }
    }

    @Test
    void colourNames() {
        byte[][] rgb = new byte[3][1];
        assertThat(FreeImage_LookupX11Color("green", rgb[0], rgb[1], rgb[2])).isTrue();
        assertThat(rgb[1][0] & 255).isEqualTo(255);
        assertThat(FreeImage_LookupSVGColor("green", rgb[0], rgb[1], rgb[2])).isTrue();
        assertThat(rgb[1][0] & 255).isEqualTo(128);
    }

    @Test
    void zlibAgreesWithTheJdk() throws IOException {
        byte[] text = "abc".repeat(100).getBytes(UTF_8);
        byte[] packed = new byte[400];
        byte[] back = new byte[300];
        int size = FreeImage_ZLibCompress(packed, 400, text, 300);
        assertThat(new InflaterInputStream(new ByteArrayInputStream(packed, 0, size)).readAllBytes())
                .isEqualTo(text);
        assertThat(FreeImage_ZLibUncompress(back, 300, packed, size)).isEqualTo(300);
        assertThat(back).isEqualTo(text);

        size = FreeImage_ZLibGZip(packed, 400, text, 300);
        assertThat(new java.util.zip.GZIPInputStream(new ByteArrayInputStream(packed, 0, size)).readAllBytes())
                .isEqualTo(text);
        Arrays.fill(back, (byte) 0);
        assertThat(FreeImage_ZLibGUnzip(back, 300, packed, size)).isEqualTo(300);
        assertThat(back).isEqualTo(text);

        CRC32 crc = new CRC32();
        crc.update(text);
        assertThat(FreeImage_ZLibCRC32(0, text, 300)).isEqualTo((int) crc.getValue());
    }
}
