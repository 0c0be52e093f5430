package dev.fimg.ops;

import static dev.fimg.ops.PointFormulas.assertFollows;
import static dev.fimg.ops.PointFormulas.levels;
import static dev.fimg.ops.PointFormulas.noise;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsTest {
    static List<PixelType> types() {
        return PointFormulas.TYPES;
    }

    @ParameterizedTest
    @MethodSource("types")
    void lumaOpsFollowTheirFormulas(PixelType type) {
        SampleType depth = SampleType.of(type);
        ToDoubleFunction<double[]> luma = p -> depth.isLinear()
                ? PointFormulas.luma(p)
                : depth.toLevel(Math.rint(depth.ofLevel(PointFormulas.luma(p))));
        try (Bitmap source = noise(25, 10, type, 60, 180)) {
            double[] sorted = levels(source).stream().mapToDouble(luma).sorted().toArray();
            double highest = sorted[249];
            DoubleUnaryOperator rank = y ->
                    (double) Arrays.stream(sorted).filter(other -> other <= y).count();
            double darkest = rank.applyAsDouble(sorted[0]);
            Map.<Op, DoubleUnaryOperator>of(
                            Levels.stretch(), y -> stretched(y, sorted[0], highest),
                            Levels.normalize(), y -> stretched(y, sorted[2], sorted[247]),
                            Levels.equalize(), y -> stretched(rank.applyAsDouble(y), darkest, 250),
                            Levels.root(), y -> 255 * Math.sqrt(y / highest),
                            Levels.log(), y -> 255 * Math.log(1 + y) / Math.log(1 + highest))
                    .forEach((op, curve) -> assertFollows(
                            source,
                            op,
                            0.501,
                            (p, c) -> p[c] - luma.applyAsDouble(p) + curve.applyAsDouble(luma.applyAsDouble(p))));
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void channelsStretchTogetherOrApart(PixelType type) {
        try (Bitmap plain = noise(25, 10, type, 60, 180);
                Bitmap source = plain.apply(Tone.shiftRgb(30, 0, -20))) {
            List<double[]> pixels = levels(source);
            double[][] sorted = IntStream.range(0, 3)
                    .mapToObj(
                            c -> pixels.stream().mapToDouble(p -> p[c]).sorted().toArray())
                    .toArray(double[][]::new);
            assertFollows(
                    source, Ops.parse("stretch=linked"), 0.5, (p, c) -> stretched(p[c], sorted[2][0], sorted[0][249]));
            assertFollows(
                    source,
                    Ops.parse("stretch=independent"),
                    0.5,
                    (p, c) -> stretched(p[c], sorted[c][0], sorted[c][249]));
        }
    }

    private static double stretched(double level, double low, double high) {
        return Math.max(0, Math.min(255, (level - low) / (high - low) * 255));
    }

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "GREY16", "UINT32", "INT32", "FLOAT"})
    void theThresholdIgnoresRareLevels(PixelType type) {
        try (Bitmap source = Bitmap.allocate(302, 1, type)) {
            for (int x = 0; x < 302; x++) {
                source.setSample(
                        x, 0, 0, SampleType.of(type).ofLevel(x == 300 ? 3 : x == 301 ? 250 : 100 + x % 3 * 20));
            }
            assertFollows(
                    source, Levels.stretch(Levels.Stretch.LUMA, 0.02), 0.501, (p, c) -> stretched(p[c], 100, 140));
            assertFollows(source, Levels.stretch(Levels.Stretch.LUMA, 0.005), 0.501, (p, c) -> stretched(p[c], 3, 250));
        }
    }

    @Test
    void oneHighlightDoesNotSpoilALargeFloatImage() {

        try (Bitmap source = Bitmap.allocate(800, 500, PixelType.FLOAT)) {
            for (int i = 0; i < 400_000; i++) {
                source.setSample(i % 800, i / 800, 0, Math.pow(i / 4e6, 2));
            }
            source.setSample(799, 499, 0, 1e9);
            try (Bitmap result = source.apply(Levels.equalize())) {
                for (int y = 0; y < 500; y += 50) {
                    assertThat(result.sample(0, y, 0)).isBetween(y / 500.0 - 0.005, y / 500.0 + 0.005);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stretch", "stretch=independent", "stretch=linked,1", "normalize", "equalize"})
    void aFlatOrHiddenImageStays(String text) {
        for (int color : new int[] {0xFF505050, 0x00102030}) {
            Picture flat = Picture.of(4, 3, (x, y) -> color);
            try (Bitmap source = Samples.of(flat)) {
                assertThat(Picture.take(source.apply(Ops.parse(text)))).isEqualTo(flat);
            }
        }
    }
}
