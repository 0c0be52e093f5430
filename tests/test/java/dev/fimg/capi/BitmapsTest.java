package dev.fimg.capi;

import static dev.fimg.capi.FreeImage.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Memory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BitmapsTest extends CApi {
    @Test
    void theHeader() {
        FIBITMAP dib = own(FreeImage_Allocate(5, 3, 16, FI16_565_RED_MASK, FI16_565_GREEN_MASK, FI16_565_BLUE_MASK));
        FreeImage_SetDotsPerMeterX(dib, 100);
        FreeImage_SetDotsPerMeterY(dib, 200);
        assertThat(List.of(
                        FreeImage_GetBPP(dib),
                        FreeImage_GetLine(dib),
                        FreeImage_GetPitch(dib),
                        FreeImage_GetDIBSize(dib),
                        FreeImage_GetColorType(dib)))
                .containsExactly(16, 10, 12, 40 + 36, FIC_RGB);
        assertThat(List.of(FreeImage_GetRedMask(dib), FreeImage_GetGreenMask(dib), FreeImage_GetBlueMask(dib)))
                .containsExactly(0xF800, 0x07E0, 0x001F);
        assertThat(List.of(FreeImage_GetDotsPerMeterX(dib), FreeImage_GetDotsPerMeterY(dib)))
                .containsExactly(100, 200);
        assertThat(FreeImage_GetMemorySize(dib)).isGreaterThan(FreeImage_GetDIBSize(dib));
        assertThat(FreeImage_GetInfoHeader(dib).biYPelsPerMeter).isEqualTo(200);
        assertThat(FreeImage_GetInfo(dib).bmiHeader.biWidth).isEqualTo(5);
        assertThat(FreeImage_GetScanLine(dib, 2))
                .isEqualTo(FreeImage_GetBits(dib).share(24));
    }

    @Test
    void pixelsCountFromTheBottom() {
        FIBITMAP dib = image(24, 1, 0xFF010203, 0xFF040506);
        RGBQUAD color = new RGBQUAD();
        assertThat(FreeImage_GetPixelColor(dib, 0, 0, color)).isTrue();
        assertThat(rgb(color)).isEqualTo(0x040506);
        assertThat(FreeImage_SetPixelColor(dib, 0, 1, quad(0x070809))).isTrue();
        assertThat(picture(dib).at(0, 0)).isEqualTo(0xFF070809);

        FIBITMAP indexed = own(FreeImage_Allocate(3, 1, 4));
        byte[] index = new byte[1];
        assertThat(FreeImage_SetPixelIndex(indexed, 1, 0, new byte[] {9})).isTrue();
        assertThat(FreeImage_GetPixelIndex(indexed, 1, 0, index)).isTrue();
        assertThat(index).containsExactly(9);
        assertThat(FreeImage_GetBits(indexed).getByte(0)).isEqualTo((byte) 9);
    }

    @Test
    void paletteTransparencyAndBackground() {
        FIBITMAP dib = own(FreeImage_Allocate(2, 2, 8));
        assertThat(FreeImage_GetColorsUsed(dib)).isEqualTo(256);
        assertThat(rgb((RGBQUAD) FreeImage_GetPalette(dib).toArray(256)[7])).isEqualTo(0x070707);
        FreeImage_SetTransparencyTable(dib, new byte[] {-1, 5, 0}, 3);
        assertThat(FreeImage_GetTransparencyTable(dib).getByteArray(0, FreeImage_GetTransparencyCount(dib)))
                .containsExactly(-1, 5, 0);
        FreeImage_SetTransparentIndex(dib, 40);
        assertThat(FreeImage_GetTransparentIndex(dib)).isEqualTo(40);
        assertThat(FreeImage_IsTransparent(dib)).isTrue();
        FreeImage_SetTransparent(dib, false);
        assertThat(FreeImage_IsTransparent(dib)).isFalse();

        RGBQUAD color = new RGBQUAD();
        assertThat(FreeImage_HasBackgroundColor(dib)).isFalse();
        assertThat(FreeImage_SetBackgroundColor(dib, quad(0x090909))).isTrue();
        assertThat(FreeImage_GetBackgroundColor(dib, color)).isTrue();
        assertThat(color.rgbReserved).as("its index").isEqualTo((byte) 9);
    }

    @Test
    void profiles() {
        FIBITMAP dib = image(24, 1, 0);
        assertThat(FreeImage_CreateICCProfile(dib, new byte[] {1, 2, 3}, 3).size)
                .isEqualTo(3);
        assertThat(FreeImage_GetICCProfile(dib).data.getByteArray(0, 3)).containsExactly(1, 2, 3);
        FreeImage_DestroyICCProfile(dib);
        assertThat(FreeImage_GetICCProfile(dib).data).isNull();
    }

    @Test
    void tags() {
        FITAG original = FreeImage_CreateTag();
        assertThat(List.of(
                        FreeImage_SetTagKey(original, "Size"),
                        FreeImage_SetTagDescription(original, "gr\u00f6\u00dfe"),
                        FreeImage_SetTagID(original, 0xA002),
                        FreeImage_SetTagType(original, FIDT_SHORT),
                        FreeImage_SetTagCount(original, 2),
                        FreeImage_SetTagLength(original, 4),
                        FreeImage_SetTagValue(original, new byte[] {1, 0, 2, 0})))
                .containsOnly(true);
        FITAG tag = FreeImage_CloneTag(original);
        FreeImage_DeleteTag(original);
        assertThat(List.<Object>of(
                        FreeImage_GetTagKey(tag),
                        FreeImage_GetTagDescription(tag),
                        FreeImage_GetTagID(tag),
                        FreeImage_GetTagType(tag),
                        FreeImage_GetTagCount(tag)))
                .containsExactly("Size", "gr\u00f6\u00dfe", 0xA002, FIDT_SHORT, 2);

        FIBITMAP dib = image(24, 1, 0);
        FIBITMAP other = image(24, 1, 0);
        assertThat(FreeImage_SetMetadata(FIMD_CUSTOM, dib, "Size", tag)).isTrue();
        FreeImage_DeleteTag(tag);
        assertThat(FreeImage_SetMetadataKeyValue(FIMD_CUSTOM, dib, "Title", "sea"))
                .isTrue();
        assertThat(FreeImage_CloneMetadata(other, dib)).isTrue();
        assertThat(FreeImage_GetMetadataCount(FIMD_CUSTOM, other)).isEqualTo(2);
        FITAG[] found = new FITAG[1];
        List<String> values = new ArrayList<>();
        FIMETADATA search = FreeImage_FindFirstMetadata(FIMD_CUSTOM, other, found);
        do {
            values.add(FreeImage_TagToString(FIMD_CUSTOM, found[0]));
        } while (FreeImage_FindNextMetadata(search, found));
        FreeImage_FindCloseMetadata(search);
        assertThat(values).containsExactly("1 2", "sea");
    }

    @Test
    void wrappedBuffer() {
        byte[] bgr = {1, 2, 3, 0, 4, 5, 6, 0};
        FIBITMAP copied = own(FreeImage_ConvertFromRawBits(bgr, 1, 2, 4, 24, 0, 0, 0, true));
        assertThat(picture(copied).argb()).containsExactly(0xFF030201, 0xFF060504);
        byte[] back = new byte[8];
        FreeImage_ConvertToRawBits(back, copied, 4, 24, 0, 0, 0, true);
        assertThat(back).isEqualTo(bgr);
        try (Memory buffer = new Memory(16)) {
            buffer.write(0, new byte[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}, 0, 16);
            FIBITMAP viewport =
                    FreeImage_ConvertFromRawBitsEx(false, buffer.share(5), FIT_BITMAP, 2, 2, 4, 8, 0, 0, 0, false);
            buffer.setByte(5, (byte) 50);
            assertThat(samples(viewport)).containsExactly(9, 10, 50, 6);
            FreeImage_Unload(viewport);
        }
    }

    @Test
    void createView() {
        FIBITMAP dib = image(24, 2, 0xFF000001, 0xFF000002, 0xFF000003, 0xFF000004);
        FIBITMAP view = FreeImage_CreateView(dib, 1, 0, 2, 1);
        assertThat(FreeImage_Invert(view)).isTrue();
        FreeImage_Unload(view);
        assertThat(picture(dib).argb()).containsExactly(0xFF000001, 0xFFFFFFFD, 0xFF000003, 0xFF000004);
    }
}
