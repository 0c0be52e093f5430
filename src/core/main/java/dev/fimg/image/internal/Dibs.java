package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.*;
import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.internal.kernel.LargeBitmaps;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Translates between FIBITMAP headers and our pixel types and palettes. */
public final class Dibs {
    private static final Palette GREY_RAMP = Palette.greys(256);

    private Dibs() {}

    public static FIBITMAP allocate(int width, int height, PixelType type) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a bitmap is at least 1x1, not " + width + "x" + height);
        }
        // FreeImage counts a row's bits in 32-bit arithmetic.
        if ((long) width * type.bitsPerPixel() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a row of " + width + " " + type + " pixels is too long for FreeImage");
        }
        FIBITMAP dib = LargeBitmaps.suits((long) width * height * (type.bitsPerPixel() / 8))
                ? allocateLarge(width, height, type)
                : allocatePlainly(width, height, type);
        if (dib == null) {
            throw outOfMemory(width, height, type);
        }
        if (type.isIndexed()) {
            setPalette(dib, Palette.greys(1 << type.bitsPerPixel()));
        }
        if (ColorModel.of(type) == ColorModel.CMYK) {
            IccProfiles.markCmyk(dib);
        }
        return dib;
    }

    private static @Nullable FIBITMAP allocateLarge(int width, int height, PixelType type) {
        FIBITMAP dib = allocatePlainly(width, 1, type);
        if (dib == null) {
            return null;
        }
        Pointer pixels = requireNonNull(FreeImage_GetBits(dib));
        if (!LargeBitmaps.regrow(dib.getPointer(), pixels, (long) FreeImage_GetPitch(dib) * height)) {
            FreeImage_Unload(dib);
            return allocatePlainly(width, height, type);
        }
        requireNonNull(FreeImage_GetInfoHeader(dib)).writeField("biHeight", height);
        return dib;
    }

    private static @Nullable FIBITMAP allocatePlainly(int width, int height, PixelType type) {
        return switch (type) {
            case RGB555 ->
                FreeImage_Allocate(width, height, 16, FI16_555_RED_MASK, FI16_555_GREEN_MASK, FI16_555_BLUE_MASK);
            case RGB565 ->
                FreeImage_Allocate(width, height, 16, FI16_565_RED_MASK, FI16_565_GREEN_MASK, FI16_565_BLUE_MASK);
            default -> FreeImage_AllocateT(freeImageType(type), width, height, type.bitsPerPixel());
        };
    }

    public static OutOfMemoryError outOfMemory(int width, int height, PixelType type) {
        double megabytes = (double) width * height * type.bitsPerPixel() / 8e6;
        return new OutOfMemoryError(String.format(
                Locale.ROOT, "no native memory for a %dx%d %s bitmap (%,.0f MB)", width, height, type, megabytes));
    }

    private static int freeImageType(PixelType type) {
        return switch (type) {
            case INDEXED1, INDEXED4, INDEXED8, GREY8, RGB555, RGB565, RGB8, RGBA8, CMYK8 -> FIT_BITMAP;
            case GREY16 -> FIT_UINT16;
            case RGB16 -> FIT_RGB16;
            case RGBA16, CMYK16 -> FIT_RGBA16;
            case INT16 -> FIT_INT16;
            case UINT32 -> FIT_UINT32;
            case INT32 -> FIT_INT32;
            case FLOAT -> FIT_FLOAT;
            case DOUBLE -> FIT_DOUBLE;
            case COMPLEX -> FIT_COMPLEX;
            case RGBF -> FIT_RGBF;
            case RGBAF -> FIT_RGBAF;
        };
    }

    public static PixelType typeOf(FIBITMAP dib) {
        int freeImageType = FreeImage_GetImageType(dib);
        int bits = FreeImage_GetBPP(dib);
        for (PixelType type : PixelType.values()) {
            if (freeImageType(type) == freeImageType && type.bitsPerPixel() == bits) {
                return refine(type, dib);
            }
        }
        throw new IllegalArgumentException(
                "no pixel type has FreeImage type " + freeImageType + " at " + bits + " bits");
    }

    /** Tells apart the types that share a layout. */
    private static PixelType refine(PixelType first, FIBITMAP dib) {
        return switch (first) {
            case INDEXED8 -> palette(dib).equals(GREY_RAMP) ? PixelType.GREY8 : first;
            case RGB555 -> FreeImage_GetGreenMask(dib) == FI16_565_GREEN_MASK ? PixelType.RGB565 : first;
            case RGBA8 -> IccProfiles.isCmyk(dib) ? PixelType.CMYK8 : first;
            case RGBA16 -> IccProfiles.isCmyk(dib) ? PixelType.CMYK16 : first;
            default -> first;
        };
    }

    public static Palette palette(FIBITMAP dib) {
        int[] colors = new int[FreeImage_GetColorsUsed(dib)];
        byte[] quads = paletteAddress(dib).getByteArray(0, colors.length * 4);
        byte[] alphas = FreeImage_IsTransparent(dib)
                ? requireNonNull(FreeImage_GetTransparencyTable(dib))
                        .getByteArray(0, FreeImage_GetTransparencyCount(dib))
                : new byte[0];
        int red = ColorOrder.redOffset();
        for (int i = 0; i < colors.length; i++) {
            int alpha = i < alphas.length ? alphas[i] : 0xFF;
            colors[i] = Argb.of(alpha, quads[i * 4 + red], quads[i * 4 + 1], quads[i * 4 + 2 - red]);
        }
        return Palette.of(colors);
    }

    public static void setPalette(FIBITMAP dib, Palette palette) {
        byte[] alphas = new byte[FreeImage_GetColorsUsed(dib)];
        byte[] quads = new byte[alphas.length * 4];
        int red = ColorOrder.redOffset();
        for (int i = 0; i < alphas.length; i++) {
            int argb = i < palette.size() ? palette.argb(i) : Argb.OPAQUE;
            alphas[i] = (byte) Argb.alpha(argb);
            quads[i * 4 + red] = (byte) Argb.red(argb);
            quads[i * 4 + 1] = (byte) Argb.green(argb);
            quads[i * 4 + 2 - red] = (byte) Argb.blue(argb);
        }
        paletteAddress(dib).write(0, quads, 0, quads.length);
        FreeImage_SetTransparencyTable(dib, alphas, palette.hasAlpha() ? alphas.length : 0);
    }

    private static Pointer paletteAddress(FIBITMAP dib) {
        return requireNonNull(FreeImage_GetPalette(dib)).getPointer();
    }
}
