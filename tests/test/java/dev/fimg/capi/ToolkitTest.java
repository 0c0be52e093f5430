package dev.fimg.capi;

import static dev.fimg.capi.FreeImage.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.Memory;
import dev.fimg.image.PixelType;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ToolkitTest extends CApi {
    private FIBITMAP grey(int width, int... levels) {
        return own(FreeImage_ConvertToGreyscale(image(
                24, width, IntStream.of(levels).map(level -> level * 0x010101).toArray())));
    }

    @Test
    void geometry() {
        FIBITMAP dib = grey(2, 10, 20, 30, 40);
        assertThat(samples(own(FreeImage_Rotate(dib, 90)))).containsExactly(20, 40, 10, 30);
        assertThat(samples(own(FreeImage_RotateEx(dib, 0, 1, 0, 0, 0, true)))).containsExactly(0, 10, 0, 30);
        assertThat(samples(own(FreeImage_Rescale(dib, 1, 1, FILTER_BOX)))).containsExactly(25);
        assertThat(samples(own(FreeImage_MakeThumbnail(dib, 1)))).containsExactly(25);
        assertThat(samples(own(FreeImage_RescaleRect(dib, 1, 1, 0, 1, 2, 2, FILTER_BOX))))
                .containsExactly(35);
        assertThat(samples(own(FreeImage_Copy(dib, 1, 0, 2, 2)))).containsExactly(20, 40);
        assertThat(samples(own(
                        FreeImage_EnlargeCanvas(dib, 1, 0, 0, -1, quad(0x070707).address()))))
                .containsExactly(7, 10, 20);
        assertThat(FreeImage_FlipHorizontal(dib)).isTrue();
        assertThat(samples(dib)).containsExactly(20, 10, 40, 30);
        assertThat(FreeImage_FlipVertical(dib)).isTrue();
        assertThat(FreeImage_Paste(dib, grey(1, 99), 1, 0, 256)).isTrue();
        assertThat(samples(dib)).containsExactly(40, 99, 20, 10);
    }

    private void assertTurns100Into(int expected, Predicate<FIBITMAP> adjustment) {
        FIBITMAP dib = grey(1, 100);
        assertThat(adjustment.test(dib)).isTrue();
        assertThat(samples(dib)).containsExactly(expected);
    }

    @Test
    void tone() {
        assertTurns100Into(160, dib -> FreeImage_AdjustGamma(dib, 2));
        assertTurns100Into(150, dib -> FreeImage_AdjustBrightness(dib, 50));
        assertTurns100Into(86, dib -> FreeImage_AdjustContrast(dib, 50));
        assertTurns100Into(155, FreeImage::FreeImage_Invert);
        assertTurns100Into(105, dib -> FreeImage_AdjustColors(dib, 50, 0, 1, true));
        byte[] table = new byte[256];
        assertThat(FreeImage_GetAdjustColorsLookupTable(table, 50, 0, 1, true)).isEqualTo(2);
        assertTurns100Into(105, dib -> FreeImage_AdjustCurve(dib, table, FICC_RGB));
        int[] histogram = new int[256];
        assertThat(FreeImage_GetHistogram(grey(3, 5, 9, 5), histogram)).isTrue();
        assertThat(Arrays.copyOf(histogram, 10)).containsExactly(0, 0, 0, 0, 0, 2, 0, 0, 0, 1);
    }

    @Test
    void mapping() {
        FIBITMAP color = image(24, 2, 0xFF000001, 0xFF000002);
        assertThat(FreeImage_SwapColors(color, quad(1), quad(2), true)).isEqualTo(2);
        assertThat(FreeImage_ApplyColorMapping(color, quad(1), quad(9), 1, true, false))
                .isOne();
        assertThat(picture(color).argb()).containsExactly(0xFF000002, 0xFF000009);
        FIBITMAP indexed = grey(2, 1, 2);
        assertThat(FreeImage_SwapPaletteIndices(indexed, new byte[] {1}, new byte[] {2}))
                .isEqualTo(2);
        assertThat(FreeImage_ApplyPaletteIndexMapping(indexed, new byte[] {1}, new byte[] {9}, 1, false))
                .isOne();
        assertThat(samples(indexed)).containsExactly(2, 9);
    }

    @ParameterizedTest
    @EnumSource(names = {"RGB8", "RGBA8", "RGB16", "RGBA16", "RGBF", "RGBAF"})
    void imageChannels(PixelType type) {
        FIBITMAP dib = sample(7, 5, type);
        double[] expected = samples(dib);
        for (int i = 0; i < expected.length; i += type.channels()) {
            expected[i + 2] = expected[i];
        }
        assertThat(FreeImage_SetChannel(dib, own(FreeImage_GetChannel(dib, FICC_RED)), FICC_BLUE))
                .isTrue();
        assertThat(samples(dib)).isEqualTo(expected);
    }

    @Test
    void complexChannels() {
        FIBITMAP complex = own(FreeImage_ConvertToType(grey(1, 3), FIT_COMPLEX));
        assertThat(FreeImage_SetComplexChannel(
                        complex, own(FreeImage_ConvertToType(grey(1, 4), FIT_DOUBLE)), FICC_IMAG))
                .isTrue();
        assertThat(samples(own(FreeImage_GetComplexChannel(complex, FICC_MAG)))).containsExactly(5);
    }

    @Test
    void compositingAndFilling() {
        FIBITMAP dib = image(32, 2, 0x00FF0000, 0x80FF0000);
        assertThat(samples(own(FreeImage_Composite(dib, false, quad(0x0000FF), null))))
                .containsExactly(new double[] {0, 0, 255, 128, 0, 127}, within(1.0));
        assertThat(FreeImage_PreMultiplyWithAlpha(dib)).isTrue();
        assertThat(picture(dib).argb()).containsExactly(0, 0x80800000);
        assertThat(FreeImage_FillBackground(dib, quad(0x010203).address())).isTrue();
        assertThat(picture(dib).argb()).containsOnly(0xFF010203);
        try (Memory level = new Memory(4)) {
            level.setFloat(0, 2.5f);
            assertThat(samples(own(FreeImage_AllocateExT(FIT_FLOAT, 2, 1, 32, level))))
                    .containsOnly(2.5);
        }
    }

    @Test
    void thePoissonSolverMakesAWellOfAPointSource() {
        FIBITMAP laplacian = own(FreeImage_AllocateT(FIT_FLOAT, 15, 15));
        FreeImage_GetScanLine(laplacian, 7).setFloat(7 * 4, 1);
        double[] row =
                Arrays.copyOfRange(samples(own(FreeImage_MultigridPoissonSolver(laplacian))), 7 * 15 + 7, 8 * 15);
        assertThat(row[0]).isCloseTo(0, within(1e-5));
        assertThat(row).isSorted().doesNotHaveDuplicates();
    }
}
