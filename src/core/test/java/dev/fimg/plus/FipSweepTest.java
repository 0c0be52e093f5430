package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.FILTER_BOX;
import static dev.fimg.capi.FreeImage.FIT_RGBAF;
import static dev.fimg.capi.FreeImage.FreeImage_GetFIFCount;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every operation on every type at the smallest sizes, where FreeImage's loops are least tried. */
class FipSweepTest {
    private static final int[][] SIZES = {{1, 1}, {1, 9}, {9, 1}, {2, 2}, {3, 5}, {17, 16}, {32, 33}};

    private static Map<String, Predicate<FipImage>> operations() {
        Map<String, Predicate<FipImage>> all = new LinkedHashMap<>();
        // The constants of each kind, and unknown ones on either side.
        for (int i = -1; i <= FIT_RGBAF + 1; i++) {
            int constant = i;
            all.put("convertToType " + i, image -> image.convertToType(constant));
            all.put("dither " + i, image -> image.dither(constant));
            all.put("colorQuantize " + i, image -> image.colorQuantize(constant));
            all.put("toneMapping " + i, image -> image.toneMapping(constant));
            all.put("rescale " + i, image -> image.rescale(4, 1, constant));
            all.put("getChannel " + i, image -> image.getChannel(image, constant));
            all.put("setChannel " + i, image -> image.setChannel(image, constant));
            all.put("adjustCurve " + i, image -> image.adjustCurve(new byte[256], constant));
            all.put("getHistogram " + i, image -> image.getHistogram(new int[256], constant));
            all.put("rotate " + i, image -> image.rotate(constant * 30));
            all.put("paste " + i, image -> image.pasteSubImage(image, 0, 0, constant * 30));
        }
        for (int i = 0; i < FreeImage_GetFIFCount(); i++) {
            int format = i;
            all.put("save " + i, image -> image.save(format, OutputStream.nullOutputStream()));
        }
        all.put("rotateEx", image -> image.rotateEx(30, 1, 1, 0, 0, false));
        all.put("threshold", image -> image.threshold(128));
        all.put("makeThumbnail", image -> image.makeThumbnail(1));
        all.put("convertTo4Bits", FipImage::convertTo4Bits);
        all.put("convertToGrayscale", FipImage::convertToGrayscale);
        all.put("flipHorizontal", FipImage::flipHorizontal);
        all.put("invert", FipImage::invert);
        return all;
    }

    @Test
    void aNewImageOf4BitsIsRescaledOnlyOnceConverted() {
        try (FipImage image = new FipImage(9, 9, 4)) {
            assertThat(image.rescale(4, 4, FILTER_BOX) || image.makeThumbnail(4))
                    .isFalse();
            assertThat(image.convertTo8Bits() && image.rescale(4, 4, FILTER_BOX))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void anOperationSucceedsOrSaysWhyNot(PixelType type) {
        for (int[] size : SIZES) {
            try (FipImage original = FipImage.from(Samples.picture(size[0], size[1], type))) {
                operations().forEach((name, operation) -> {
                    try (FipImage image = new FipImage(original)) {

                        assertThat(operation.test(image)).as(name).isEqualTo(image.getLastError() == null);
                        assertThat(image.isValid()).as(name).isTrue();
                    }
                });
            }
        }
    }
}
