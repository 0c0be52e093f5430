package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GradientTest {
    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "RGB16", "RGBF", "DOUBLE"})
    void sobelAndPrewittFollowTheirKernels(PixelType type) {
        SampleType samples = SampleType.of(type);
        try (Bitmap source = Samples.noise(31, 17, type, 4)) {
            for (int middle = 1; middle <= 2; middle++) {
                String name = middle == 1 ? "prewitt" : "sobel";
                double[] x = slopes(source, 4 + 2 * middle, -1, 0, 1, -middle, 0, middle, -1, 0, 1);
                double[] y = slopes(source, 4 + 2 * middle, -1, -middle, -1, 0, 0, 0, 1, middle, 1);
                double[] lengths = IntStream.range(0, x.length)
                        .mapToDouble(i -> 2 * Math.hypot(x[i], y[i]))
                        .map(length -> samples.isLinear() ? length : Math.min(1, length) * samples.white)
                        .toArray();
                assertThat(apply(source, "gradient=x," + name)).containsExactly(x, within(1e-6));
                assertThat(apply(source, "gradient=y," + name)).containsExactly(y, within(1e-6));
                assertThat(apply(source, "gradient-magnitude=" + name))
                        .containsExactly(lengths, within(samples.isLinear() ? 1e-6 : 0.501));
            }
        }
    }

    @Test
    void theGaussianDerivativeOfAWaveIsItsDampedCosine() {
        try (Bitmap wave = Bitmap.allocate(40, 40, PixelType.DOUBLE)) {
            for (int i = 0; i < 1600; i++) {
                int y = i / 40;
                wave.setSample(i % 40, y, 0, Math.sin(0.3 * (i % 40) - 0.2 * y));
            }
            double expected = Math.cos(0.3 * 20 - 0.2 * 20) * Math.exp(-(0.09 + 0.04) * 2 * 2 / 2);
            assertThat(apply(wave, "gradient=x,gaussian,2")[820]).isCloseTo(0.3 * expected, within(0.001));
            assertThat(apply(wave, "gradient=y,gaussian,2")[820]).isCloseTo(-0.2 * expected, within(0.001));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEXED1", "RGBA8", "CMYK8", "INT16", "UINT32", "RGBAF"})
    void anEdgeFromBlackToWhiteShowsAsWhite(PixelType type) {
        try (Bitmap edge = Samples.of(Picture.of(30, 5, (x, y) -> x < 15 ? 0xFF000000 : 0))) {
            for (Op op :
                    List.of(Gradient.sobelMagnitude(), Gradient.prewittMagnitude(), Gradient.gaussianMagnitude(2))) {
                Picture result = Picture.take(edge.apply(Convert.flatten(-1), Convert.to(type), op));
                assertThat(List.of(result.at(2, 2), result.at(15, 2), result.at(28, 2)))
                        .as("%s", op)
                        .containsExactly(0xFF000000, -1, 0xFF000000);
                assertThat(Picture.take(edge.apply(op)))
                        .as("transparent counts as white")
                        .isEqualTo(Picture.take(edge.apply(Convert.flatten(-1), op)));
            }
        }
    }

    private static double[] slopes(Bitmap source, int factor, double... kernel) {
        double[] sums = FilterTest.weightedSums(source, kernel, 3);
        double scale = factor * SampleType.of(source.type()).white;
        int channels = source.type().channels();
        return IntStream.range(0, sums.length / channels)
                .mapToDouble(i -> (channels == 1
                                ? sums[i]
                                : 0.2126 * sums[3 * i] + 0.7152 * sums[3 * i + 1] + 0.0722 * sums[3 * i + 2])
                        / scale)
                .toArray();
    }

    private static double[] apply(Bitmap source, String text) {
        try (Bitmap result = source.apply(Ops.parse(text))) {
            return Samples.samples(result);
        }
    }
}
