package de.goto3d.freeimage;

import static dev.fimg.capi.FreeImage.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Diagnostics;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.plus.FipImage;
import dev.fimg.testing.BadArguments;
import dev.fimg.testing.LeakCheck;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreeImageTest {
    @TempDir
    Path folder;

    private File file;

    @BeforeEach
    void writeSample() throws IOException {
        file = Samples.write(folder.resolve("a.png"), 21, 13).toFile();
    }

    private Picture saved(FreeImage image) throws Exception {
        try (image) {
            image.save(folder.resolve("saved.tif").toFile());
        }
        return Picture.take(Bitmap.adopt(
                FreeImage_Load(FIF_TIFF, folder.resolve("saved.tif").toString())));
    }

    private void assertSame(UnaryOperator<FreeImage> old, UnaryOperator<FIBITMAP> plain) throws Exception {
        try (FreeImage image = new FreeImage(file);
                Bitmap source = Bitmap.adopt(FreeImage_Load(FIF_PNG, file.getPath()));
                FreeImage result = old.apply(image);
                Bitmap expected = Bitmap.adopt(source.lend(plain::apply))) {
            assertThat(List.of(result.getWidth(), result.getHeight(), result.getBitsPerPixel(), result.getPitch()))
                    .containsExactly(
                            expected.width(), expected.height(), expected.type().bitsPerPixel(), expected.pitch());
            assertThat(saved(result.convertTo24Bits()))
                    .isEqualTo(Picture.take(Bitmap.adopt(expected.lend(dib -> FreeImage_ConvertTo24Bits(dib)))));
        }
    }

    private void assertSameInPlace(Predicate<FreeImage> old, Predicate<FIBITMAP> plain) throws Exception {
        assertSame(image -> old.test(image) ? image : null, dib -> plain.test(dib) ? FreeImage_Clone(dib) : null);
    }

    @Test
    void everyOperationGivesFreeImagesPixels() throws Exception {
        assertSame(image -> image.rotateClassic(33), dib -> FreeImage_Rotate(dib, 33));
        assertSame(image -> image.rotateEx(10, 1, 2, 3, 4, true), dib -> FreeImage_RotateEx(dib, 10, 1, 2, 3, 4, true));
        assertSame(
                image -> image.rescale(9, 30, FREE_IMAGE_FILTER.FILTER_BSPLINE),
                dib -> FreeImage_Rescale(dib, 9, 30, FILTER_BSPLINE));
        assertSame(image -> image.makeThumbnail(8, true), dib -> FreeImage_MakeThumbnail(dib, 8));
        assertSame(FreeImage::convertTo4Bits, dib -> FreeImage_ConvertTo4Bits(dib));
        assertSame(FreeImage::convertTo8Bits, dib -> FreeImage_ConvertTo8Bits(dib));
        assertSame(FreeImage::convertToGreyscale, dib -> FreeImage_ConvertToGreyscale(dib));
        assertSame(FreeImage::convertTo16Bits555, dib -> FreeImage_ConvertTo16Bits555(dib));
        assertSame(FreeImage::convertTo16Bits565, dib -> FreeImage_ConvertTo16Bits565(dib));
        assertSame(FreeImage::convertTo32Bits, dib -> FreeImage_ConvertTo32Bits(dib));
        assertSame(
                image -> image.colorQuantize(FREE_IMAGE_QUANTIZE.FIQ_WUQUANT),
                dib -> FreeImage_ColorQuantize(dib, FIQ_WUQUANT));
        assertSame(image -> image.threshold(99), dib -> FreeImage_Threshold(dib, 99));
        assertSame(image -> image.dither(FREE_IMAGE_DITHER.FID_BAYER4x4), dib -> FreeImage_Dither(dib, FID_BAYER4x4));
        assertSameInPlace(image -> image.adjustGamma(2), dib -> FreeImage_AdjustGamma(dib, 2));
        assertSameInPlace(image -> image.adjustBrightness(20), dib -> FreeImage_AdjustBrightness(dib, 20));
        assertSameInPlace(image -> image.adjustContrast(20), dib -> FreeImage_AdjustContrast(dib, 20));
        assertSameInPlace(FreeImage::invert, dib -> FreeImage_Invert(dib));
        assertSameInPlace(FreeImage::flipHorizontal, dib -> FreeImage_FlipHorizontal(dib));
        assertSameInPlace(FreeImage::flipVertical, dib -> FreeImage_FlipVertical(dib));
    }

    @Test
    void pixelsAndRawBits() {
        ByteBuffer bgra = ByteBuffer.wrap(new byte[] {1, 2, 3, 4, 5, 6, 7, 8});
        try (FreeImage image = FreeImage.convertFromRawBits(bgra, 1, 2, 4, 32, 0, 0, 0, true);
                FreeImage grey = image.convertTo8Bits()) {
            assertThat(image.getPixelColor(0, 0)).isEqualTo(0x08070605);
            assertThat(image.isTransparent()).isTrue();
            image.setPixelColor(0, 1, 0xFF0A0B0C);
            ByteBuffer bgr = ByteBuffer.allocateDirect(6);
            image.convertToRawBits(bgr, 3, 24, 0, 0, 0, true);
            assertThat(bgr).isEqualTo(ByteBuffer.wrap(new byte[] {12, 11, 10, 5, 6, 7}));
            grey.setPixelIndex(0, 1, (short) 200);
            assertThat(grey.getPixelIndex(0, 1)).isEqualTo((short) 200);
        }
    }

    @Test
    void formats() throws Exception {
        assertThat(FreeImage.getVersion()).startsWith("3.18");
        assertThat(FreeImage.getFileType(file)).isEqualTo(FREE_IMAGE_FORMAT.FIF_PNG);
        assertThat(FreeImage.getFileFormatsByExtension(new File("a.PPM")))
                .containsExactly(FREE_IMAGE_FORMAT.FIF_PPM, FREE_IMAGE_FORMAT.FIF_PPMRAW);
        assertThatThrownBy(() -> FreeImage.getFileFormatsByExtension(new File("a.txt")))
                .isInstanceOf(FreeImageException.class);
        assertThatThrownBy(() -> new FreeImage(new File("missing.png")))
                .isInstanceOf(FreeImageException.class)
                .hasMessageContaining("missing.png");
    }

    @Test
    void whatWouldKillTheProcessIsRefused() throws Exception {
        try (FreeImage image = new FreeImage(file);
                FreeImage grey = image.convertTo8Bits()) {
            assertThatThrownBy(() -> grey.save(folder.resolve("a.webp").toFile()))
                    .isInstanceOf(FreeImageException.class);
            List<Runnable> calls = List.of(
                    () -> image.convertToRawBits(ByteBuffer.allocate(100), 63, 24, 0, 0, 0, false),
                    () -> FreeImage.convertFromRawBits(ByteBuffer.allocate(100), 1000, 1, 4, 32, 0, 0, 0, false),
                    () -> image.rotateClassic(Double.POSITIVE_INFINITY),
                    () -> image.rotateEx(0, Double.NaN, 0, 0, 0, false),
                    () -> image.rescale(0, 5, 0),
                    () -> image.rescale(5, 5, 99),
                    () -> image.dither(99),
                    () -> image.getPixelColor(-1, 0),
                    () -> image.getPixelIndex(0, 0));
            calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(FreeImageRuntimeException.class));
        }
    }

    @Test
    void anyArgumentsAreTakenOrRefused() throws Exception {
        for (PixelType type : EnumSet.allOf(PixelType.class)) {
            try (FipImage image = FipImage.from(Samples.picture(5, 4, type))) {
                File tiff = folder.resolve(type + ".tif").toFile();
                if (image.save(tiff.getPath())) {
                    new BadArguments(2).sweep(FreeImage.class, () -> new FreeImage(tiff), () -> new FreeImage(file));
                }
            }
        }
        LeakCheck.collectBitmaps();
    }

    @Test
    void oldCodeThatNeverClosesDoesNotLeak() throws Exception {
        ByteBuffer pixels =
                new FreeImage(file).rescale(4, 4, 0).convertTo32Bits().getPixelBuffer();
        System.gc();
        assertThat(pixels.get(3)).isEqualTo((byte) 255);
        pixels = null;
        LeakCheck.collectBitmaps();
        assertThat(Diagnostics.liveBitmaps()).isZero();
    }
}
