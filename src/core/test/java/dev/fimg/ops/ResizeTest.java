package dev.fimg.ops;

import static dev.fimg.capi.FreeImage.FreeImage_Rescale;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ResizeTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "fit=100x100 100x50", "fit=1000x1000 400x200", "fit=100 100x50", "fit=100x 100x50", "fit=x20 40x20",
                "fit=50% 200x100", "fit=200% 400x200", "fit=1X1 1x1", "cover=50x60 50x60", "cover=800x800 800x800",
                "resize=30x70 30x70", "resize=800 800x400", "resize=12.5% 50x25"
            })
    void sizes(String op, String expected) {
        try (Bitmap source = Bitmap.allocate(400, 200, PixelType.GREY8)) {
            assertThat(Picture.take(source.apply(Ops.parse(op)))).hasToString(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(Resize.Kernel.class)
    void aFlatColourStaysFlatInEveryType(Resize.Kernel kernel) {
        for (PixelType type : PixelType.values()) {
            try (Bitmap rgba = Samples.of(Picture.of(23, 17, (x, y) -> 0xFF3C9AE7));
                    Bitmap source = rgba.apply(Convert.to(type))) {
                for (Resize resize : List.of(Resize.exact(7, 5), Resize.exact(50, 1), Resize.cover(31, 40))) {
                    assertThat(Set.copyOf(Picture.take(source.apply(resize.withKernel(kernel)))
                                    .argb()))
                            .as("%s %s", type, resize)
                            .containsExactly(source.argb(0, 0));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"BOX,0", "BICUBIC,1", "BILINEAR,2", "BSPLINE,3", "CATMULL_ROM,4", "LANCZOS3,5"})
    void eachKernelAgreesWithFreeImagesOwn(Resize.Kernel kernel, int filter) {
        try (Bitmap source = Samples.noise(120, 90, PixelType.RGB8, 3)) {
            Picture theirs = Picture.take(Bitmap.adopt(source.lend(dib -> FreeImage_Rescale(dib, 40, 30, filter))));
            Picture ours = Picture.take(source.apply(Resize.exact(40, 30).withKernel(kernel)));
            assertThat(ours.maxDifference(theirs)).isLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "RGBA16", "RGBAF"})
    void hiddenColoursDoNotBleed(PixelType type) {
        try (Bitmap source = Samples.of(Picture.of(2, 2, (x, y) -> x == 0 ? Colors.WHITE : 0x00FF0000));
                Bitmap result = source.apply(Convert.to(type), Resize.exact(1, 1))) {
            assertThat(result.argb(0, 0)).isIn(0x7FFFFFFF, 0x80FFFFFF);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GREY16,1001,2003",
        "INT16,-300,100",
        "UINT32,4000000000,2",
        "INT32,-7,-9",
        "FLOAT,100000,0.5",
        "DOUBLE,-1,1e9"
    })
    void deepSamplesAreAveragedExactly(PixelType type, double one, double other) {
        try (Bitmap source = Bitmap.allocate(2, 1, type)) {
            source.setSample(0, 0, 0, one);
            source.setSample(1, 0, 0, other);
            try (Bitmap result = source.apply(Resize.exact(1, 1))) {
                assertThat(result.type()).isEqualTo(type);
                assertThat(result.sample(0, 0, 0)).isCloseTo((one + other) / 2, within(1e-6));
            }
        }
    }

    @Test
    void coverKeepsTheCentre() {
        try (Bitmap source = Samples.of(Picture.of(30, 10, (x, y) -> x / 10 == 1 ? Colors.WHITE : Colors.BLACK))) {
            Picture result = Picture.take(source.apply(Resize.cover(5, 5).withKernel(Resize.Kernel.BOX)));
            assertThat(result.argb()).containsOnly(Colors.WHITE);
        }
    }

    @Test
    void theProfileAndTheResolutionSurvive() {
        try (Bitmap source = Samples.picture(20, 20, PixelType.RGB8)) {
            source.metadata().setIccProfile(Samples.linearProfile());
            source.metadata().setDpi(254, 127);
            try (Bitmap result = source.apply(Resize.fit(5, 5), Geometry.rotate(90))) {
                assertThat(result.metadata().iccProfile().orElseThrow()).isEqualTo(Samples.linearProfile());
                assertThat(result.metadata().dpiX()).isCloseTo(127, within(0.1));
            }
        }
    }
}
