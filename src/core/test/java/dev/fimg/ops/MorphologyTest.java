package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MorphologyTest {
    @ParameterizedTest
    @CsvSource({
        "erode=2, erode=2",
        "erode=5X5, erode=2",
        "dilate=4x1, dilate=4x1",
        "edge, edge=2x2",
        "median=2x2, median=2x2"
    })
    void aWindowHasOneSpelling(String text, String spelling) {
        assertThat(Ops.parse(text).text()).contains(spelling);
    }

    @ParameterizedTest
    @CsvSource({
        "erode=-1, from 0 to 1000",
        "dilate=0x3, from 1 to 2001",
        "median=128, from 0 to 127",
        "median=3x256, from 1 to 255",
        "erode=3x, whole number",
        "erode=99999999999x1, whole number"
    })
    void aBadWindowIsExplained(String text, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> Ops.parse(text)).withMessageContaining(message);
    }

    @Test
    void radiiAddUp() {
        try (Bitmap source = Samples.picture(301, 203, PixelType.RGB8)) {
            assertThat(Picture.take(source.apply(Morphology.erode(30), Morphology.erode(41))))
                    .isEqualTo(Picture.take(source.apply(Morphology.erode(71))));
        }
    }

    @Test
    void contourMarksTheDarkerSideByTheHeightOfTheStep() {
        try (Bitmap source = row(PixelType.GREY8, 10, 10, 70, 70, 50)) {
            assertThat(samples(source, Morphology.contour())).containsExactly(255, 195, 255, 255, 235);
        }
    }

    @Test
    void erodingSpreadsInk() {
        try (Bitmap source = row(PixelType.CMYK8, 0, 200, 0);
                Bitmap eroded = source.apply(Morphology.erode(1))) {
            assertThat(eroded.type()).isEqualTo(PixelType.CMYK8);
            assertThat(eroded.sample(0, 0, 0)).isEqualTo(200);
        }
    }

    @Test
    void notANumberIsPassedOver() {
        try (Bitmap source = row(PixelType.FLOAT, Double.NaN, 2, Double.NaN, Double.NEGATIVE_INFINITY, 5)) {
            assertThat(samples(source, Morphology.dilate(1))).containsExactly(2, 2, 2, 5, 5);
            assertThat(samples(source, Filter.median(1))).endsWith(2, 5, 5);
        }
    }

    private static Bitmap row(PixelType type, double... values) {
        Bitmap row = Bitmap.allocate(values.length, 1, type);
        for (int x = 0; x < values.length; x++) {
            row.setSample(x, 0, 0, values[x]);
        }
        return row;
    }

    private static double[] samples(Bitmap source, Op op) {
        try (Bitmap result = source.apply(op)) {
            return Samples.samples(result);
        }
    }
}
