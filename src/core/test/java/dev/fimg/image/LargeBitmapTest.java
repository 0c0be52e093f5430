package dev.fimg.image;

import static dev.fimg.capi.FreeImage.FreeImage_Allocate;
import static dev.fimg.capi.FreeImage.FreeImage_GetBits;
import static dev.fimg.capi.FreeImage.FreeImage_GetPitch;
import static dev.fimg.capi.FreeImage.FreeImage_Unload;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.internal.kernel.LargeBitmaps;
import dev.fimg.ops.Compare;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Large bitmaps get their memory another way, and FreeImage must not notice. */
class LargeBitmapTest {
    @ParameterizedTest
    @EnumSource(PixelType.class)
    void isClearEvenInUsedMemoryAndFreeImageCopiesIt(PixelType type) {
        int width = 1001;
        int height = 5_000_000 / width / Math.max(1, type.bitsPerPixel() / 8);
        for (int round = 0; round < 3; round++) {
            try (Bitmap large = Bitmap.allocate(width, height, type)) {
                assertThat(large.height()).isEqualTo(height);
                large.lend(dib -> {
                    int size = FreeImage_GetPitch(dib) * height;
                    Pointer bits = FreeImage_GetBits(dib);
                    assertThat(Pointer.nativeValue(bits) % 16).isZero();
                    assertThat(bits.getByteBuffer(0, size).mismatch(ByteBuffer.allocate(size)))
                            .isEqualTo(-1);
                    bits.setMemory(0, size, (byte) 0x35);
                    return dib;
                });
                try (Bitmap copy = large.copy()) {
                    assertThat(Compare.identical(large, copy)).isTrue();
                }
            }
        }
    }

    @Test
    void theBundledFreeImageHasTheExpectedLayout() {
        FIBITMAP dib = FreeImage_Allocate(1000, 1, 24);
        assertThat(LargeBitmaps.regrow(dib.getPointer(), FreeImage_GetBits(dib), 6_000_000))
                .isTrue();
        assertThat(LargeBitmaps.regrow(dib.getPointer(), FreeImage_GetBits(dib), 1L << 60))
                .isFalse();
        FreeImage_Unload(dib);
    }
}
