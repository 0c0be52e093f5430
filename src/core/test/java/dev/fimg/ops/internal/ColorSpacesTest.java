package dev.fimg.ops.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.ops.ColorSpace;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColorSpacesTest {
    @ParameterizedTest
    @EnumSource(ColorSpace.class)
    void everyColorFitsAndComesBack(ColorSpace space) {
        double[] rgb = new Random(1).ints(4000, 0, 9).mapToDouble(i -> i / 8.0).toArray();
        double[] row = rgb.clone();
        ColorSpaces.fromRgb(space, row, 4);
        assertThat(Arrays.stream(row)).allMatch(value -> value > -1e-12 && value < 1 + 1e-12);
        ColorSpaces.toRgb(space, row, 4);
        assertThat(row).containsExactly(rgb, within(1e-12));
    }

    @Test
    void aKnownColorHasItsComponents() {
        double[] azure = {0, 0.25, 0.5};
        ColorSpaces.fromRgb(ColorSpace.HSL, azure, 3);
        assertThat(azure).containsExactly(new double[] {210 / 360.0, 1, 0.25}, within(1e-12));
    }
}
