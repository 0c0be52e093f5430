package dev.fimg.capi;

import static dev.fimg.capi.FreeImage.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.Memory;
import dev.fimg.image.PixelType;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ConversionsTest extends CApi {
    // Two pixels, white then red, in each layout. Red's luma is 54.
    private static final byte[] ONE = {(byte) 0x80};
    private static final byte[] FOUR = {0x10};
    private static final byte[] EIGHT = {1, 0};
    private static final byte[] P555 = {-1, 0x7F, 0, 0x7C};
    private static final byte[] P565 = {-1, -1, 0, (byte) 0xF8};
    private static final byte[] BGR = {-1, -1, -1, 0, 0, -1};
    private static final byte[] BGRA = {-1, -1, -1, -1, 0, 0, -1, -1};

    private final RGBQUAD palette = new RGBQUAD(redThenWhite());

    private static Memory redThenWhite() {
        Memory colors = new Memory(8);
        colors.write(0, new int[] {0xFF0000, 0xFFFFFF}, 0, 2);
        return colors;
    }

    @SafeVarargs
    private static void assertLines(byte[] expected, Consumer<byte[]>... conversions) {
        for (int i = 0; i < conversions.length; i++) {
            byte[] line = new byte[expected.length];
            conversions[i].accept(line);
            assertThat(line).as("conversion %d", i).isEqualTo(expected);
        }
    }

    @Test
    void linesToFourAndEightBits() {
        assertLines(new byte[] {(byte) 0xF0}, to -> FreeImage_ConvertLine1To4(to, ONE, 2));
        assertLines(
                new byte[] {(byte) 0xF3},
                to -> FreeImage_ConvertLine8To4(to, EIGHT, 2, palette),
                to -> FreeImage_ConvertLine16To4_555(to, P555, 2),
                to -> FreeImage_ConvertLine16To4_565(to, P565, 2),
                to -> FreeImage_ConvertLine24To4(to, BGR, 2),
                to -> FreeImage_ConvertLine32To4(to, BGRA, 2));
        assertLines(new byte[] {-1, 0}, to -> FreeImage_ConvertLine1To8(to, ONE, 2));
        assertLines(EIGHT, to -> FreeImage_ConvertLine4To8(to, FOUR, 2));
        assertLines(
                new byte[] {-1, 54},
                to -> FreeImage_ConvertLine16To8_555(to, P555, 2),
                to -> FreeImage_ConvertLine16To8_565(to, P565, 2),
                to -> FreeImage_ConvertLine24To8(to, BGR, 2),
                to -> FreeImage_ConvertLine32To8(to, BGRA, 2));
    }

    @Test
    void linesToSixteenBits() {
        assertLines(
                P555,
                to -> FreeImage_ConvertLine1To16_555(to, ONE, 2, palette),
                to -> FreeImage_ConvertLine4To16_555(to, FOUR, 2, palette),
                to -> FreeImage_ConvertLine8To16_555(to, EIGHT, 2, palette),
                to -> FreeImage_ConvertLine16_565_To16_555(to, P565, 2),
                to -> FreeImage_ConvertLine24To16_555(to, BGR, 2),
                to -> FreeImage_ConvertLine32To16_555(to, BGRA, 2));
        assertLines(
                P565,
                to -> FreeImage_ConvertLine1To16_565(to, ONE, 2, palette),
                to -> FreeImage_ConvertLine4To16_565(to, FOUR, 2, palette),
                to -> FreeImage_ConvertLine8To16_565(to, EIGHT, 2, palette),
                to -> FreeImage_ConvertLine16_555_To16_565(to, P555, 2),
                to -> FreeImage_ConvertLine24To16_565(to, BGR, 2),
                to -> FreeImage_ConvertLine32To16_565(to, BGRA, 2));
    }

    @Test
    void linesToColour() {
        assertLines(
                BGR,
                to -> FreeImage_ConvertLine1To24(to, ONE, 2, palette),
                to -> FreeImage_ConvertLine4To24(to, FOUR, 2, palette),
                to -> FreeImage_ConvertLine8To24(to, EIGHT, 2, palette),
                to -> FreeImage_ConvertLine16To24_555(to, P555, 2),
                to -> FreeImage_ConvertLine16To24_565(to, P565, 2),
                to -> FreeImage_ConvertLine32To24(to, BGRA, 2));
        assertLines(
                BGRA,
                to -> FreeImage_ConvertLine1To32(to, ONE, 2, palette),
                to -> FreeImage_ConvertLine4To32(to, FOUR, 2, palette),
                to -> FreeImage_ConvertLine8To32(to, EIGHT, 2, palette),
                to -> FreeImage_ConvertLine16To32_555(to, P555, 2),
                to -> FreeImage_ConvertLine16To32_565(to, P565, 2),
                to -> FreeImage_ConvertLine24To32(to, BGR, 2));
        byte[] alpha = {7, -1};
        assertLines(
                new byte[] {-1, -1, -1, -1, 0, 0, -1, 7},
                to -> FreeImage_ConvertLine1To32MapTransparency(to, ONE, 2, palette, alpha, 2),
                to -> FreeImage_ConvertLine4To32MapTransparency(to, FOUR, 2, palette, alpha, 2),
                to -> FreeImage_ConvertLine8To32MapTransparency(to, EIGHT, 2, palette, alpha, 2));
    }

    private void assertSamples(FIBITMAP result, double... expected) {
        assertThat(samples(own(result))).containsExactly(expected, within(1e-4));
    }

    @Test
    void wholeBitmaps() {
        FIBITMAP red = image(24, 1, 0xFFFF0000);
        assertSamples(FreeImage_ConvertTo4Bits(red), 3);
        assertSamples(FreeImage_ConvertTo8Bits(red), 54);
        assertSamples(FreeImage_ConvertToGreyscale(red), 54);
        assertSamples(FreeImage_ConvertTo16Bits555(image(24, 1, 0xFF00FF00)), 0, 31, 0);
        assertSamples(FreeImage_ConvertTo16Bits565(image(24, 1, 0xFF00FF00)), 0, 63, 0);
        assertSamples(FreeImage_ConvertTo32Bits(red), 255, 0, 0, 255);
        assertSamples(FreeImage_ConvertTo24Bits(image(32, 1, 0x01020304)), 2, 3, 4);
        assertSamples(FreeImage_ConvertToFloat(red), 54 / 255.0);
        assertSamples(FreeImage_ConvertToRGBF(red), 1, 0, 0);
        assertSamples(FreeImage_ConvertToRGBAF(red), 1, 0, 0, 1);
        assertSamples(FreeImage_ConvertToUINT16(red), 54 << 8);
        assertSamples(FreeImage_ConvertToRGB16(red), 0xFF00, 0, 0);
        assertSamples(FreeImage_ConvertToRGBA16(red), 0xFF00, 0, 0, 0xFF00);
        assertSamples(
                FreeImage_ConvertToStandardType(
                        own(FreeImage_ConvertToUINT16(image(24, 2, 0xFF000000, 0xFF202020))), true),
                0,
                255);
    }

    @Test
    void quantizingAndDithering() {
        FIBITMAP two = image(24, 2, 0xFFFF0000, 0xFF0000FF);
        assertThat(picture(own(FreeImage_ColorQuantize(two, FIQ_WUQUANT)))).isEqualTo(picture(two));
        assertThat(Set.copyOf(picture(own(FreeImage_ColorQuantizeEx(sample(40, 40, PixelType.RGB8), FIQ_WUQUANT, 5)))
                        .argb()))
                .hasSize(5);
        assertSamples(FreeImage_Threshold(image(24, 2, 0xFFC7C7C7, 0xFFC8C8C8), 200), 0, 1);
        FIBITMAP quarter = own(FreeImage_AllocateEx(32, 32, 24, quad(0x404040)));
        assertThat(Arrays.stream(samples(own(FreeImage_Dither(quarter, FID_BAYER8x8))))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.25, within(0.03));
    }

    @Test
    void toneMappingKeepsTheOrderOfBrightness() {
        FIBITMAP hdr = sample(64, 64, PixelType.RGBF);
        FIBITMAP drago = own(FreeImage_TmoDrago03(hdr, 2.2, 1));
        FIBITMAP reinhard = own(FreeImage_TmoReinhard05(hdr, 1, 0.5));
        assertThat(picture(own(FreeImage_ToneMapping(hdr, FITMO_DRAGO03, 2.2, 1))))
                .isEqualTo(picture(drago));
        assertThat(picture(own(FreeImage_TmoReinhard05Ex(hdr, 1, 0.5, 1, 0)))).isEqualTo(picture(reinhard));
        for (FIBITMAP mapped : List.of(drago, reinhard, own(FreeImage_TmoFattal02(hdr)))) {
            assertThat(FreeImage_GetBPP(mapped)).isEqualTo(24);
            assertThat(picture(mapped).at(55, 55) & 0xFF00)
                    .isGreaterThan(picture(mapped).at(8, 8) & 0xFF00);
        }
    }
}
