package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.SampleType;
import java.util.function.Function;

/** Gives an op pixels that it can compute with: whole samples, side by side. */
public final class Plain {
    private Plain() {}

    /** For work that treats channels alike. Indexed and packed pixels become 8-bit ones; the rest stay. */
    public static <T> T samples(Bitmap source, Function<Bitmap, T> work) {
        PixelType type = source.type();
        boolean packed = type.isIndexed() || type == PixelType.RGB555 || type == PixelType.RGB565;
        return as(source, packed ? ColorModel.of(source).at(SampleType.UINT8) : type, work);
    }

    /** For work on brightness or colour: grey, RGB or RGBA. Inks become RGB too, and complex numbers are refused. */
    public static <T> T colors(Bitmap source, Function<Bitmap, T> work) {
        PixelType type = source.type();
        if (type == PixelType.COMPLEX) {
            throw new IllegalArgumentException(
                    "complex pixels have no brightness; apply type=double first, for their magnitude");
        }
        return ColorModel.of(type) == ColorModel.CMYK
                ? as(source, ColorModel.RGB.at(SampleType.of(type)), work)
                : samples(source, work);
    }

    /** Runs the work on the source itself if it has the type, and otherwise on a converted copy. */
    public static <T> T as(Bitmap source, PixelType type, Function<Bitmap, T> work) {
        if (source.type() == type) {
            return work.apply(source);
        }
        try (Bitmap converted = Conversions.convert(source, type)) {
            return work.apply(converted);
        }
    }
}
