package dev.fimg.desktop.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SlideTest {
    private static Bitmap row(PixelType type, String samples) {
        double[] values =
                Stream.of(samples.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Bitmap bitmap = Bitmap.allocate(values.length / type.channels(), 1, type);
        bitmap.writeSamples(0, 1, values);
        return bitmap;
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"INT16", "INT32", "UINT32", "COMPLEX"})
    void aPictureOfAnyTypeLooksAsItWouldBeSaved(PixelType type) {
        Bitmap bitmap = Samples.picture(37, 23, type);
        Picture expected = Picture.of(bitmap);
        try (Slide slide = Slide.adopt(bitmap)) {
            assertThat(Picture.of(37, 23, (x, y) -> slide.color(new Point(x, y)))
                            .maxDifference(expected))
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "INT32, 0 1 5, 0 51 255",
        "INT16, -10 -8 0, 0 51 255",
        "UINT32, 4000000000 4000000001 4000000005, 0 51 255",
        "FLOAT, -0.25 -0.15 0.25, 0 51 255",
        "FLOAT, 0 0.5 1, 0 188 255",
        "FLOAT, 0 1e-6 5e-6, 0 51 255",
        "FLOAT, 10 NaN Infinity -Infinity 12 20, 0 0 255 0 51 255",
        "DOUBLE, -1e308 -0.6e308 1e308, 0 51 255",
        "DOUBLE, 0 0, 0 0",
        // The magnitudes are 0, 5 and 10, so the middle one is at log 2 / log 3.
        "COMPLEX, 0 0 3 -4 -6 8, 0 161 255"
    })
    void numbersAreSpreadFromBlackToWhite(PixelType type, String samples, String greys) {
        try (Slide slide = Slide.adopt(row(type, samples))) {
            assertThat(IntStream.of(slide.argb).mapToObj(argb -> String.valueOf(argb & 0xFF)))
                    .containsExactly(greys.split(" "));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UINT32, 4000000001, value 4000000001",
        "FLOAT, 0.1, value 0.1",
        "DOUBLE, 0.123456789012, value 0.123456789012",
        "COMPLEX, 1.5 -2, re 1.5  im -2",
        "RGBF, 12.5 NaN 0, R 12.5  G NaN  B 0",
        "CMYK8, 1 2 3 4, C 1  M 2  Y 3  K 4"
    })
    void aPixelIsDescribedByItsStoredSamples(PixelType type, String samples, String text) {
        try (Slide slide = Slide.adopt(row(type, samples))) {
            assertThat(slide.describe(new Point(0, 0))).isEqualTo(text);
        }
    }

    @Test
    void anIndexComesWithItsColour() {
        Bitmap bitmap = row(PixelType.INDEXED4, "1");
        bitmap.setPalette(Palette.of(0xFF000000, 0x80102030));
        try (Slide slide = Slide.adopt(bitmap)) {
            assertThat(slide.describe(new Point(0, 0))).isEqualTo("index 1  #10203080");
        }
    }

    @Test
    void aProfileChangesTheLookButNotTheValue() {
        Bitmap bitmap = row(PixelType.RGB8, "128 128 128");
        bitmap.metadata().setIccProfile(Samples.linearProfile());
        try (Slide slide = Slide.adopt(bitmap)) {
            assertThat(slide.argb[0] & 0xFF).isBetween(187, 189);
            assertThat(slide.describe(new Point(0, 0))).isEqualTo("R 128  G 128  B 128");
        }
    }
}
