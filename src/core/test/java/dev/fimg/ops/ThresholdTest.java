package dev.fimg.ops;

import static dev.fimg.image.Colors.BLACK;
import static dev.fimg.image.Colors.WHITE;
import static dev.fimg.ops.ChannelsTest.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Threshold.Fill;
import dev.fimg.ops.Threshold.Method;
import dev.fimg.ops.Threshold.Side;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdTest {
    private static Bitmap greys(int width, int height, IntBinaryOperator level) {
        try (Bitmap rgba =
                Samples.of(Picture.of(width, height, (x, y) -> BLACK | (level.applyAsInt(x, y) * 0x010101)))) {
            return rgba.apply(Convert.to(PixelType.GREY8));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "GREY16", "INT16", "UINT32", "FLOAT", "DOUBLE"})
    void whiteIsAboveTheLevelOrTheMask(PixelType type) {
        try (Bitmap source = Samples.noise(37, 9, type, 1);
                Bitmap mask = Samples.noise(37, 9, type, 2);
                Bitmap fixed = source.apply(Threshold.fixed(100))) {
            assertThat(fixed.type()).isEqualTo(PixelType.INDEXED1);
            assertThat(Picture.of(fixed))
                    .isEqualTo(Picture.of(
                            37,
                            9,
                            (x, y) ->
                                    source.sample(x, y, 0) > SampleType.of(type).ofLevel(100) ? WHITE : BLACK));
            assertThat(Picture.take(source.apply(Threshold.byMask(Operand.of(mask)))))
                    .isEqualTo(
                            Picture.of(37, 9, (x, y) -> source.sample(x, y, 0) > mask.sample(x, y, 0) ? WHITE : BLACK));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "RGBA16"})
    void backgroundAndMono(PixelType type) {
        try (Bitmap source = row(type, 0xFE400000, 0xFF646464, 0xFF00FF00)) {
            assertThat(Picture.take(source.apply(Threshold.toBackground(100, Side.DARK, 0xFF0000FF)))
                            .argb())
                    .containsExactly(0xFE0000FF, 0xFF646464, 0xFF00FF00);
            assertThat(Picture.take(source.apply(
                                    Threshold.toBackground(100, Side.LIGHT, 0x200000FF, Fill.COLOR_AND_ALPHA)))
                            .argb())
                    .containsExactly(0xFE400000, 0x200000FF, 0x200000FF);
            assertThat(Picture.take(source.apply(Threshold.mono(0xFF646464))).argb())
                    .containsExactly(BLACK, WHITE, BLACK);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 100, 100.25, 255})
    void theBackgroundTakesWhatIsBelowTheLevel(double level) {
        try (Bitmap source = Samples.noise(131, 17, PixelType.RGB8, 1);
                Bitmap painted = source.apply(Threshold.toBackground(level, Side.DARK, 0xFF0000FF))) {
            for (int i = 0; i < 131 * 17; i++) {
                int color = source.argb(i % 131, i / 131);
                double luma = 0.2126 * (color >> 16 & 255) + 0.7152 * (color >> 8 & 255) + 0.0722 * (color & 255);
                assertThat(painted.argb(i % 131, i / 131)).isEqualTo(Math.round(luma) < level ? 0xFF0000FF : color);
            }
        }
    }

    @Test
    void eachMethodFindsTheBestOfItsDefinition() {
        Random random = new Random(1);
        for (int round = 0; round < 5; round++) {
            int[] levels = IntStream.range(0, 3000)
                    .map(i -> (int) Math.max(
                            0,
                            Math.min(
                                    255,
                                    i % 3 == 0 ? 60 + 18 * random.nextGaussian() : 160 + 30 * random.nextGaussian())))
                    .toArray();
            try (Bitmap bitmap = greys(levels.length, 1, (x, y) -> levels[x])) {
                int sum = 0;
                for (Method method : EnumSet.complementOf(EnumSet.of(Method.AVERAGE))) {
                    int found = (int) Threshold.optimalLevel(bitmap, method);
                    IntToDoubleFunction cost = level -> cost(method, levels, level);
                    double least = IntStream.range(0, 255)
                            .mapToDouble(cost)
                            .filter(Double::isFinite)
                            .min()
                            .orElseThrow();
                    assertThat(cost.applyAsDouble(found)).as("%s", method).isCloseTo(least, within(1e-9));
                    assertThat(Picture.take(bitmap.apply(Threshold.auto(method))))
                            .isEqualTo(Picture.take(bitmap.apply(Threshold.fixed(found))));
                    sum += found;
                }
                assertThat((int) Threshold.optimalLevel(bitmap, Method.AVERAGE)).isEqualTo(sum / 4);
            }
        }
    }

    private static double cost(Method method, int[] levels, int cut) {
        if (method == Method.POTENTIAL_DIFFERENCE) {
            return Math.abs(Arrays.stream(levels)
                            .mapToDouble(v -> (v - cut) * Math.abs(v - cut))
                            .sum())
                    / Arrays.stream(levels)
                            .mapToDouble(v -> Math.pow(v - cut, 2))
                            .sum();
        }
        double cost = 0;
        for (boolean dark : new boolean[] {true, false}) {
            int[] part = Arrays.stream(levels).filter(v -> (v <= cut) == dark).toArray();
            double share = part.length / (double) levels.length;
            double mean = Arrays.stream(part).average().orElse(0);
            double variance =
                    Arrays.stream(part).mapToDouble(v -> Math.pow(v - mean, 2)).sum() / part.length;
            double[] chances = new double[256];
            Arrays.stream(part).forEach(v -> chances[v] += 1.0 / part.length);
            cost += switch (method) {
                case OTSU -> share * variance;
                case KITTLER_ILLINGWORTH -> share * (Math.log(variance) - 2 * Math.log(share));
                default ->
                    Arrays.stream(chances)
                            .filter(p -> p > 0)
                            .map(p -> p * Math.log(p))
                            .sum();
            };
        }
        return cost;
    }

    @Test
    void onlyVisiblePixelsInTheBoxAndTheMaskCount() {
        try (Bitmap source = row(PixelType.RGBA8, 0xFF0A0A0A, 0xFF1F1F1F, 0xFFC8C8C8, 0);
                Bitmap mask = row(PixelType.GREY8, BLACK, 0xFF010101, WHITE, WHITE)) {
            assertThat(Threshold.optimalLevel(source, Method.OTSU, new Rect(-5, 0, 7, 9), null))
                    .isEqualTo(20);
            assertThat(Threshold.optimalLevel(source, Method.OTSU, new Rect(2, 0, 2, 1), null))
                    .isEqualTo(199);
            assertThat(Threshold.optimalLevel(source, Method.OTSU, new Rect(3, 0, 1, 1), null))
                    .isEqualTo(127);
            assertThat(Threshold.optimalLevel(source, Method.OTSU, new Rect(0, 0, 2, 1), Operand.of(mask)))
                    .isEqualTo(30);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Threshold.optimalLevel(source, Method.OTSU, new Rect(4, 0, 1, 1), null))
                    .withMessageContaining("is not inside the 4x1 image");
            Rect box = new Rect(0, 0, 2, 1);
            assertThat(Ops.parse("threshold-auto=otsu,,0,0,2,1")).isEqualTo(Threshold.auto(Method.OTSU, box, null));
            for (Op op : List.of(
                    Threshold.auto(Method.OTSU, box, null),
                    Threshold.auto(Method.OTSU, box, Operand.of(mask)),
                    Threshold.adaptive(Method.OTSU, 9, -3, 0.25, Operand.of(mask)))) {
                assertThat(Ops.parse(op.text().orElseThrow())).isEqualTo(op);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"GREY16,1000,1003", "FLOAT,2.5,7", "FLOAT,NaN,Infinity", "DOUBLE,-Infinity,Infinity"})
    void deepImagesAreCutWithinTheirOwnRange(PixelType type, double dark, double light) {
        try (Bitmap source = Bitmap.allocate(2, 1, type)) {
            source.setSample(0, 0, 0, dark);
            source.setSample(1, 0, 0, light);
            for (Op op : List.of(Threshold.auto(Method.AVERAGE), Threshold.adaptive(Method.OTSU, 8))) {
                assertThat(Picture.take(source.apply(op)).argb()).containsExactly(BLACK, WHITE);
            }
        }
    }

    @Test
    void adaptiveFindsInkUnderUnevenLight() {
        Picture ink = Picture.of(203, 50, (x, y) -> (x + y) % 4 == 0 ? BLACK : WHITE);
        try (Bitmap page = greys(203, 50, (x, y) -> x + (ink.at(x, y) == BLACK ? 0 : 50))) {
            assertThat(Picture.take(page.apply(Threshold.adaptive(Method.OTSU, 16, 0, 0, null))))
                    .isEqualTo(ink);
            assertThat(Picture.take(page.apply(Threshold.adaptive(Method.OTSU, 16, 0, 1, null))))
                    .isEqualTo(Picture.take(page.apply(Threshold.auto(Method.OTSU))))
                    .isNotEqualTo(ink);
        }
    }

    @Test
    void adaptiveInterpolatesBetweenTheBlocks() {
        try (Bitmap source = Samples.noise(43, 29, PixelType.GREY8, 4)) {
            double global = Threshold.optimalLevel(source, Method.OTSU);
            Picture expected = Picture.of(43, 29, (x, y) -> {
                double column = Math.max(0, Math.min(4, (x - 4) / 9.0));
                double row = Math.max(0, Math.min(3, (y - 4) / 9.0));
                double local = 0;
                for (int i = (int) column; i < column + 1; i++) {
                    for (int j = (int) row; j < row + 1; j++) {
                        local += (1 - Math.abs(column - i))
                                * (1 - Math.abs(row - j))
                                * Threshold.optimalLevel(source, Method.OTSU, new Rect(i * 9, j * 9, 9, 9), null);
                    }
                }
                return source.sample(x, y, 0) > 0.75 * local + 0.25 * global - 7.01 ? WHITE : BLACK;
            });
            assertThat(Picture.take(source.apply(Threshold.adaptive(Method.OTSU, 9, -7.01, 0.25, null))))
                    .isEqualTo(expected);
        }
    }
}
