package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterTest {
    private static final int BLACK = 0xFF000000;
    private static final int WHITE = 0xFFFFFFFF;

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "CMYK8", "RGB16", "INT16", "UINT32", "RGBF", "DOUBLE", "COMPLEX"})
    void linearFiltersFollowTheirFormulas(PixelType type) {
        SampleType samples = SampleType.of(type);
        double tolerance = samples == SampleType.DOUBLE ? 1e-12 : samples.isLinear() ? 1e-6 : 0.501;
        double[] kernel = new Random(1).doubles(12, -1, 1).toArray();
        double[] bell = IntStream.rangeClosed(-4, 4)
                .mapToDouble(x -> Math.exp(-x * x / (2 * 1.3 * 1.3)))
                .toArray();
        for (int[] size : new int[][] {{1, 1}, {3, 44}, {45, 5}}) {
            try (Bitmap source = Samples.noise(size[0], size[1], type, 7)) {
                double[] own = Samples.samples(source);
                double[] blurred = separable(source, bell);
                double[] convolved = Arrays.stream(weightedSums(source, kernel, 4))
                        .map(sum -> (sum - samples.black) / 3 + samples.ofLevel(60))
                        .toArray();
                double[] sharp = IntStream.range(0, own.length)
                        .mapToDouble(i -> own[i]
                                + (Math.abs(own[i] - blurred[i]) < samples.ofLevel(30) - samples.black
                                        ? 0
                                        : 0.7 * (own[i] - blurred[i])))
                        .toArray();
                check(source, Filter.blur(1.3), blurred, tolerance);
                check(source, Filter.unsharp(1.3, 0.7, 30), sharp, tolerance);
                check(source, Filter.convolve(kernel, 4, 3, 60), convolved, tolerance);
                check(source, Filter.smooth(), separable(source, 1, 4, 6, 4, 1), tolerance);
                for (int radius : new int[] {0, 2, 9}) {
                    check(
                            source,
                            Filter.mean(radius),
                            separable(
                                    source,
                                    DoubleStream.generate(() -> 1)
                                            .limit(2L * radius + 1)
                                            .toArray()),
                            tolerance);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 3.75, 4.9, 5, 11.3, 20, 64})
    void aWideBlurOfBytesIsWithinALevelOfTheDeepOne(double sigma) {
        for (int[] size : new int[][] {{1, 1}, {9, 2}, {5501, 3}, {23, 401}}) {
            Picture stripes = Picture.of(
                    size[0],
                    size[1],
                    (x, y) -> BLACK
                            | (y % 4 < 2 ? 0xFF0000 : 0)
                            | (y % 16 < 8 ? 0xFF00 : 0)
                            | (y == 0 || (x / 50 + y / 101) % 2 == 1 ? 0xFF : 0));
            try (Bitmap rgba = Samples.of(stripes);
                    Bitmap source = rgba.apply(Convert.to(PixelType.RGB8));
                    Bitmap deep = source.apply(Convert.to(PixelType.RGB16), Filter.blur(sigma))) {
                check(
                        source,
                        Filter.blur(sigma),
                        Arrays.stream(Samples.samples(deep))
                                .map(value -> value / 257)
                                .toArray(),
                        1.25);
            }
        }
    }

    @Test
    void aWideImageHasNoSeams() {
        try (Bitmap source = Samples.noise(5501, 2, PixelType.RGB8, 2)) {
            check(source, Filter.smooth(), separable(source, 1, 4, 6, 4, 1), 0.501);
            check(
                    source,
                    Filter.mean(8),
                    separable(source, DoubleStream.generate(() -> 1).limit(17).toArray()),
                    0.501);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blur=0.1",
                "blur=3",
                "blur=1000",
                "mean=1",
                "mean=1000",
                "smooth",
                "unsharp=2,3",
                "selective-blur=2,60",
                "text-blur",
                "convolve=1:0:-1,3,2,128",
                "convolve=0",
                "gradient=y",
                "gradient-magnitude"
            })
    void anOpaqueImageGivesWhatRgbGives(String text) {
        try (Bitmap rgb = Samples.noise(61, 40, PixelType.RGB8, 3)) {
            assertThat(Picture.take(rgb.apply(Convert.to(PixelType.RGBA8), Ops.parse(text))))
                    .isEqualTo(Picture.take(rgb.apply(Ops.parse(text))));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "RGBA16", "RGBAF"})
    void aShapeKeepsItsColorUpToItsRim(PixelType type) {
        try (Bitmap shape = Samples.of(Picture.of(40, 9, (x, y) -> x < 20 ? 0xFFC86432 : 0x0000FF00));
                Bitmap source = shape.apply(Convert.to(type))) {
            Picture blurred = Picture.take(source.apply(Filter.mean(2)));
            assertThat(List.of(blurred.at(17, 4), blurred.at(19, 4), blurred.at(21, 4)))
                    .containsExactly(0xFFC86432, 0x99C86432, 0x33C86432);
            assertThat(blurred.at(22, 4) >>> 24).isZero();
            for (Op op : List.of(
                    Filter.unsharp(2, 3),
                    Filter.selectiveBlur(2, 255),
                    Filter.convolve(0, -1, 0, -1, 5, -1, 0, -1, 0))) {
                assertThat(Picture.take(source.apply(op)).maxDifference(Picture.of(shape)))
                        .as("%s", op)
                        .isZero();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "RGBA16"})
    void blurringCommutesWithFlattening(PixelType type) {
        try (Bitmap source = Samples.noise(40, 30, type, 6)) {
            for (Op blur : List.of(Filter.blur(1), Filter.mean(8))) {
                Op flatten = Convert.flatten(0xFF20C080);
                assertThat(Picture.take(source.apply(blur, flatten))
                                .maxDifference(Picture.take(source.apply(flatten, blur))))
                        .isLessThanOrEqualTo(1);
            }
        }
    }

    @Test
    void anInfiniteSampleSpoilsOnlyItsOwnSquares() {
        try (Bitmap source = Bitmap.allocate(60, 60, PixelType.FLOAT)) {
            source.setSample(20, 20, 0, Double.POSITIVE_INFINITY);
            try (Bitmap mean = source.apply(Filter.mean(10))) {
                assertThat(Arrays.stream(Samples.samples(mean))
                                .filter(value -> value != 0)
                                .count())
                        .isEqualTo(21 * 21);
            }
        }
    }

    @Test
    void selectiveBlurSparesWhatStandsOut() {
        Picture picture =
                Picture.of(20, 9, (x, y) -> x >= 10 ? 0xFF5050F0 : x == 4 && y == 4 ? 0xFF606060 : 0xFF505050);
        try (Bitmap source = Samples.of(picture)) {
            Picture blurred = Picture.take(source.apply(Filter.blur(1)));
            assertThat(blurred.at(4, 4)).isNotEqualTo(picture.at(4, 4));
            assertThat(Picture.take(source.apply(Filter.selectiveBlur(1, 16))))
                    .isEqualTo(Picture.of(20, 9, (x, y) -> (x == 9 || x == 10 ? picture : blurred).at(x, y)));
            assertThat(Picture.take(source.apply(Filter.selectiveBlur(1, 15))).at(4, 4))
                    .isEqualTo(picture.at(4, 4));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "100,2,5,85 128 170 213 255",
        "100,2,2,170 255 255 255 255",
        "100,6,5,128 191 255 255 255",
        "100,1,7,64 96 128 159 191",
        "255,2,5,255 255 255 255 255"
    })
    void textBlurLaysARampAtAStep(int threshold, int decay, int depth, String reds) {
        int[] ramp = Arrays.stream(reds.split(" ")).mapToInt(Integer::parseInt).toArray();
        Picture step = Picture.of(20, 5, (x, y) -> y > 2 || (y == 2 && x >= 8) ? 0xFFFF0000 : BLACK);
        for (int turns = 0; turns < 4; turns++) {
            Filter.Direction along = turns % 2 == 0 ? Filter.Direction.HORIZONTAL : Filter.Direction.VERTICAL;
            try (Bitmap source = Samples.of(turned(step, turns))) {
                Picture result = Picture.take(source.apply(Filter.textBlur(threshold, decay, depth, along)));
                Picture back = turned(result, 4 - turns);
                assertThat(IntStream.range(8, 13)
                                .map(x -> back.at(x, 2) >> 16 & 0xFF)
                                .toArray())
                        .isEqualTo(ramp);
                assertThat(Picture.take(source.apply(Filter.textBlur(threshold, decay, depth, Filter.Direction.BOTH))))
                        .isEqualTo(result);
            }
        }
    }

    @Test
    void textBlurLeavesARectangleSharp() {
        Picture box = Picture.of(20, 20, (x, y) -> x > 4 && x < 15 && y > 4 && y < 15 ? BLACK : WHITE);
        try (Bitmap source = Samples.of(box)) {
            assertThat(Picture.take(source.apply(Filter.textBlur()))).isEqualTo(box);
        }
    }

    @Test
    void aKernelIsSquareAndDividedByItsSumUnlessToldOtherwise() {
        assertThat(Ops.parse("convolve=1:2:3:4")).isEqualTo(Filter.convolve(new double[] {1, 2, 3, 4}, 2, 10, 0));
        assertThat(Ops.parse("convolve=0.1:0.2:-0.3,1,,9"))
                .isEqualTo(Filter.convolve(new double[] {0.1, 0.2, -0.3}, 1, 1, 9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "blur=0|from 0.1 to 1000",
                "mean=-1|from 0 to 1000",
                "convolve=1:2:3|no square",
                "convolve=1:2:3,2|rows of 2",
                "convolve=1,1,0|factor must be at least",
                "gradient=x,gaussian,0|from 0.3 to 100"
            })
    void aBadArgumentIsExplained(String text, String message) {
        assertThatThrownBy(() -> Ops.parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    private static Picture turned(Picture picture, int turns) {
        return turns == 0
                ? picture
                : turned(
                        Picture.of(
                                picture.height(), picture.width(), (x, y) -> picture.at(y, picture.height() - 1 - x)),
                        turns - 1);
    }

    private static void check(Bitmap source, Op op, double[] expected, double tolerance) {
        SampleType samples = SampleType.of(source.type());
        double[] stored = Arrays.stream(expected)
                .map(value -> samples.isLinear() ? value : Math.max(samples.black, Math.min(samples.white, value)))
                .toArray();
        try (Bitmap result = source.apply(op)) {
            assertThat(Samples.samples(result)).as("%s of %s", op, source).containsExactly(stored, within(tolerance));
        }
    }

    private static double[] separable(Bitmap source, double... weights) {
        int size = weights.length;
        double sum = Arrays.stream(weights).sum();
        return weightedSums(
                source,
                IntStream.range(0, size * size)
                        .mapToDouble(i -> weights[i / size] * weights[i % size] / sum / sum)
                        .toArray(),
                size);
    }

    /** The definition, counted from black. */
    static double[] weightedSums(Bitmap source, double[] kernel, int kernelWidth) {
        double[] in = Samples.samples(source);
        double black = SampleType.of(source.type()).black;
        int channels = source.type().channels();
        int width = source.width();
        int height = source.height();
        double[] sums = new double[in.length];
        Arrays.fill(sums, black);
        for (int i = 0; i < in.length; i++) {
            for (int k = 0; k < kernel.length; k++) {
                int x = Math.max(0, Math.min(width - 1, i / channels % width + k % kernelWidth - kernelWidth / 2));
                int y = Math.max(
                        0,
                        Math.min(height - 1, i / channels / width + k / kernelWidth - kernel.length / kernelWidth / 2));
                sums[i] += kernel[k] * (in[(y * width + x) * channels + i % channels] - black);
            }
        }
        return sums;
    }
}
