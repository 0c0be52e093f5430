package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Applies a bitmap's ICC profile. */
public final class ColorManagement {
    private ColorManagement() {}

    public static boolean isAvailable() {
        return Lcms.isAvailable();
    }

    /** A copy in sRGB, with no profile. */
    public static Bitmap toSrgb(Bitmap source) {
        Bitmap result = source.metadata()
                .iccProfile()
                .filter(profile -> IccProfiles.fits(profile, source.type()) && !isSrgb(profile))
                .flatMap(profile -> apply(profile, source))
                .orElseGet(source::copy);
        result.metadata().removeIccProfile();
        return result;
    }

    /** Whether the bitmap has no profile, or one that is sRGB under another name. */
    public static boolean isSrgb(Bitmap bitmap) {
        return bitmap.metadata().iccProfile().map(ColorManagement::isSrgb).orElse(true);
    }

    private static boolean isSrgb(byte[] profile) {
        return isAvailable() && IccProfiles.fits(profile, PixelType.RGB8) && Lcms.isSrgb(profile);
    }

    /** A copy in sRGB of 8 or 16-bit colour, with or without alpha, whose channels hold L, a + 128 and b + 128. */
    public static Bitmap labToSrgb(Bitmap lab) {
        requireLcms();
        Bitmap result = Inheritance.derive(lab, lab.width(), lab.height(), lab.type(), Lcms.fromLab(lab.type())::run);
        result.metadata().removeIccProfile();
        return result;
    }

    /**
     * Floating-point samples under a profile of linear light, as 16 bits with the sRGB curve. The profile gets that
     * curve too, or they would be brightened twice; if it cannot, they become sRGB.
     */
    static Optional<Bitmap> encodeLinear(Bitmap source) {
        if (SampleType.of(source.type()) != SampleType.FLOAT || !isAvailable()) {
            return Optional.empty();
        }
        return source.metadata()
                .iccProfile()
                .filter(profile -> IccProfiles.fits(profile, source.type()) && Lcms.isLinear(profile))
                .flatMap(profile -> encodeLinear(source, profile));
    }

    private static Optional<Bitmap> encodeLinear(Bitmap source, byte[] profile) {
        Optional<byte[]> curved = SrgbCurve.replaceIn(profile);
        if (curved.isEmpty()) {
            Optional<Bitmap> srgb = applyToPixels(profile, source);
            srgb.ifPresent(bitmap -> bitmap.metadata().removeIccProfile());
            return srgb;
        }
        Bitmap encoded = Conversions.copyAs(source, ColorModel.of(source).at(SampleType.UINT16), Colors.WHITE);
        encoded.metadata().setIccProfile(curved.get());
        return Optional.of(encoded);
    }

    private static void requireLcms() {
        if (!isAvailable()) {
            throw new UnsupportedOperationException(
                    "converting to sRGB needs lcms2, which this FreeImage does not bring; use fimg's natives jar");
        }
    }

    private static Optional<Bitmap> apply(byte[] profile, Bitmap source) {
        requireLcms();
        return switch (source.type()) {
            case INDEXED1, INDEXED4, INDEXED8 -> applyToPalette(profile, source);
            case RGB555, RGB565 ->
                Optional.of(
                        source.apply(packed -> Conversions.convert(packed, PixelType.RGB8), ColorManagement::toSrgb));
            case GREY8, GREY16 ->
                applyToPixels(profile, source).map(rgb -> {
                    try (rgb) {
                        return Conversions.convert(rgb, source.type());
                    }
                });
            case RGB8, RGBA8, CMYK8, RGB16, RGBA16, CMYK16 -> applyToPixels(profile, source);
            case INT16, UINT32, INT32, FLOAT, DOUBLE, COMPLEX, RGBF, RGBAF -> Optional.empty();
        };
    }

    private static Optional<Bitmap> applyToPixels(byte[] profile, Bitmap source) {
        ColorModel model = source.type().hasAlpha() ? ColorModel.RGBA : ColorModel.RGB;
        PixelType type =
                model.at(SampleType.of(source.type()) == SampleType.UINT8 ? SampleType.UINT8 : SampleType.UINT16);
        return Lcms.fromProfile(profile, source.type(), type)
                .map(lcms -> Inheritance.derive(source, source.width(), source.height(), type, lcms::run));
    }

    private static Optional<Bitmap> applyToPalette(byte[] profile, Bitmap source) {
        int[] colors = source.palette().orElseThrow().toArray();
        ByteBuffer argb = ByteBuffer.allocate(colors.length * 4);
        argb.asIntBuffer().put(colors);
        try (Bitmap swatches = Bitmap.allocate(colors.length, 1, PixelType.RGBA8)) {
            swatches.writeRows(0, 1, ChannelOrder.ARGB, argb.array());
            return applyToPixels(profile, swatches).map(converted -> {
                try (converted) {
                    converted.readRows(0, 1, ChannelOrder.ARGB, argb.array());
                }
                argb.asIntBuffer().get(colors);
                Bitmap result = source.copy();
                result.setPalette(Palette.of(colors));
                return result;
            });
        }
    }
}
