package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConvertTest {
    @ParameterizedTest
    @EnumSource(PixelType.class)
    void everyTypeConvertsToEveryOther(PixelType from) {
        Picture expected = Picture.of(9, 5, (x, y) -> (x * x + y) % 3 == 0 ? Colors.WHITE : Colors.BLACK);
        try (Bitmap source = Samples.of(expected)) {
            for (PixelType to : PixelType.values()) {
                try (Bitmap result = source.apply(Convert.to(from), Convert.to(to))) {
                    assertThat(result.type()).isEqualTo(to);
                    assertThat(Picture.of(result)).as("to %s", to).isEqualTo(expected);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBA16", "RGBAF"})
    void eightBitsSurviveADeeperType(PixelType type) {
        try (Bitmap source = Samples.noise(64, 64, PixelType.RGBA8, 5)) {
            assertThat(Picture.take(source.apply(Convert.to(type), Convert.to(PixelType.RGBA8))))
                    .isEqualTo(Picture.of(source));
        }
    }

    @Test
    void flatteningShowsTheBackgroundAndNotTheHiddenColour() {
        try (Bitmap source = Samples.noise(16, 16, PixelType.RGBA8, 6)) {
            Picture before = Picture.of(source);
            assertThat(Picture.take(source.apply(Convert.flatten(0xFF204080)))).isEqualTo(before.over(0xFF204080));
            assertThat(Picture.take(source.apply(Convert.to(PixelType.RGB8)))).isEqualTo(before.over(Colors.WHITE));
        }
    }

    @Test
    void quantizingIsExactForFewColoursAndKeepsTransparencyForMany() {
        try (Bitmap few = Samples.noise(16, 16, PixelType.RGBA8, 7);
                Bitmap many = Samples.picture(64, 64, PixelType.RGBA8)) {
            assertThat(Picture.take(few.apply(Convert.to(PixelType.INDEXED8))).maxDifference(Picture.of(few)))
                    .isZero();
            Picture reduced = Picture.take(many.apply(Convert.to(PixelType.INDEXED8)));
            assertThat(reduced.at(0, 0) >>> 24).isZero();
            assertThat(reduced.at(63, 63) >>> 24).isEqualTo(255);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEXED8", "RGB8", "RGBA8", "RGB16", "RGBA16"})
    void aProfileIsAppliedOnTheWayToSrgb(PixelType type) {
        try (Bitmap rgba = Samples.of(Picture.of(3, 3, (x, y) -> 0xFF804000));
                Bitmap linear = rgba.apply(Convert.to(type))) {
            linear.metadata().setIccProfile(Samples.linearProfile());
            try (Bitmap srgb = linear.apply(Convert.toSrgb())) {
                assertThat(srgb.metadata().iccProfile()).isEmpty();
                assertThat(Picture.of(srgb).maxDifference(Picture.of(3, 3, (x, y) -> 0xFFBC8900)))
                        .isLessThanOrEqualTo(2);
            }
        }
    }
}
