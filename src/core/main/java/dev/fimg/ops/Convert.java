package dev.fimg.ops;

import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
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
        return OpText.of("type").word(type).does(source -> Conversions.convert(source, type));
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
