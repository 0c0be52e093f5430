package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Operand;
import java.util.function.Function;

/** Lends the pixels of an op's images as grey, RGB or RGBA. */
final class Rasters {
    private Rasters() {}

    static <T> T with(Bitmap bitmap, Function<Raster, T> work) {
        return Plain.colors(bitmap, plain -> asStored(plain, work));
    }

    static <T> T asStored(Bitmap bitmap, Function<Raster, T> work) {
        PixelType type = bitmap.type();
        return bitmap.lend(dib -> work.apply(new Raster(dib, type)));
    }

    /** A mask must have the source's size. */
    static <T> T withMask(Bitmap source, Operand mask, Function<Raster, T> work) {
        try (Bitmap opened = mask.open()) {
            requireSameSize(source, opened, "mask " + mask);
            return with(opened, work);
        }
    }

    static void requireSameSize(Bitmap source, Bitmap other, String name) {
        if (other.width() != source.width() || other.height() != source.height()) {
            throw new IllegalArgumentException("the " + name + " is " + other.width() + "x" + other.height()
                    + ", but the image is " + source.width() + "x" + source.height() + "; resize one of them");
        }
    }

    /** The type of a colour model that loses least of the depth. Only floats hold colours in 32 bits. */
    static PixelType colorType(ColorModel model, SampleType depth) {
        return model.at(depth == SampleType.UINT32 || depth == SampleType.INT32 ? SampleType.FLOAT : depth);
    }
}
