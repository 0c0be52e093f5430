package dev.fimg.ops.internal.paint;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.Conversions;
import dev.fimg.ops.internal.Plain;
import dev.fimg.ops.internal.Rasters;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.function.Function;

/** The copy of an image that an op paints on, and the type that it needs. */
public final class Canvas {
    private Canvas() {}

    /** Whether the same bits mean the same colour in both. */
    public static boolean storedAlike(Bitmap one, Bitmap other) {
        return one.type() == other.type() && one.palette().equals(other.palette());
    }

    /** The least of grey, RGB and RGBA, at the source's depth, that holds its colours and those of a model. */
    static PixelType typeFor(Bitmap source, ColorModel added) {
        if (source.type() == PixelType.COMPLEX) {
            throw new IllegalArgumentException(
                    "complex pixels have no colour; apply type=double first, for their magnitude");
        }
        ColorModel model = union(ColorModel.of(source), added);
        if (model == ColorModel.of(source.type()) && model == ColorModel.GREY) {
            return source.type();
        }
        return Rasters.colorType(model, SampleType.of(source.type()));
    }

    static ColorModel union(ColorModel one, ColorModel other) {
        if (one == ColorModel.RGBA || other == ColorModel.RGBA) {
            return ColorModel.RGBA;
        }
        return one == ColorModel.GREY && other == ColorModel.GREY ? ColorModel.GREY : ColorModel.RGB;
    }

    /** A copy of the source in the given type, changed by {@code paint}. */
    static Bitmap paint(Bitmap source, PixelType type, Consumer<Raster> paint) {
        if (source.type() == type) {
            return Inheritance.derive(source, (from, to) -> {
                for (int y = 0; y < to.height(); y++) {
                    to.plane().row(y).put(from.plane().row(y));
                }
                paint.accept(to);
            });
        }
        Bitmap converted = Conversions.convert(source, type);
        try {
            return Rasters.asStored(converted, raster -> {
                paint.accept(raster);
                return converted;
            });
        } catch (RuntimeException | Error e) {
            converted.close();
            throw e;
        }
    }

    /** Runs {@code work} on a bitmap's pixels, converted if they have another type. */
    static <T> T read(Bitmap bitmap, PixelType type, Function<Raster, T> work) {
        return Plain.as(bitmap, type, converted -> Rasters.asStored(converted, work));
    }

    /** The bytes of a run of pixels, for a type of whole bytes. */
    static ByteBuffer span(Raster raster, int y, int left, int count) {
        int size = raster.type().bitsPerPixel() / 8;
        return raster.plane().row(y).slice(left * size, count * size).order(ByteOrder.nativeOrder());
    }

    /** The channels before alpha. */
    static int colors(PixelType type) {
        return type.hasAlpha() ? 3 : type.channels();
    }
}
