package dev.fimg.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PremultipliedRowsTest {
    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "RGBA16", "RGBAF"})
    void theBitmapStaysStraight(PixelType type) {
        int[] given = {0x33330A00, 0xFF102030, 0x80402000, 0x00000000, 0x12345678};
        try (Bitmap bitmap = Bitmap.allocate(2, 3, type)) {
            bitmap.writePremultipliedRows(1, 2, given);
            int[] straight = new int[6];
            bitmap.readRows(0, 3, straight);
            assertThat(straight).containsExactly(0, 0, 0x33FF3200, 0xFF102030, 0x80804000, 0);

            int[] back = {1, 1, 1, 1, 0x12345678};
            bitmap.readPremultipliedRows(1, 2, back);
            assertThat(back).containsExactly(0x33330A00, 0xFF102030, 0x80402000, 0, 0x12345678);
            assertThat(given).isEqualTo(back);
        }
    }

    @Test
    void aShortArrayIsRefused() {
        try (Bitmap bitmap = Bitmap.allocate(2, 3, PixelType.RGBA8)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> bitmap.writePremultipliedRows(0, 3, new int[5]))
                    .withMessageContaining("need 6 entries");
        }
    }
}
