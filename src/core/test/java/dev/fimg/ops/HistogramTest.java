package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Histogram.Channel;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class HistogramTest {
    static List<PixelType> types() {
        return PointFormulas.TYPES;
    }

    @ParameterizedTest
    @MethodSource("types")
    void countsAndMeansAreThoseOfTheLevels(PixelType type) {
        try (Bitmap source = PointFormulas.noise(31, 17, type, 2, 255)) {
            Histogram histogram = Histogram.of(source);
            List<double[]> pixels = PointFormulas.levels(source);
            Map.of(Channel.RED, 0, Channel.GREEN, 1, Channel.BLUE, 2, Channel.ALPHA, 3)
                    .forEach((channel, c) -> {
                        long[] counts = new long[256];
                        pixels.forEach(p -> counts[(int) Math.round(p[c])]++);
                        assertThat(histogram.counts(channel)).as("%s", channel).isEqualTo(counts);
                        assertThat(histogram.mean(channel))
                                .isCloseTo(
                                        pixels.stream()
                                                .mapToDouble(p -> p[c])
                                                .average()
                                                .orElseThrow(),
                                        within(1e-9));
                    });
            assertThat(histogram.mean())
                    .isCloseTo(
                            pixels.stream()
                                    .mapToDouble(PointFormulas::luma)
                                    .average()
                                    .orElseThrow(),
                            within(0.04));
            assertThat(histogram)
                    .isEqualTo(Histogram.of(source, ColorSpace.RGB))
                    .hasSameHashCodeAs(Histogram.of(source))
                    .isNotEqualTo(Histogram.of(source, ColorSpace.HSL));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "RGBA16", "RGBAF", "INDEXED8"})
    void hiddenPixelsCountForAlphaAloneInAnyColorSpace(PixelType type) {
        try (Bitmap rgba =
                        Samples.of(Picture.of(10, 1, (x, y) -> x < 3 ? 0xFF00FF00 : x < 4 ? 0xFF0000FF : 0x00FF0000));
                Bitmap source = rgba.apply(Convert.to(type))) {
            Histogram histogram = Histogram.of(source, ColorSpace.HSL);
            assertThat(used(histogram, Channel.RED)).isEqualTo(Map.of(85, 3L, 170, 1L));
            assertThat(used(histogram, Channel.GREEN)).isEqualTo(Map.of(255, 4L));
            assertThat(used(histogram, Channel.LUMA)).isEqualTo(Map.of(182, 3L, 18, 1L));
            assertThat(used(histogram, Channel.ALPHA)).isEqualTo(Map.of(0, 6L, 255, 4L));
            assertThat(histogram.peak()).isEqualTo(4);
        }
    }

    private static Map<Integer, Long> used(Histogram histogram, Channel channel) {
        long[] counts = histogram.counts(channel);
        return IntStream.range(0, 256)
                .filter(level -> counts[level] > 0)
                .boxed()
                .collect(Collectors.toMap(level -> level, level -> counts[level]));
    }
}
