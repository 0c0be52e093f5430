package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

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
                .filter(profile -> IccProfiles.fits(profile, source.type()))
                .flatMap(profile -> apply(profile, source))
                .orElseGet(source::copy);
        result.metadata().removeIccProfile();
        return result;
    }

    private static Optional<Bitmap> apply(byte[] profile, Bitmap source) {
        if (!isAvailable()) {
            throw new UnsupportedOperationException(
                    "converting to sRGB needs lcms2, which this FreeImage does not bring; use fimg's natives jar");
        }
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
        AtomicBoolean applied = new AtomicBoolean();
        Bitmap result = Inheritance.derive(
                source,
                source.width(),
                source.height(),
                model.at(SampleType.of(source.type())),
                (from, to) -> applied.set(Lcms.toSrgb(profile, from, to)));
        if (!applied.get()) {
            result.close();
            return Optional.empty();
        }
        return Optional.of(result);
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
