package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NoiseTest {
    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "RGB16", "INT32", "RGBF"})
    void noiseIsEvenlySpreadOverItsLevel(PixelType type) {
        SampleType depth = SampleType.of(type);
        try (Bitmap flat = Bitmap.allocate(120, 90, type)) {
            for (int i = 0; i < 120 * 90 * type.channels(); i++) {
                flat.setSample(i % 120, i / 120 % 90, i / (120 * 90), depth.ofLevel(100));
            }
            try (Bitmap noisy = flat.apply(Noise.uniform(80, 5))) {
                double[] offsets = Arrays.stream(Samples.samples(noisy))
                        .map(value -> depth.toLevel(value) - 100)
                        .toArray();
                DoubleSummaryStatistics spread = Arrays.stream(offsets).summaryStatistics();
                assertThat(spread.getMin()).isBetween(-40.01, -39.5);
                assertThat(spread.getMax()).isBetween(39.5, 40.01);
                assertThat(spread.getAverage()).isCloseTo(0, within(0.7));
                assertThat(covariance(offsets, 0)).isCloseTo(80.0 * 80 / 12, within(15.0));
                for (int lag : new int[] {1, 2, 3, 120 * type.channels()}) {
                    assertThat(covariance(offsets, lag)).isCloseTo(0, within(20.0));
                }
            }
        }
    }

    /** The JDK's SplittableRandom is SplitMix64 too. A change here would change what users' seeds give. */
    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "RGBA8"})
    void aSeedFixesEveryPixel(PixelType type) {
        SplittableRandom rows = new SplittableRandom(new SplittableRandom(-7).nextLong());
        try (Bitmap source = Samples.noise(19, 11, type, 1);
                Bitmap noisy = source.apply(Noise.uniform(50, -7));
                Bitmap jittered = source.apply(Noise.jitter(3, -7))) {
            for (int y = 0; y < 11; y++) {
                SplittableRandom pixels = new SplittableRandom(rows.nextLong());
                for (int x = 0; x < 19; x++) {
                    long bits = pixels.nextLong();
                    for (int channel = 0; channel < type.channels(); channel++) {
                        double offset =
                                channel == 3 ? 0 : 50 * ((bits >>> 21 * channel & 0x1FFFFF) / (double) 0x1FFFFF - 0.5);
                        assertThat(noisy.sample(x, y, channel))
                                .isEqualTo(clamp((int) Math.round(source.sample(x, y, channel) + offset), 255));
                    }
                    int fromX = clamp(x - 3 + (int) ((bits & 0xFFFFFFFFL) * 7 >> 32), 18);
                    int fromY = clamp(y - 3 + (int) ((bits >>> 32) * 7 >> 32), 10);
                    assertThat(jittered.argb(x, y)).isEqualTo(source.argb(fromX, fromY));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEXED1", "INDEXED4", "RGB565", "RGBA16", "RGBF"})
    void jitterMovesThePixelsOfEveryTypeAlike(PixelType type) {
        try (Bitmap source = Samples.noise(21, 13, type, 4)) {
            assertThat(Picture.take(source.apply(Noise.jitter(2, 9))))
                    .isEqualTo(Picture.take(source.apply(Convert.to(PixelType.RGBA8), Noise.jitter(2, 9))))
                    .isNotEqualTo(Picture.take(source.apply(Noise.jitter(2, 10))));
        }
    }

    private static double covariance(double[] values, int lag) {
        return IntStream.range(lag, values.length)
                .mapToDouble(i -> values[i] * values[i - lag])
                .average()
                .orElseThrow();
    }

    private static int clamp(int value, int most) {
        return Math.max(0, Math.min(most, value));
    }
}
