package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Crop, pad, extend and trim. */
class CanvasTest {
    private static final int ORANGE = 0xFFFF8000;

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void marginsOfOwnPixelsFollowTheFormulasAndKeepTheType(PixelType type) {
        int[] mirroredColumns = {1, 2, 2, 1, 0, 0, 1, 2, 2, 1, 0, 0};
        int[] mirroredRows = {0, 0, 1, 1, 0, 0};
        try (Bitmap source = Samples.noise(3, 2, type, 1);
                Bitmap repeated = source.apply(Geometry.pad(5, 1, 4, 3, Geometry.Edge.REPEAT));
                Bitmap mirrored = source.apply(Geometry.pad(5, 1, 4, 3, Geometry.Edge.MIRROR))) {
            Picture before = Picture.of(source);
            assertThat(List.of(repeated.type(), mirrored.type())).containsOnly(type);
            assertThat(Picture.of(repeated))
                    .isEqualTo(Picture.of(12, 6, (x, y) -> before.at(Math.max(0, Math.min(2, x - 5)), y < 2 ? 0 : 1)));
            assertThat(Picture.of(mirrored))
                    .isEqualTo(Picture.of(12, 6, (x, y) -> before.at(mirroredColumns[x], mirroredRows[y])));
        }
    }

    @ParameterizedTest
    @EnumSource(PixelType.class)
    void anyColorSurroundsAnyTypeAndTrimFindsItAgain(PixelType type) {
        try (Bitmap source = Samples.picture(13, 7, type)) {
            Picture before = Picture.of(source);
            for (int color : new int[] {ORANGE, 0x80FF0000}) {
                try (Bitmap padded = source.apply(Geometry.pad(3, 1, 0, 2, color))) {
                    Picture expected =
                            Picture.of(16, 10, (x, y) -> x >= 3 && y >= 1 && y < 8 ? before.at(x - 3, y - 1) : color);
                    assertThat(Picture.of(padded).maxDifference(expected)).isLessThanOrEqualTo(1);
                    assertThat(Geometry.trimBounds(padded, 0)).isEqualTo(new Rect(3, 1, 13, 7));
                    assertThat(Geometry.trimBounds(padded, 0, color)).isEqualTo(new Rect(3, 1, 13, 7));
                    assertThat(Picture.take(padded.apply(Geometry.trim(0))).maxDifference(before))
                            .isLessThanOrEqualTo(1);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GREY8, pad=1, GREY8, white",
        "GREY8, 'pad=1,red', RGB8, red",
        "INT32, 'pad=1,black', INT32, black",
        "RGBA16, pad=1, RGBA16, transparent",
        "RGB16, 'pad=1,transparent', RGBA16, transparent",
        "INDEXED1, pad=1, INDEXED1, white",
        "INDEXED1, 'pad=1,red', RGB8, red",
        "CMYK8, 'pad=1,red', CMYK8, red"
    })
    void theTypeChangesOnlyIfTheColorNeedsIt(PixelType type, String text, PixelType expected, String color) {
        try (Bitmap source = Samples.noise(9, 3, type, 2);
                Bitmap padded = source.apply(Ops.parse(text))) {
            assertThat(padded.type()).isEqualTo(expected);
            assertThat(padded.argb(10, 4)).isEqualTo(Colors.parse(color));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "RGB8", "RGBA8", "RGB16", "INT16", "UINT32"})
    void theToleranceIsALevelAtAnyDepth(PixelType type) {
        try (Bitmap rgba = Samples.of(Picture.of(
                        9, 8, (x, y) -> x == 6 && y == 2 ? 0xFF8A8A8A : x == 2 && y == 5 ? 0xFF606060 : 0xFF808080));
                Bitmap source = rgba.apply(Convert.to(type))) {
            assertThat(Geometry.trimBounds(source, 9.9)).isEqualTo(new Rect(2, 2, 5, 4));
            assertThat(Geometry.trimBounds(source, 10.1)).isEqualTo(new Rect(2, 5, 1, 1));
            assertThat(Geometry.trimBounds(source, 33)).isEqualTo(Rect.of(source));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "RGBA16", "RGBAF"})
    void trimTakesAllTransparentPixelsAsEqual(PixelType type) {
        try (Bitmap rgba = Samples.of(Picture.of(9, 8, (x, y) -> x == 4 && y == 3 ? Colors.BLACK : x * 20 + y));
                Bitmap source = rgba.apply(Convert.to(type))) {
            assertThat(Geometry.trimBounds(source, 0)).isEqualTo(new Rect(4, 3, 1, 1));
        }
    }

    @Test
    void textsAndCallsAgree() {
        Map.of(
                        "crop=1,2,3,4",
                        Geometry.crop(new Rect(1, 2, 3, 4)),
                        "pad=3",
                        Geometry.pad(3),
                        "pad=3,Mirror",
                        Geometry.pad(3, 3, 3, 3, Geometry.Edge.MIRROR),
                        "pad=1,2,3,4,ff8000",
                        Geometry.pad(1, 2, 3, 4, ORANGE),
                        "extend=5x6",
                        Geometry.extend(5, 6, Gravity.CENTER),
                        "extend=5x6,northeast,black",
                        Geometry.extend(5, 6, Gravity.NORTH_EAST, Colors.BLACK),
                        "trim",
                        Geometry.trim(0),
                        "trim=,white",
                        Geometry.trim(0, Colors.WHITE))
                .forEach((text, op) -> assertThat(Ops.parse(text))
                        .isEqualTo(op)
                        .isEqualTo(Ops.parse(op.text().orElseThrow())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pad=-1|from 0 to",
                "pad=10,100|right margin is missing",
                "pad=1,wrap|repeat or mirror",
                "extend=50%|both sides",
                "trim=256|from 0 to 255",
                "crop=-1,0,1,1|from 0 to",
                "crop=0,0,4,1|crop=0,0,4,1 is not inside the 3x2 image",
                "pad=100000000|over the limit",
                "pad=100000000,mirror|over the limit",
                "extend=999999999x999999999|over the limit"
            })
    void aMistakeIsNamed(String text, String message) {
        try (Bitmap source = Bitmap.allocate(3, 2, PixelType.RGB8)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> source.apply(Ops.parse(text)))
                    .withMessageContaining(message);
        }
    }
}
