package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeepLookupTest {
    /** The image has more pixels than levels, so it goes through tables. */
    @ParameterizedTest
    @EnumSource(names = {"GREY16", "RGB16", "RGBA16"})
    void aLargeImageFollowsTheFormula(PixelType type) {
        double[] gammas = {2.2, type == PixelType.GREY16 ? 2.2 : 0.5, 2.2, 1};
        try (Bitmap source = Samples.noise(301, 220, type, 1);
                Bitmap result = source.apply(Tone.gamma(gammas[0], gammas[1], gammas[2]))) {
            assertThat(result.type()).isEqualTo(type);
            double worst = 0;
            for (int y = 0; y < source.height(); y++) {
                for (int x = 0; x < source.width(); x++) {
                    for (int c = 0; c < type.channels(); c++) {
                        double expected = 65535 * Math.pow(source.sample(x, y, c) / 65535, 1 / gammas[c]);
                        worst = Math.max(worst, Math.abs(result.sample(x, y, c) - expected));
                    }
                }
            }
            assertThat(worst).isLessThan(0.501);
        }
    }
}
