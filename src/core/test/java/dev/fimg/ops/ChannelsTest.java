package dev.fimg.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Channels.Channel;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChannelsTest {
    private static final int RED = 0xFFFF0000;

    static Bitmap row(PixelType type, int... argb) {
        try (Bitmap rgba = Samples.of(Picture.of(argb.length, 1, (x, y) -> argb[x]))) {
            return rgba.apply(Convert.to(type));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGB8", "RGBA8", "RGB16", "RGBA16", "RGBF", "RGBAF"})
    void combineUndoesSplitAndConvertAgreesWithBoth(PixelType type) {
        for (ColorSpace space : ColorSpace.values()) {
            double tolerance = space == ColorSpace.RGB ? 0 : SampleType.of(type).isLinear() ? 1e-5 : 4;
            try (Bitmap source = Samples.noise(13, 7, type, 1);
                    Bitmap converted = source.apply(Channels.convert(ColorSpace.RGB, space));
                    Bitmap back = converted.apply(Channels.convert(space, ColorSpace.RGB))) {
                List<Bitmap> parts = Channels.split(source, space);
                try (Bitmap combined = Channels.combine(parts, space);
                        Bitmap stacked = Channels.combine(parts, ColorSpace.RGB)) {
                    assertThat(combined.type()).isEqualTo(type);
                    assertThat(Samples.samples(combined))
                            .containsExactly(Samples.samples(source), within(tolerance))
                            .isEqualTo(Samples.samples(back));
                    assertThat(Samples.samples(stacked)).isEqualTo(Samples.samples(converted));
                } finally {
                    parts.forEach(Bitmap::close);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void greysSurviveEverySpaceAtEightBits(ColorSpace space) {
        try (Bitmap greys = row(PixelType.GREY8, Palette.greys(256).toArray())) {
            assertThat(Picture.take(greys.apply(
                            Channels.convert(ColorSpace.RGB, space), Channels.convert(space, ColorSpace.RGB))))
                    .isEqualTo(Picture.of(greys));
        }
    }

    @Test
    void eachChannelOfAKnownColor() {
        try (Bitmap orange = row(PixelType.RGBA8, 0x40C85A0A)) {
            assertThat(Stream.of(Channel.values())
                            .map(channel -> Picture.take(orange.apply(Channels.channel(channel)))
                                            .at(0, 0)
                                    & 0xFF))
                    .containsExactly(200, 90, 10, 64, 18, 231, 105, 114, 70, 189, 204, 126, 123, 108, 22);
        }
    }

    @Test
    void combiningTakesTheDeepestChannelAndOneSize() {
        try (Bitmap shallow = row(PixelType.GREY8, 0xFF404040);
                Bitmap deep = row(PixelType.GREY16, 0);
                Bitmap wide = row(PixelType.GREY8, 0, 0)) {
            deep.setSample(0, 0, 0, 12_345);
            Op op = Channels.combine(Operand.of(deep), Operand.of(shallow), ColorSpace.RGB, Operand.of(deep));
            try (Bitmap result = shallow.apply(Ops.parse(op.text().orElseThrow()))) {
                assertThat(Samples.samples(result)).containsExactly(64 * 257, 12_345, 64 * 257, 12_345);
            }
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> wide.apply(op))
                    .withMessageContaining("is 1x1, not 2x1 as the image is");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEXED4", "RGB8", "RGBA8", "RGB16", "RGBAF"})
    void replacesWithinTheToleranceAndKeepsTheType(PixelType type) {
        try (Bitmap source = row(type, RED, 0xFFFA0500, 0xFFF90000);
                Bitmap result = source.apply(Channels.replace(RED, 0xFF123456, 5))) {
            assertThat(result.type()).isEqualTo(type);
            assertThat(Picture.of(result).argb()).containsExactly(0xFF123456, 0xFF123456, 0xFFF90000);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GREY8", "GREY16", "INT16", "INT32", "DOUBLE"})
    void greyGainsColorOnlyIfItMust(PixelType type) {
        try (Bitmap source = row(type, Colors.BLACK, 0xFF707070);
                Bitmap grey = source.apply(Channels.replace(Colors.BLACK, Colors.WHITE))) {
            assertThat(grey.type()).isEqualTo(type);
            assertThat(Picture.of(grey).argb()).containsExactly(Colors.WHITE, 0xFF707070);
            assertThat(Picture.take(source.apply(Channels.replace(Colors.BLACK, RED)))
                            .argb())
                    .containsExactly(RED, 0xFF707070);
        }
    }

    @Test
    void countsColorsInTheOrderOfAppearance() {
        int[] argb = new Random(1).ints(20_000).map(color -> color & 0xFF030301).toArray();
        Map<Integer, Long> expected = new LinkedHashMap<>();
        Arrays.stream(argb).forEach(color -> expected.merge(color >>> 24 == 0 ? 0 : color, 1L, Long::sum));
        try (Bitmap bitmap = row(PixelType.RGBA8, argb)) {
            assertThat(List.copyOf(Channels.colorHistogram(bitmap).entrySet()))
                    .isEqualTo(List.copyOf(expected.entrySet()));
            assertThat(Channels.colorHistogram(bitmap))
                    .containsEntry(0, expected.get(0))
                    .doesNotContainKey(Colors.WHITE);
            assertThat(Channels.countColors(bitmap)).isEqualTo(expected.size());
        }
    }

    @Test
    void theFirstUnusedColorCountsUpFromRed() {
        try (Bitmap bitmap = row(PixelType.RGBA8, 0xFF010000, 0x80020000, 0x00030000, RED, 0xFF000100, Colors.WHITE)) {
            assertThat(Channels.firstUnusedColor(bitmap)).hasValue(0xFF030000);
            assertThat(Channels.firstUnusedColor(bitmap, RED)).hasValue(0xFF010100);
            assertThat(Channels.firstUnusedColor(bitmap, Colors.WHITE)).isEmpty();
        }
    }
}
