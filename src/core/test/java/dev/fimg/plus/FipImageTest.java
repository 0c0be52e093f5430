package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Pointer;
import dev.fimg.Diagnostics;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.LeakCheck;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What FipImage adds to FreeImagePlus. PlusDifferentialTest holds the rest to the C++ library. */
class FipImageTest {
    @TempDir
    Path folder;

    private final FipImage image = FipImage.from(Samples.picture(40, 30, PixelType.RGB8));
    private final FipImage other = new FipImage();

    @AfterEach
    void closeImages() {
        image.close();
        other.close();
    }

    private static byte[] bytes(FipImage image, int format, int flags) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(image.save(format, out, flags)).as(image.getLastError()).isTrue();
        return out.toByteArray();
    }

    private static byte[] bmp(FipImage image) {
        return bytes(image, FIF_BMP, 0);
    }

    @Test
    void crossesOverWithoutACopy() {
        FIBITMAP dib = image.getFIBITMAP();
        try (Bitmap bitmap = image.toBitmap()) {
            assertThat(image.isValid()).isFalse();
            assertThat(bitmap.<FIBITMAP, RuntimeException>lend(raw -> raw)).isEqualTo(dib);
            try (FipImage back = FipImage.from(bitmap)) {
                assertThat(back.getFIBITMAP()).isEqualTo(dib);
                assertThat(Diagnostics.liveBitmaps()).isOne();
                assertThatThrownBy(bitmap::width).isInstanceOf(IllegalStateException.class);
                back.convertToGrayscale();
                try (Bitmap grey = back.toBitmap()) {
                    assertThat(grey.type()).isEqualTo(PixelType.GREY8);
                }
            }
        }
        assertThatThrownBy(image::toBitmap).hasMessageContaining("empty");
    }

    @Test
    void aHeaderIsCountedButIsNoBitmap() {
        assertThat(other.load(new ByteArrayInputStream(bmp(image)), FIF_LOAD_NOPIXELS))
                .isTrue();
        assertThat(Diagnostics.liveBitmaps()).isEqualTo(2);
        assertThat(other.accessPixels()).isNull();
        assertThat(other.invert()).isFalse();
        assertThat(other.getLastError()).contains("invert", "FIF_LOAD_NOPIXELS");
        assertThatThrownBy(other::toBitmap).hasMessageContaining("FIF_LOAD_NOPIXELS");
    }

    @Test
    void aBufferWritesThroughAndOutlivesTheImage() throws InterruptedException {
        writeThenClose();
        LeakCheck.collectBitmaps();
        assertThat(Diagnostics.liveBitmaps()).isZero();
    }

    private void writeThenClose() {
        ByteBuffer row = Objects.requireNonNull(image.getScanLine(2));
        row.put(4, (byte) 77);
        RGBQUAD color = new RGBQUAD();
        image.getPixelColor(1, 2, color);
        image.close();
        assertThat(Diagnostics.liveBitmaps()).isOne();
        assertThat(row.get(4)).isEqualTo(color.rgbGreen).isEqualTo((byte) 77);
    }

    @Test
    void aViewTouchesOnlyItsRectangleAndOutlivesItsParent() {
        try (FipImage expected = new FipImage(image);
                FipImage patch = new FipImage()) {
            expected.copySubImage(patch, 24, 0, 40, 9);
            patch.flipVertical();
            expected.pasteSubImage(patch, 24, 0);

            image.createView(other, 24, 0, 40, 9);
            assertThat(other.flipVertical()).isTrue();
            assertThat(bmp(image)).isEqualTo(bmp(expected));
            image.close();
            assertThat(bmp(other)).isEqualTo(bmp(patch));
        }
    }

    @Test
    void anOwnedRawBitmapIsSharedAndFreedOnce() {
        byte[] before = bmp(image);
        other.assign(image.getFIBITMAP());
        image.close();
        assertThat(Diagnostics.liveBitmaps()).isOne();
        assertThat(bmp(other)).isEqualTo(before);
    }

    @Test
    void survivesClosingAndOppositePastesOnOtherThreads() {
        CompletableFuture<?> rival = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 2000; i++) {
                other.setSize(40, 30, 24);
                other.pasteSubImage(image, 0, 0);
                other.close();
            }
        });
        while (!rival.isDone()) {
            image.pasteSubImage(other, 0, 0);
            other.rescale(20, 20, FILTER_BOX);
        }
        rival.join();
        other.close();
        assertThat(Diagnostics.liveBitmaps()).isOne();
    }

    @Test
    void streamsCarryImagesAndTheirOwnFailures() {
        byte[] tiff = bytes(image, FIF_TIFF, 0);
        assertThat(other.load(Streams.trickle(tiff))).isTrue();
        assertThat(other.getFIF()).isEqualTo(FIF_TIFF);
        assertThat(bmp(other)).isEqualTo(bmp(image));

        IOException failure = new IOException("the line dropped");
        assertThat(other.load(FIF_TIFF, Streams.failing(tiff, 99, failure))).isFalse();
        assertThat(other.getLastException()).isSameAs(failure);
        assertThat(image.save(FIF_PNG, Streams.failingOutput(9, failure))).isFalse();
        assertThat(image.getLastException()).isSameAs(failure);
        assertThat(image.invert()).isTrue();
        assertThat(image.getLastError()).isNull();
    }

    @Test
    void callbacksMayBeMissingOrThrow() {
        FreeImageIO io = new FreeImageIO();
        assertThat(image.saveToHandle(FIF_PNG, io, new Pointer(1))).isFalse();
        assertThat(image.getLastError()).contains("write_proc");
        assertThat(image.loadFromHandle(null, new Pointer(1))).isFalse();
        assertThat(FipImage.identifyFIFFromHandle(io, null)).isEqualTo(FIF_UNKNOWN);
        io.tell_proc = handle -> {
            throw new ArithmeticException("mine");
        };
        assertThatThrownBy(() -> image.loadFromHandle(io, new Pointer(1))).hasMessage("mine");
    }

    @Test
    void aFailureNamesTheFileAndQuotesFreeImage() throws IOException {
        Path cut = Files.write(folder.resolve("cut.png"), Arrays.copyOf(bytes(image, FIF_PNG, 0), 99));
        assertThat(other.load(cut.toString())).isFalse();
        assertThat(other.getLastError()).contains("cut.png", "(FreeImage: ");
        assertThat(other.load(folder + "/long".repeat(150) + ".png")).isFalse();
        assertThat(other.getLastError()).contains("no such file");
        assertThat(other.load("a\0b")).isFalse();
    }

    @Test
    void refusesSavesThatWouldKillAndKeepsTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old"), "old");
        image.convertTo8Bits();
        other.setSize(FIT_RGBF, 32, 32, 96);
        assertThat(image.save(FIF_WEBP, file.toString())).isFalse();
        assertThat(image.getLastError()).contains("8 bits", "convert");
        assertThat(other.save(FIF_ICO, file.toString())).isFalse();
        assertThat(image.save(999, file.toString())).isFalse();
        assertThat(file).hasContent("old");
    }

    @Test
    void refusesCutFilesThatWouldKillOrHang() {
        byte[] psd = bytes(image, FIF_PSD, PSD_RLE);
        assertThat(other.load(new ByteArrayInputStream(psd))).isTrue();
        for (int length = 0; length < psd.length - 1; length += 97) {
            assertThat(other.load(FIF_PSD, new ByteArrayInputStream(psd, 0, length)))
                    .isFalse();
        }
        byte[] xbm = "#define a_width 8\n#define a_height 2\nstatic char a_bits[] = {\n0x01, 0x02 };\n".getBytes(UTF_8);
        assertThat(other.load(FIF_XBM, new ByteArrayInputStream(xbm))).isTrue();
        assertThat(other.load(FIF_XBM, new ByteArrayInputStream(xbm, 0, xbm.length - 9)))
                .isFalse();
        assertThat(other.getLastError()).contains("ends early");
    }

    @Test
    void refusesBadArgumentsWithAReason() {
        byte[] before = bmp(image);
        List<BooleanSupplier> calls = List.of(
                () -> image.adjustCurve(new byte[255], FICC_RGB),
                () -> image.adjustCurve(null, FICC_RGB),
                () -> image.getHistogram(new int[255]),
                () -> image.getPixelColor(0, 0, null),
                () -> image.setPixelColor(0, 0, null),
                () -> image.getPixelIndex(0, 0, new byte[0]),
                () -> image.setPalette(new RGBQUAD[] {new RGBQUAD()}),
                () -> image.rotate(Double.POSITIVE_INFINITY),
                () -> image.rotate(10, new byte[2]),
                () -> image.rotateEx(Double.NaN, 0, 0, 0, 0, true),
                () -> image.rescale(Integer.MAX_VALUE, 1, FILTER_BOX),
                () -> image.rescale(-1, 1, FILTER_BOX),
                () -> image.createView(other, -8, 0, 8, 8),
                () -> image.getScanLine(-1) != null);
        for (BooleanSupplier call : calls) {
            assertThat(bmp(image)).isEqualTo(before);
            assertThat(call.getAsBoolean()).isFalse();
            assertThat(image.getLastError()).isNotBlank();
        }
        assertThat(other.setSize(-4, 4, 24)).isFalse();
        assertThat(other.setSize(Integer.MAX_VALUE, 1, 32)).isFalse();
    }

    @Test
    void hasTheMembersOfVersion3() {
        try (FipImage canvas = new FipImage(40, 30, 32);
                FipImage copy = new FipImage(image.getFIBITMAP())) {
            assertThat(copy.getFIBITMAP()).isNotEqualTo(image.getFIBITMAP());
            assertThat(copy.getGreenChannel(other) && canvas.setAlphaChannel(other) && canvas.getAlphaChannel(copy))
                    .isTrue();
            image.getChannel(other, FICC_GREEN);
            copy.setHorizontalResolution(other.getHorizontalResolution());
            assertThat(bmp(copy)).isEqualTo(bmp(other));
        }
    }

    @Test
    void aChangedPaletteIsStored() {
        other.setSize(1, 1, 4);
        RGBQUAD[] palette = Objects.requireNonNull(other.getPalette());
        palette[0].rgbRed = (byte) 200;
        assertThat(other.setPalette(palette)).isTrue();
        try (Bitmap bitmap = other.toBitmap()) {
            assertThat(bitmap.argb(0, 0)).isEqualTo(0xFFC80000);
        }
    }

    @Test
    void reflectionReachesEveryMethod() {
        assertThat(FipImage.class.getMethods())
                .extracting(Method::getDeclaringClass)
                .allMatch(type -> Modifier.isPublic(type.getModifiers()));
    }
}
