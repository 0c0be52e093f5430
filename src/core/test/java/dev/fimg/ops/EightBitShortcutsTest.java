package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and whole numbers give the nearest level to what the general code computes. */
class EightBitShortcutsTest {
    @ParameterizedTest
    @ValueSource(strings = {"color-space=rgb,hsl", "color-space=rgb,yuv", "color-space=rgb,yiq", "color-space=rgb,xyz"})
    void colourSpaces(String op) {
        try (Bitmap noise = Samples.noise(301, 200, PixelType.RGBA8, 7);
                Bitmap shallow = noise.apply(Ops.parse(op));
                Bitmap deep = noise.apply(Convert.to(PixelType.RGBA16), Ops.parse(op))) {
            assertThat(furthest(shallow, deep)).isLessThan(0.503);
        }
    }

    @Test
    void inks() {
        try (Bitmap noise = Samples.noise(301, 200, PixelType.RGB8, 7);
                Bitmap shallow = noise.apply(Convert.to(PixelType.CMYK8));
                Bitmap deep = noise.apply(Convert.to(PixelType.CMYK16))) {
            assertThat(furthest(shallow, deep)).isLessThan(0.503);
        }
    }

    @Test
    void lightBecomesTheNearestLevel() {
        Random random = new Random(3);
        try (Bitmap light = Bitmap.allocate(20_000, 1, PixelType.RGBF)) {
            for (int x = 0; x < light.width(); x++) {
                light.setSample(x, 0, 1, 1.2 * Math.pow(random.nextDouble(), 3) - 0.0001);
            }
            try (Bitmap levels = light.apply(Convert.to(PixelType.RGB8))) {
                for (int x = 0; x < light.width(); x++) {
                    double value = Math.max(0, Math.min(1, light.sample(x, 0, 1)));
                    double curved = value <= 0.0031308 ? 12.92 * value : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
                    assertThat(levels.sample(x, 0, 1)).isEqualTo(Math.round(255 * curved));
                }
            }
        }
    }

    private static double furthest(Bitmap shallow, Bitmap deep) {
        double[] levels = Samples.samples(shallow);
        double[] steps = Samples.samples(deep);
        return IntStream.range(0, levels.length)
                .mapToDouble(i -> Math.abs(levels[i] - steps[i] / 257))
                .max()
                .orElseThrow();
    }
}
