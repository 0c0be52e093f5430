package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.dotnet.FreeImageFlags.*;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FreeImage;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.faithful.internal.Guarded;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** FreeImage.NET's choice of C functions for each change of depth. */
record ColorDepths(int threshold, int dither, int quantizer) {
    static final ColorDepths DEFAULT = new ColorDepths(128, FID_FS, FIQ_WUQUANT);

    private static final List<Integer> DEPTHS = List.of(1, 4, 8, 16, 24, 32);

    private interface Step {
        @Nullable
        FIBITMAP apply(FIBITMAP dib);
    }

    /** A new bitmap, or null if there is nothing to do or it cannot be done. */
    @Nullable
    FIBITMAP convert(FIBITMAP dib, int conversion) {
        if (FreeImage_GetImageType(dib) != FIT_BITMAP) {
            return null;
        }
        int target = conversion & 0xFF;
        boolean grey = (conversion & FICD_FORCE_GREYSCALE) != 0;
        return switch (target) {
            case FICD_01_BPP_THRESHOLD -> indexed(dib, conversion, source -> FreeImage_Threshold(source, threshold));
            case FICD_01_BPP_DITHER -> indexed(dib, conversion, source -> Guarded.dither(source, dither));
            case FICD_04_BPP ->
                indexed(
                        dib,
                        conversion,
                        source -> then(FreeImage_ConvertToGreyscale(source), FreeImage::FreeImage_ConvertTo4Bits));
            case FICD_08_BPP -> indexed(dib, conversion, FreeImage::FreeImage_ConvertToGreyscale);
            case FICD_16_BPP_555 ->
                direct(dib, grey, FreeImageEx.isRGB555(dib), FreeImage::FreeImage_ConvertTo16Bits555);
            case FICD_16_BPP -> direct(dib, grey, FreeImageEx.isRGB565(dib), FreeImage::FreeImage_ConvertTo16Bits565);
            case FICD_24_BPP -> direct(dib, grey, FreeImage_GetBPP(dib) == 24, FreeImage::FreeImage_ConvertTo24Bits);
            case FICD_32_BPP -> direct(dib, grey, FreeImage_GetBPP(dib) == 32, FreeImage::FreeImage_ConvertTo32Bits);
            default -> null;
        };
    }

    /** A new bitmap of the depth that was asked for, or else the nearest that the format takes; null for no change. */
    static @Nullable FIBITMAP forSaving(FIBITMAP dib, int format, int colorDepth) {
        if (FreeImage_GetImageType(dib) != FIT_BITMAP || !FreeImage_FIFSupportsWriting(format)) {
            return null;
        }
        if (colorDepth != FICD_AUTO) {
            if (!FreeImage_FIFSupportsExportBPP(format, colorDepth & FICD_COLOR_MASK)) {
                throw new IllegalArgumentException(FreeImage_GetFormatFromFIF(format) + " cannot hold "
                        + (colorDepth & FICD_COLOR_MASK) + " bits a pixel; use FICD_AUTO");
            }
            return DEFAULT.convert(dib, colorDepth);
        }
        int bpp = FreeImage_GetBPP(dib);
        // JPEG claims 32 bits, and then takes only CMYK.
        int nearest = DEPTHS.stream()
                .filter(depth -> FreeImage_FIFSupportsExportBPP(format, depth))
                .filter(depth -> format != FIF_JPEG || depth != 32 || FreeImage_GetColorType(dib) == FIC_CMYK)
                .min(Comparator.<Integer>comparingInt(depth -> Math.abs(DEPTHS.indexOf(depth) - DEPTHS.indexOf(bpp)))
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(bpp);
        return nearest == bpp ? null : DEFAULT.convert(dib, nearest);
    }

    /** FreeImage_ColorQuantizeEx, packed into 1, 4 or 8 bits. */
    static @Nullable FIBITMAP quantize(
            FIBITMAP dib, int algorithm, int paletteSize, RGBQUAD @Nullable [] reserved, int bpp) {
        if (bpp != 1 && bpp != 4 && bpp != 8) {
            return null;
        }
        FIBITMAP eight = FreeImage_ColorQuantizeEx(
                dib,
                algorithm,
                Math.min(paletteSize, 1 << bpp),
                reserved == null ? 0 : reserved.length,
                reserved == null ? null : Quads.contiguous(reserved, 0));
        return bpp == 8 ? eight : then(eight, source -> RawPixels.packed(source, bpp));
    }

    private @Nullable FIBITMAP indexed(FIBITMAP dib, int conversion, Step toGreys) {
        int bpp = conversion & FICD_COLOR_MASK;
        boolean grey = (conversion & FICD_FORCE_GREYSCALE) != 0;
        if (FreeImage_GetBPP(dib) == bpp) {
            boolean wanted = FreeImageEx.isGreyscaleImage(dib) ? (conversion & FICD_REORDER_PALETTE) != 0 : grey;
            return wanted ? toGreys.apply(dib) : null;
        }
        if (grey || (bpp == 4 && FreeImage_GetBPP(dib) == 1 && FreeImage_GetColorType(dib) == FIC_PALETTE)) {
            return toGreys.apply(dib);
        }
        return then(FreeImage_ConvertTo24Bits(dib), rgb -> quantize(rgb, quantizer, 1 << bpp, null, bpp));
    }

    private static @Nullable FIBITMAP direct(FIBITMAP dib, boolean grey, boolean already, Step convert) {
        if (grey) {
            return then(FreeImage_ConvertToGreyscale(dib), convert);
        }
        return already ? null : convert.apply(dib);
    }

    private static @Nullable FIBITMAP then(@Nullable FIBITMAP intermediate, Step next) {
        try {
            return intermediate == null ? null : next.apply(intermediate);
        } finally {
            FreeImage_Unload(intermediate);
        }
    }
}
