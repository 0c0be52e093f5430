package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ToneTest {
    /** Light that rises from left to right over 16 stops, to 256 times white. */
    private static Bitmap ramp(int width, int height) {
        Bitmap bitmap = Bitmap.allocate(width, height, PixelType.RGBAF);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                for (int channel = 0; channel < 4; channel++) {
                    bitmap.setSample(
                            x, y, channel, channel == 3 ? 0.2 : Math.pow(2, 16.0 * x / width - 8) * (1 + y % 2 * 0.1));
                }
            }
        }
        return bitmap;
    }

    @ParameterizedTest
    @EnumSource
    void highlightsKeepTheirDetailWithAlphaAndMetadata(Tone.Operator operator) {
        try (Bitmap scene = ramp(80, 50)) {
            scene.setSample(0, 0, 0, Double.NaN);
            scene.setSample(0, 1, 1, -5);
            scene.metadata().setComment("kept");
            try (Bitmap mapped = scene.apply(Tone.map(operator))) {
                assertThat(mapped.type()).isEqualTo(PixelType.RGBA8);
                assertThat(mapped.sample(45, 24, 1))
                        .isGreaterThan(mapped.sample(20, 24, 1))
                        .isLessThan(mapped.sample(70, 24, 1));
                assertThat(mapped.sample(45, 24, 3)).isEqualTo(51);
                assertThat(mapped.metadata().comment()).contains("kept");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyTypeAndTheSmallestSizesWork(Tone.Operator operator) {
        for (PixelType type : PixelType.values()) {
            for (int[] size : new int[][] {{1, 1}, {2, 33}, {67, 5}}) {
                try (Bitmap source = Samples.picture(size[0], size[1], type);
                        Bitmap mapped = source.apply(Tone.map(operator))) {
                    assertThat(new int[] {mapped.width(), mapped.height()}).isEqualTo(size);
                }
            }
        }
    }

    @Test
    void textsNameOperatorsAndMistakes() {
        assertThat(Ops.parse("tonemap")).isEqualTo(Tone.mapDrago(2.2, 0));
        assertThat(Ops.parse("tonemap=reinhard,-1,.5")).isEqualTo(Tone.mapReinhard(-1, 0.5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ops.parse("tonemap=fattal,2,0.8"))
                .withMessageContaining("saturation");
    }

    @ParameterizedTest
    @EnumSource
    void hiddenLightDoesNotSwayTheMapping(Tone.Operator operator) {
        try (Bitmap scene = ramp(80, 50)) {
            scene.setSample(9, 9, 3, 0);
            Picture before = Picture.take(scene.apply(Tone.map(operator)));
            scene.setSample(9, 9, 1, 1e9);
            assertThat(Picture.take(scene.apply(Tone.map(operator))).maxDifference(before))
                    .isZero();
        }
    }
}
