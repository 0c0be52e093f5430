package dev.fimg.ops;

import static dev.fimg.image.Colors.BLACK;
import static dev.fimg.image.Colors.WHITE;
import static dev.fimg.ops.ChannelsTest.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.ops.Quantize.Dither;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QuantizeTest {
    private static double mean(Picture picture, int shift) {
        return picture.argb().stream()
                .mapToInt(argb -> (argb >> shift) & 0xFF)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"FLOYD_STEINBERG", "BAYER", "CLUSTERED"})
    void ditheringKeepsTheMeanColor(Dither dither) {
        Palette cube = Palette.of(IntStream.range(0, 27)
                .map(i -> Argb.of(255, i / 9 * 127, i / 3 % 3 * 127, i % 3 * 127))
                .toArray());
        for (int color : new int[] {BLACK, 0xFF2060D0, 0xFFC09011, WHITE}) {
            try (Bitmap flat = Samples.of(Picture.of(64, 64, (x, y) -> color))) {
                assertThat(mean(Picture.take(flat.apply(Quantize.dither(dither))), 0))
                        .isCloseTo(Argb.luma(color), within(3.0));
                Picture remapped = Picture.take(flat.apply(Quantize.remap(cube, dither)));
                for (int shift : new int[] {0, 8, 16}) {
                    assertThat(mean(remapped, shift)).isCloseTo((color >> shift) & 0xFF, within(3.0));
                }
            }
        }
    }

    @Test
    void floydSteinbergFollowsItsDefinition() {
        try (Bitmap source = Samples.noise(37, 23, PixelType.GREY8, 1)) {
            int[][] owed = new int[24][39];
            Picture expected = Picture.of(37, 23, (x, y) -> {
                int level = (int) source.sample(x, y, 0) + owed[y][x + 1] / 16;
                int error = level < 128 ? level : level - 255;
                owed[y][x + 2] += 7 * error;
                owed[y + 1][x] += 3 * error;
                owed[y + 1][x + 1] += 5 * error;
                owed[y + 1][x + 2] += error;
                return level < 128 ? BLACK : WHITE;
            });
            assertThat(Picture.take(source.apply(Ops.parse("dither")))).isEqualTo(expected);
        }
    }

    @Test
    void patternsHaveTheirShape() {
        int[][] bayer = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
        try (Bitmap source = Samples.noise(37, 23, PixelType.GREY8, 1);
                Bitmap light = Samples.of(Picture.of(8, 8, (x, y) -> 0xFFEFEFEF))) {
            assertThat(Picture.take(source.apply(Quantize.dither(Dither.BAYER, 4))))
                    .isEqualTo(Picture.of(
                            37,
                            23,
                            (x, y) -> source.sample(x, y, 0) / 255 > (bayer[y % 4][x % 4] + 0.5) / 16 ? WHITE : BLACK));
            assertThat(Picture.take(light.apply(Quantize.dither(Dither.CLUSTERED))))
                    .isEqualTo(Picture.of(8, 8, (x, y) -> (x == 3 || x == 4) && (y == 3 || y == 4) ? BLACK : WHITE));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,INDEXED1", "3,INDEXED4", "17,INDEXED8", "256,INDEXED8"})
    void remapChoosesTheNearestColor(int size, PixelType type) {
        int[] colors = new Random(size).ints(size).map(argb -> argb | BLACK).toArray();
        try (Bitmap source = Samples.noise(61, 40, PixelType.RGB8, 1);
                Bitmap result = source.apply(Quantize.remap(Palette.of(colors), Dither.NONE))) {
            assertThat(result.type()).isEqualTo(type);
            assertThat(Picture.of(result))
                    .isEqualTo(Picture.of(source)
                            .map(argb -> Arrays.stream(colors)
                                    .boxed()
                                    .min(Comparator.comparingInt(color -> Argb.distance(color, argb)))
                                    .orElseThrow()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void quantizingKeepsToTheCountAndKeepsWhatFits(Dither dither) {
        try (Bitmap source = Samples.picture(80, 60, PixelType.RGBA8)) {
            for (int count : new int[] {2, 5, 200}) {
                try (Bitmap result = source.apply(Quantize.toColors(count, dither))) {
                    assertThat(Channels.countColors(result)).isBetween(count * 9 / 10, count);
                    assertThat(Picture.of(result).map(argb -> argb >>> 24))
                            .isEqualTo(Picture.of(source).map(argb -> argb >>> 24 < 128 ? 0 : 255));
                    assertThat(Picture.take(result.apply(Quantize.toColors(count, dither))))
                            .isEqualTo(Picture.of(result));
                }
            }
        }
    }

    @Test
    void aNewPaletteKeepsIndicesOrFollowsBrightness() {
        Op op = Ops.parse("palette=red:#0000ff80");
        for (PixelType type : List.of(PixelType.INDEXED4, PixelType.GREY16)) {
            try (Bitmap source = row(type, BLACK, 0xFF808080, WHITE)) {
                assertThat(Picture.take(source.apply(op)).argb())
                        .containsExactly(0xFFFF0000, 0x800000FF, type.isIndexed() ? WHITE : 0x800000FF);
            }
        }
    }
}
