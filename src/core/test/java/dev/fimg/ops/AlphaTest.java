package dev.fimg.ops;

import static dev.fimg.ops.ChannelsTest.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AlphaTest {
    @ParameterizedTest
    @EnumSource(names = {"INDEXED4", "RGB8", "RGBA8", "RGB16", "RGBF"})
    void aMaskColorGoesAndComesBack(PixelType type) {
        try (Bitmap source = row(type, 0xFF102030, 0xFFFF00FF, 0xFFFE00FF);
                Bitmap masked = source.apply(Alpha.maskColor(0xFFFF00FF))) {
            assertThat(Picture.of(masked).argb()).containsExactly(0xFF102030, 0x00FF00FF, 0xFFFE00FF);
            assertThat(Alpha.hasTransparency(source)).isFalse();
            assertThat(Alpha.hasTransparency(masked)).isTrue();
            assertThat(Picture.take(masked.apply(Alpha.set(255)))).isEqualTo(Picture.of(source));
            assertThat(Picture.take(masked.apply(Alpha.unmask(0xFFFF00FF)))).isEqualTo(Picture.of(source));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "RGBA16", "RGBAF"})
    void masksAndKeysLeaveOtherPixelsAlone(PixelType type) {
        try (Bitmap source = row(type, 0x7F102030, 0x81405060);
                Bitmap mask = row(PixelType.INDEXED1, Colors.BLACK, Colors.WHITE);
                Bitmap keyed = source.apply(Alpha.unmask(0xFF00FF00))) {
            assertThat(Picture.take(source.apply(Alpha.maskFrom(Operand.of(mask), Colors.BLACK)))
                            .argb())
                    .containsExactly(0x00102030, 0x81405060);
            assertThat(keyed.type().hasAlpha()).isFalse();
            assertThat(Picture.of(keyed).argb()).containsExactly(0xFF00FF00, 0xFF405060);
        }
    }

    @ParameterizedTest
    @CsvSource({"RGB8,GREY8", "GREY8,GREY8", "RGBA16,GREY16"})
    void alphaThatIsSetIsGotBackExactly(PixelType type, PixelType grey) {
        try (Bitmap source = Samples.noise(33, 5, type, 1);
                Bitmap alpha = Samples.noise(33, 5, grey, 2);
                Bitmap back = source.apply(Alpha.set(Operand.of(alpha)), Alpha.get())) {
            assertThat(Samples.samples(back)).isEqualTo(Samples.samples(alpha));
            assertThat(Picture.take(source.apply(Ops.parse("set-alpha=64"))))
                    .isEqualTo(Picture.of(source).map(argb -> (argb & 0xFFFFFF) | 0x40000000));
        }
    }

    @Test
    void theLeastTransparencyOfADeepImageCounts() {
        try (Bitmap bitmap = row(PixelType.RGBA16, Colors.WHITE)) {
            bitmap.setSample(0, 0, 3, 65_534);
            assertThat(Alpha.hasTransparency(bitmap)).isTrue();
        }
    }

    @Test
    void aFileNamedLikeALevelStaysAFile() {
        Op op = Alpha.set(Operand.of(Path.of("128")));
        assertThat(Ops.parse(op.text().orElseThrow())).isEqualTo(op).isNotEqualTo(Alpha.set(128));
    }
}
