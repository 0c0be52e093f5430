package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Operand;
import java.util.function.Function;

/** Lends the pixels of an op's images as grey, RGB or RGBA. */
public final class Rasters {
    private Rasters() {}

    public static <T> T with(Bitmap bitmap, Function<Raster, T> work) {
        return Plain.colors(bitmap, plain -> asStored(plain, work));
    }

    public static <T> T asStored(Bitmap bitmap, Function<Raster, T> work) {
        PixelType type = bitmap.type();
        return bitmap.lend(dib -> work.apply(new Raster(dib, type)));
    }

    /** A mask must have the source's size. */
    public static <T> T withMask(Bitmap source, Operand mask, Function<Raster, T> work) {
        try (Bitmap opened = mask.open()) {
            requireSameSize(source, "the mask " + mask, opened, "resize one of them");
            return with(opened, work);
        }
    }

    public static void requireSameSize(Bitmap source, String what, Bitmap other, String remedy) {
        if (other.width() != source.width() || other.height() != source.height()) {
            throw new IllegalArgumentException(what + " is " + other.width() + "x" + other.height() + ", not "
                    + source.width() + "x" + source.height() + " as the image is; " + remedy);
        }
    }

    /** The type of a colour model that loses least of the depth. Only floats hold colours in 32 bits. */
    public static PixelType colorType(ColorModel model, SampleType depth) {
        return model.at(depth == SampleType.UINT32 || depth == SampleType.INT32 ? SampleType.FLOAT : depth);
    }
}
