package dev.fimg.ops;

import static dev.fimg.image.PixelType.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Blend.AlphaRule;
import dev.fimg.ops.Blend.Mode;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlendTest {
    private static final int WIDTH = 37;
    private static final int HEIGHT = 23;

    static Bitmap row(PixelType type, double... samples) {
        Bitmap bitmap = Bitmap.allocate(samples.length / type.channels(), 1, type);
        for (int i = 0; i < samples.length; i++) {
            bitmap.setSample(i / type.channels(), 0, i % type.channels(), samples[i]);
        }
        return bitmap;
    }

    /** Closes the bitmap. */
    static Operand operand(Bitmap bitmap) {
        try (bitmap) {
            return Operand.of(bitmap);
        }
    }

    /** The samples after an op that must give the type. Closes the source. */
    static double[] after(Bitmap source, Op op, PixelType type) {
        try (source;
                Bitmap result = source.apply(op)) {
            assertThat(result.type()).isEqualTo(type);
            return Samples.samples(result);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "GREY16", "RGB16", "INT16", "INT32", "UINT32"})
    void arithmeticWorksOnStoredValuesWhereTheImagesOverlap(PixelType type) {
        SampleType range = SampleType.of(type);
        Map<Mode, LongBinaryOperator> formulas = Map.of(
                Mode.ADD,
                (a, b) -> a + b,
                Mode.SUBTRACT,
                (a, b) -> a - b,
                Mode.AVERAGE,
                (a, b) -> (a + b + 1) >> 1,
                Mode.AND,
                (a, b) -> a & b,
                Mode.OR,
                (a, b) -> a | b,
                Mode.XOR,
                (a, b) -> a ^ b,
                Mode.SCREEN,
                (a, b) -> b,
                Mode.DST_COPY,
                (a, b) -> b,
                Mode.SRC_COPY,
                (a, b) -> a);
        try (Bitmap first = Samples.noise(WIDTH, HEIGHT, type, 1);
                Bitmap second = Samples.noise(20, 30, type, 2)) {
            formulas.forEach((mode, formula) -> {
                double[] expected = Samples.samples(first);
                for (int i = 0; i < expected.length; i++) {
                    int x = i / type.channels() % WIDTH + 3;
                    int y = i / type.channels() / WIDTH - 5;
                    if (x < 20 && y >= 0) {
                        double value = (double) formula.applyAsLong(
                                (long) expected[i], (long) second.sample(x, y, i % type.channels()));
                        expected[i] = Math.max(range.black, Math.min(range.white, value));
                    }
                }
                assertThat(after(
                                first.copy(),
                                Blend.mix(Operand.of(second), mode, -3, 5, AlphaRule.KEEP, Colors.BLACK),
                                type))
                        .as("%s", mode)
                        .isEqualTo(expected);
            });
        }
    }

    @Test
    void floatsAreNotClamped() {
        Operand second = operand(row(FLOAT, 1, 0, 2.5));
        assertThat(after(row(FLOAT, 0.5, 0.25, 1), Blend.mix(second, Mode.SUBTRACT), FLOAT))
                .containsExactly(-0.5, 0.25, -1.5);
        assertThat(after(row(FLOAT, 0.5, 0.25, Double.NaN), Blend.mix(second, Mode.AND), FLOAT))
                .containsExactly(0.5, 0, 0);
    }

    @Test
    void binaryStaysBinaryWhicheverIndexIsWhite() {
        Bitmap inverted = row(INDEXED1, 1, 0, 1, 0);
        inverted.setPalette(Palette.of(Colors.WHITE, Colors.BLACK));
        for (Operand second : List.of(operand(row(INDEXED1, 0, 1, 0, 1)), operand(inverted))) {
            Map.of(
                            Blend.mix(second, Mode.AND),
                            new double[] {0, 0, 0, 1},
                            Blend.mix(second, Mode.OR),
                            new double[] {0, 1, 1, 1},
                            Blend.mix(second, Mode.XOR),
                            new double[] {0, 1, 1, 0},
                            Blend.mix(second, Mode.SUBTRACT),
                            new double[] {0, 0, 1, 0},
                            Blend.paste(second, 1, 0),
                            new double[] {0, 0, 1, 0})
                    .forEach((op, expected) -> assertThat(after(row(INDEXED1, 0, 0, 1, 1), op, INDEXED1))
                            .as("%s", op)
                            .isEqualTo(expected));
            assertThat(after(row(INDEXED1, 0, 0, 1, 1), Blend.mix(second, Mode.AVERAGE), GREY8))
                    .containsExactly(0, 128, 128, 255);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "add,keep,0a141e80,64646433,1e283280", "add,mix,0a141e80,64646433,6e7882b3",
                "add,mix,0a141e00,64646433,64646433",
        "xor,mix,0f0f0fff,ff00ff0f,f00ff0f0", "mask,keep,0a141e80,000000ff,00000080",
                "mask,keep,0a141e80,000100ff,0a141e80",
        "mask,mix,0a141e80,000000ff,0a141e00", "src-copy,keep,0a141e00,64646433,64646433",
                "src-copy,keep,0a141e01,646464ff,0a141e01",
        "dst-copy,keep,0a141e80,64646433,64646480", "dst-copy,mix,0a141e80,64646433,64646433",
                "dst-copy,mix,0a141e80,64646400,0a141e80",
        "screen,keep,0a141eff,6e788233,1e2832ff", "screen,mix,0a141eff,6e788233,1e283233",
                "src-blend,keep,04080cff,646464ff,343638ff",
        "src-blend,keep,101010ff,646464ff,101010ff", "src-blend,keep,ffffff00,646464ff,646464ff"
    })
    void eachModeTreatsAlphaAsItSays(String mode, String rule, String first, String second, String expected) {
        for (PixelType type : List.of(RGBA8, RGBA16)) {
            Operand other = operand(Samples.of(Picture.of(1, 1, (x, y) -> Colors.parse(second))));
            Op mix = Ops.parse("mix=" + other.text() + "," + mode + ",0,0," + rule);
            try (Bitmap source = Samples.of(Picture.of(1, 1, (x, y) -> Colors.parse(first)))) {
                assertThat(Picture.take(source.apply(Convert.to(type), mix)).at(0, 0))
                        .inHexadecimal()
                        .isEqualTo(Colors.parse(expected));
            }
        }
    }

    @Test
    void theBackgroundIsPaintedByMaskAndReplacedBySrcBlend() {
        Operand second = operand(row(GREY8, 0, 90));
        assertThat(after(row(GREY8, 7, 8), Blend.mix(second, Mode.MASK, 0, 0, AlphaRule.KEEP, 0xFF0000FF), RGB8))
                .containsExactly(0, 0, 255, 8, 8, 8);
        assertThat(after(
                        row(RGB8, 255, 0, 0, 0, 0, 255),
                        Blend.mix(second, Mode.SRC_BLEND, 0, 0, AlphaRule.KEEP, 0xFF0000FF),
                        RGB8))
                .containsExactly(255, 0, 0, 90, 90, 90);
    }

    @ParameterizedTest
    @EnumSource
    void pastingAPartOfTheSameTypeCopiesItsBits(PixelType type) {
        try (Bitmap first = Samples.noise(WIDTH, HEIGHT, type, 1);
                Bitmap second = Samples.noise(15, 9, type, 2);
                Bitmap pasted = first.apply(Blend.paste(Operand.of(second), 29, -2, new Rect(3, 1, 11, 7)));
                Bitmap covered = pasted.apply(Geometry.crop(29, 0, 8, 5));
                Bitmap part = second.apply(Geometry.crop(3, 3, 8, 5));
                Bitmap restored = pasted.apply(Blend.paste(Operand.of(first), 29, 0, new Rect(29, 0, 8, 5)))) {
            assertThat(Compare.identical(covered, part)).isTrue();
            assertThat(Compare.identical(restored, first)).isTrue();
        }
    }

    @Test
    void pastingBringsColorAndAlphaAtTheFirstImagesDepth() {
        Operand second = operand(row(RGBA8, 255, 0, 1, 2));
        assertThat(after(row(GREY16, 1, 2), Blend.paste(second, 1, 0), RGBA16))
                .containsExactly(1, 1, 1, 65535, 65535, 0, 257, 514);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> after(row(GREY8, 1), Blend.paste(second, 0, 0, new Rect(0, 0, 2, 1)), RGBA8))
                .withMessageContaining("is not inside the 1x1 image");
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, -2, 2, Integer.MAX_VALUE})
    void anImageThatLiesOutsideChangesNothing(int place) {
        Operand second = operand(row(GREY8, 9, 9));
        for (Op op : List.of(
                Blend.paste(second, place, 0),
                Blend.paste(second, 0, place),
                Blend.composite(second, place, place, 0.5),
                Blend.mix(second, Mode.ADD, place, 0, AlphaRule.MIX, 0))) {
            assertThat(after(row(GREY8, 1, 2), op, GREY8)).containsExactly(1, 2);
        }
    }

    @Test
    void anySecondTypeShowsAsItsConversionDoes() {
        for (PixelType first : List.of(INDEXED4, GREY8, RGB565, CMYK8, RGB16, INT32, DOUBLE)) {
            for (PixelType type : PixelType.values()) {
                try (Bitmap source = Samples.picture(9, 7, first);
                        Bitmap second = Samples.noise(9, 7, type.hasAlpha() ? RGB8 : type, 3)) {
                    Operand other = Operand.of(second);
                    for (Op op : List.of(
                            Blend.composite(other, 0, 0, 0.9999),
                            Blend.paste(other, 0, 0),
                            Blend.mix(other, Mode.SCREEN))) {
                        assertThat(Picture.take(source.apply(op)).maxDifference(Picture.of(second)))
                                .as("%s on %s", op, first)
                                .isLessThanOrEqualTo(1);
                    }
                }
            }
        }
    }
}
