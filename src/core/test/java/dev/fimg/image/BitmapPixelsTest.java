package dev.fimg.image;

import static dev.fimg.capi.FreeImage.FreeImage_GetPixelColor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.capi.RGBQUAD;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BitmapPixelsTest {
    @ParameterizedTest
    @EnumSource(PixelType.class)
    void everyTypeHoldsBlackAndWhiteWithTheOriginAtTheTopLeft(PixelType type) {
        Picture expected = Picture.of(11, 3, (x, y) -> x == 9 && y == 0 ? Colors.WHITE : Colors.BLACK);
        try (Bitmap bitmap = Bitmap.allocate(11, 3, type)) {
            for (int i = 0; i < 33; i++) {
                bitmap.setArgb(i % 11, i / 11, expected.argb().get(i));
            }
            assertThat(bitmap.type()).isEqualTo(type);
            assertThat(Picture.of(bitmap)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGB555", "RGB565", "RGB8", "RGBA8"})
    void freeImageSeesTheSameColourInItsBottomUpRow(PixelType type) {
        try (Bitmap bitmap = Bitmap.allocate(3, 2, type)) {
            bitmap.setArgb(2, 0, 0xFFFF0000);
            RGBQUAD color = new RGBQUAD();
            bitmap.lend(dib -> FreeImage_GetPixelColor(dib, 2, 1, color));
            assertThat(new byte[] {color.rgbRed, color.rgbGreen, color.rgbBlue}).containsExactly(-1, 0, 0);
            assertThat(bitmap.sample(2, 0, 0)).isPositive();
            assertThat(bitmap.sample(2, 0, 2)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"RGB,1 2 3", "BGR,3 2 1", "RGBA,1 2 3 4", "BGRA,3 2 1 4", "ARGB,4 1 2 3", "ABGR,4 3 2 1"})
    void rowsComeInTheNamedOrder(ChannelOrder order, String expected) {
        try (Bitmap bitmap = Bitmap.allocate(1, 2, PixelType.RGBA8)) {
            bitmap.setArgb(0, 1, 0x04010203);
            byte[] samples = new byte[order.channels()];
            bitmap.readRows(1, 1, order, samples);
            assertThat(Arrays.toString(samples).replaceAll("[\\[\\],]", "")).isEqualTo(expected);
            bitmap.writeRows(0, 1, order, samples);
            assertThat(bitmap.argb(0, 0)).isEqualTo(samples.length == 4 ? 0x04010203 : 0xFF010203);
        }
    }

    @Test
    void deepSamplesKeepEveryBit() {
        short[] shorts = {1, 258, (short) 65_534};
        float[] floats = {1e-5f, 0.5f, 100_000};
        try (Bitmap deep = Bitmap.allocate(1, 1, PixelType.RGB16);
                Bitmap bright = Bitmap.allocate(1, 1, PixelType.RGBF)) {
            deep.writeRows(0, 1, ChannelOrder.RGB, shorts);
            bright.writeRows(0, 1, ChannelOrder.RGB, floats);
            assertThat(Samples.samples(deep)).containsExactly(1, 258, 65_534);
            assertThat(Samples.samples(bright)).containsExactly(1e-5f, 0.5f, 100_000);
            assertThat(bright.argb(0, 0)).as("with the sRGB curve").isEqualTo(0xFF00BCFF);
        }
    }

    @Test
    void integerSamplesAreClamped() {
        try (Bitmap bitmap = Bitmap.allocate(2, 1, PixelType.INT16)) {
            bitmap.setSample(0, 0, 0, -1e9);
            bitmap.setSample(1, 0, 0, 2.6);
            assertThat(Samples.samples(bitmap)).containsExactly(-32_768, 3);
        }
    }

    @Test
    void aPaletteKeepsItsAlpha() {
        try (Bitmap bitmap = Bitmap.allocate(2, 1, PixelType.INDEXED1)) {
            bitmap.setPalette(Palette.of(0x80102030, 0xFF405060));
            bitmap.setSample(1, 0, 0, 1);
            assertThat(Picture.of(bitmap).argb()).containsExactly(0x80102030, 0xFF405060);
            assertThatIllegalArgumentException().isThrownBy(() -> bitmap.setPalette(Palette.greys(3)));
        }
    }

    @Test
    void nothingOutsideTheImageCanBeReached() {
        try (Bitmap bitmap = Bitmap.allocate(4, 3, PixelType.RGB8)) {
            List<Runnable> uses = List.of(
                    () -> bitmap.argb(4, 0),
                    () -> bitmap.setArgb(0, -1, 0),
                    () -> bitmap.sample(0, 0, 3),
                    () -> bitmap.view(1, 1, Integer.MAX_VALUE, 1),
                    () -> bitmap.readRows(2, 2, ChannelOrder.RGB, new byte[100]));
            uses.forEach(use -> assertThatThrownBy(use::run).isInstanceOf(IndexOutOfBoundsException.class));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> bitmap.writeRows(0, 3, ChannelOrder.RGB, new byte[35]));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Bitmap.allocate(-4, 3, PixelType.RGB8));
    }

    @ParameterizedTest
    @CsvSource({"white,FFFFFFFF", "Navy,FF000080", "#f80,FFFF8800", "102030,FF102030", "#10203040,40102030"})
    void coloursAreReadAsInCss(String text, String argb) {
        assertThat(Colors.parse(text)).isEqualTo(Integer.parseUnsignedInt(argb, 16));
        assertThat(Colors.parse(Colors.format(Colors.parse(text)))).isEqualTo(Colors.parse(text));
    }
}
