package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RepairTest {
    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "RGB16", "INT16", "RGBF"})
    void itFollowsTheFormula(PixelType type) {
        SampleType depth = SampleType.of(type);
        for (int height : new int[] {1, 2, 9}) {
            try (Bitmap source = Samples.noise(13, height, type, 1);
                    Bitmap repaired = source.apply(Filter.repair(0.3, 4, ColorSpace.RGB))) {
                double[] levels = Arrays.stream(Samples.samples(source))
                        .map(depth::toLevel)
                        .toArray();
                for (int i = 0; i < 4; i++) {
                    levels = round(levels, 13, height, type);
                }
                assertThat(Samples.samples(repaired))
                        .containsExactly(
                                Arrays.stream(levels).map(depth::ofLevel).toArray(),
                                within(depth.isLinear() ? 1e-6 : 0.501));
            }
        }
    }

    private static double[] round(double[] levels, int width, int height, PixelType type) {
        int channels = type.channels();
        return IntStream.range(0, levels.length)
                .mapToDouble(i -> {
                    ToDoubleBiFunction<Integer, Integer> at = (right, down) -> {
                        int x = Math.max(0, Math.min(width - 1, i / channels % width + right));
                        int y = Math.max(0, Math.min(height - 1, i / channels / width + down));
                        return levels[(y * width + x) * channels + i % channels];
                    };
                    double x = (at.applyAsDouble(1, 0) - at.applyAsDouble(-1, 0)) / 2;
                    double y = (at.applyAsDouble(0, 1) - at.applyAsDouble(0, -1)) / 2;
                    double xx = at.applyAsDouble(1, 0) + at.applyAsDouble(-1, 0) - 2 * levels[i];
                    double yy = at.applyAsDouble(0, 1) + at.applyAsDouble(0, -1) - 2 * levels[i];
                    double xy = (at.applyAsDouble(1, 1)
                                    + at.applyAsDouble(-1, -1)
                                    - at.applyAsDouble(1, -1)
                                    - at.applyAsDouble(-1, 1))
                            / 4;
                    double level =
                            levels[i] + 0.3 * ((1 + y * y) * xx - x * y * xy + (1 + x * x) * yy) / (1 + x * x + y * y);
                    return SampleType.of(type).isLinear() ? level : Math.max(0, Math.min(255, level));
                })
                .toArray();
    }

    @ParameterizedTest
    @EnumSource
    void aSpeckFadesAndAnEdgeStays(ColorSpace space) {
        Picture clean = Picture.of(20, 9, (x, y) -> x < 10 ? 0xFF204060 : 0xFFE0C090);
        try (Bitmap source = Samples.of(Picture.of(20, 9, (x, y) -> x == 4 && y == 4 ? 0xFF5070A0 : clean.at(x, y)))) {
            assertThat(Picture.take(source.apply(Filter.repair(0.25, 1, space))).maxDifference(clean))
                    .isLessThan(3);
        }
    }

    @Test
    void huesMeetAcrossRed() {
        try (Bitmap reds = Samples.of(Picture.of(8, 8, (x, y) -> (x + y) % 2 == 0 ? 0xFFFF0800 : 0xFFFF0008))) {
            assertThat(Picture.take(reds.apply(Filter.repair(0.125, 1, ColorSpace.HSL)))
                            .at(4, 4))
                    .isEqualTo(0xFFFF0000);
        }
    }

    @ParameterizedTest
    @EnumSource
    void opaqueAlphaChangesNothing(ColorSpace space) {
        Op repair = Filter.repair(0.2, 2, space);
        try (Bitmap source = Samples.noise(17, 9, PixelType.RGB8, 2)) {
            assertThat(Picture.take(source.apply(Convert.to(PixelType.RGBA8), repair)))
                    .isEqualTo(Picture.take(source.apply(repair)));
        }
    }
}
