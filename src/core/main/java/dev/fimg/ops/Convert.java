package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.ops.internal.Caster;
import dev.fimg.ops.internal.ColorManagement;
import dev.fimg.ops.internal.Conversions;
import java.util.List;

/** Changes how pixels are stored, and keeps the picture as far as the new form allows. */
public final class Convert {
    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "type=TYPE",
                    "Change the pixel type: grey8, rgb8, rgba8, indexed8, rgb16, rgbf and others",
                    "type=grey8",
                    arguments -> to(arguments.nextOf("pixel type", PixelType.class))),
            new OpSyntax(
                    "cast=TYPE[,SCALE,OFFSET]",
                    "Change the pixel type and keep the numbers, times a scale plus an offset",
                    "cast=float,0.5,0",
                    arguments -> cast(
                            arguments.nextOf("pixel type", PixelType.class),
                            arguments.nextDouble("scale", 1),
                            arguments.nextDouble("offset", 0))),
            new OpSyntax(
                    "flatten[=COLOR]",
                    "Put a colour, by default white, behind the transparent parts",
                    "flatten=black",
                    arguments -> flatten(arguments.nextColor("colour", Colors.WHITE))),
            new OpSyntax("srgb", "Convert from the ICC profile to sRGB, and drop it", "srgb", arguments -> toSrgb()));

    private Convert() {}

    /**
     * Converts any pixel type to any other.
     *
     * <p>Alpha is flattened on white if the type has none. The sRGB curve is applied or undone between floating-point
     * and integer samples. Grey is the Rec. 709 luma. An indexed type gets the exact colours if they fit; otherwise
     * they are quantized, with alpha cut at one half, or dithered to black and white at 1 bit. An ICC profile that
     * cannot describe the new type is applied first.
     */
    public static Op to(PixelType type) {
        return OpText.of("type").word(type).makes(type).does(source -> Conversions.convert(source, type));
    }

    /**
     * Converts as {@link #to} does, into a bitmap of the same size that you already have. Its metadata stays. No bitmap
     * is allocated, unless colours must be quantized or taken through an ICC profile.
     */
    public static void into(Bitmap source, Bitmap target) {
        if (source.width() != target.width() || source.height() != target.height()) {
            throw new IllegalArgumentException(
                    source + " cannot refill " + target + "; resize it, or allocate a bitmap of its size");
        }
        Conversions.refill(source, target);
    }

    /** Changes the type and keeps the numbers: grey 200 becomes the integer 200, or the float 200. */
    public static Op cast(PixelType type) {
        return cast(type, 1, 0);
    }

    /**
     * Changes the type, and stores each value times {@code scale} plus {@code offset}, rounded and clamped if the type
     * is an integer. Colour becomes grey by its luma, and a complex number by its real part. Alpha keeps its meaning,
     * or is dropped. In INDEXED1 all that is not zero is white; from it, white is 255.
     */
    public static Op cast(PixelType type, double scale, double offset) {
        return OpText.of("cast")
                .word(type)
                .number("scale", scale, -1e12, 1e12)
                .number("offset", offset, -1e12, 1e12)
                .makes(type)
                .does(source -> Caster.cast(source, type, scale, offset));
    }

    /** Composes the image over a background, whose own alpha is ignored. The result has no alpha. */
    public static Op flatten(int background) {
        int opaque = background | Colors.BLACK;
        return OpText.of("flatten").color(opaque).does(source -> Conversions.flatten(source, opaque));
    }

    /**
     * Converts colours from the image's ICC profile to sRGB, and drops the profile. Floating-point samples, and those
     * under a damaged profile, keep their values.
     *
     * <p>It uses lcms2, which the natives jar brings. Without that, applying it to an image that has a profile throws
     * {@link UnsupportedOperationException}.
     */
    public static Op toSrgb() {
        return OpText.of("srgb").does(ColorManagement::toSrgb);
    }
}
