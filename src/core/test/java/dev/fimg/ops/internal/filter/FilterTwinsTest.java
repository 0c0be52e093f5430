package dev.fimg.ops.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.testing.Samples;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FilterTwinsTest {

    private static final double[] KERNEL = {0.3, -1.1, 0, 2, 0.7, -0.4, 0.1, -0.9};
    private static final List<BiFunction<Bitmap, Backend, Bitmap>> FILTERS = List.of(
            (source, backend) -> LinearFilters.blur(source, 1.7, backend),
            (source, backend) -> LinearFilters.blur(source, 5, backend),
            (source, backend) -> LinearFilters.mean(source, 9, backend),
            (source, backend) -> LinearFilters.convolve(source, KERNEL, 4, 30, backend),
            (source, backend) -> LinearFilters.unsharp(source, 1.7, 1.3, 20, backend),
            (source, backend) -> Derivative.PREWITT.slope(source, true, backend),
            (source, backend) -> Derivative.gaussian(1.2).magnitude(source, backend));

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "RGBA8", "CMYK8"})
    void everyBackendGivesTheSameBytes(PixelType type) {
        for (int[] size : new int[][] {{1, 1}, {2, 41}, {129, 23}, {5501, 3}}) {
            try (Bitmap source = Samples.noise(size[0], size[1], type, 5)) {
                for (BiFunction<Bitmap, Backend, Bitmap> filter : FILTERS) {
                    double[] expected = take(filter.apply(source, Backend.JAVA));
                    for (Backend backend : Backend.available()) {
                        assertThat(take(filter.apply(source, backend)))
                                .as("filter %d of %s by %s", FILTERS.indexOf(filter), source, backend)
                                .isEqualTo(expected);
                    }
                }
            }
        }
    }

    private static double[] take(Bitmap bitmap) {
        try (bitmap) {
            return Samples.samples(bitmap);
        }
    }
}
