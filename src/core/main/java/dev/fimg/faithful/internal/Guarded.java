package dev.fimg.faithful.internal;

import static dev.fimg.capi.FreeImage.*;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.image.Palette;
import dev.fimg.image.internal.Dibs;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The C functions that some arguments make crash or hang. Each gives FreeImage's own result, and null
 * or false for those arguments. The facades call them only through here.
 */
public final class Guarded {
    /** FreeImage does not check that its tables of weights for a longer side could be allocated. */
    private static final int LONGEST_RESCALED_SIDE = 1 << 24;

    /** FreeImage turns positions into indices unchecked. */
    private static final double FARTHEST_POSITION = 1e8;

    /** Fattal's operator corrupts the heap if the image is too small for one level of its pyramid. */
    private static final int SMALLEST_PYRAMID = 32;

    private static final int DEEPEST_PIXEL = 128;
    private static final int OPAQUE_PASTE = 256;

    private Guarded() {}

    /** FreeImage drops a size's sign, and counts a row's bits in 32-bit arithmetic. */
    public static boolean canAllocate(int type, long width, long height, int bpp) {
        return Math.min(width, height) > 0
                && Math.max(width, height) <= Integer.MAX_VALUE
                && width * (type == FIT_BITMAP ? Math.max(bpp, 8) : DEEPEST_PIXEL) <= Integer.MAX_VALUE;
    }

    public static @Nullable FIBITMAP allocate(
            int type, int width, int height, int bpp, int redMask, int greenMask, int blueMask) {
        return canAllocate(type, width, height, bpp)
                ? FreeImage_AllocateT(type, width, height, bpp, redMask, greenMask, blueMask)
                : null;
    }

    public static @Nullable FIBITMAP dither(@Nullable FIBITMAP dib, int algorithm) {
        return algorithm >= FID_FS && algorithm <= FID_BAYER16x16 ? FreeImage_Dither(dib, algorithm) : null;
    }

    /** Whether a FITMO operator can be given this bitmap. */
    public static boolean canToneMap(@Nullable FIBITMAP dib, int tmo) {
        return tmo != FITMO_FATTAL02 || Math.min(FreeImage_GetWidth(dib), FreeImage_GetHeight(dib)) >= SMALLEST_PYRAMID;
    }

    public static @Nullable FIBITMAP rescale(@Nullable FIBITMAP dib, int width, int height, int filter) {
        return !hasFalseRamp(dib) && Math.max(width, height) <= LONGEST_RESCALED_SIDE
                ? FreeImage_Rescale(dib, width, height, filter)
                : null;
    }

    public static @Nullable FIBITMAP makeThumbnail(@Nullable FIBITMAP dib, int maxSize, boolean convert) {
        return !hasFalseRamp(dib) ? FreeImage_MakeThumbnail(dib, maxSize, convert) : null;
    }

    public static @Nullable FIBITMAP rotate(@Nullable FIBITMAP dib, double angle, @Nullable Pointer background) {
        // FreeImage takes off whole turns one at a time.
        return Double.isFinite(angle)
                ? FreeImage_Rotate(dib, Math.abs(angle) > 360 ? angle % 360 : angle, background)
                : null;
    }

    public static @Nullable FIBITMAP rotateEx(
            @Nullable FIBITMAP dib,
            double angle,
            double shiftX,
            double shiftY,
            double originX,
            double originY,
            boolean useMask) {
        return DoubleStream.of(angle, shiftX, shiftY, originX, originY)
                        .allMatch(number -> Math.abs(number) < FARTHEST_POSITION)
                ? FreeImage_RotateEx(dib, angle, shiftX, shiftY, originX, originY, useMask)
                : null;
    }

    /** FreeImage does not check that the background has pixels. */
    public static @Nullable FIBITMAP composite(
            FIBITMAP dib, boolean useFileBackground, @Nullable RGBQUAD color, @Nullable FIBITMAP background) {
        return background == null || FreeImage_HasPixels(background)
                ? FreeImage_Composite(dib, useFileBackground, color, background)
                : null;
    }

    /** FreeImage swaps whole pitches, which reach outside a view and past the end of its parent. */
    public static boolean flipVertical(@Nullable FIBITMAP dib) {
        if (!Hazards.isView(dib)) {
            return FreeImage_FlipVertical(dib);
        }
        FIBITMAP copy = FreeImage_Clone(dib);
        try {
            return FreeImage_FlipVertical(copy) && FreeImage_Paste(dib, copy, 0, 0, OPAQUE_PASTE);
        } finally {
            FreeImage_Unload(copy);
        }
    }

    /**
     * Rescaling takes a 4-bit palette of the greys 0 to 15 for a ramp that it need not look up, and then looks it up.
     */
    private static boolean hasFalseRamp(@Nullable FIBITMAP dib) {
        if (dib == null || FreeImage_GetBPP(dib) != 4) {
            return false;
        }
        Palette palette = Dibs.palette(dib);
        return IntStream.range(0, 16).allMatch(i -> {
            int rgb = palette.argb(i) & 0xFFFFFF;
            return rgb == i * 0x010101 || rgb == (15 - i) * 0x010101;
        });
    }
}
