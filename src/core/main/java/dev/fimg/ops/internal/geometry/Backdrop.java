package dev.fimg.ops.internal.geometry;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.ops.internal.Plain;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/** The colour around an image, stored as one of its pixels. */
final class Backdrop {
    private final ByteBuffer pixel;

    private Backdrop(Bitmap like, int argb) {
        try (Bitmap one = Bitmap.allocate(1, 1, like.type())) {
            like.palette().ifPresent(one::setPalette);
            one.setArgb(0, 0, argb);
            pixel = one.lend(dib -> {
                ByteBuffer row = new Raster(dib, one.type()).plane().row(0);
                return ByteBuffer.allocate(row.capacity()).order(row.order()).put(0, row, 0, row.capacity());
            });
        }
    }

    /**
     * Runs the work on the source, converted if its type cannot hold the colour. With no colour given, it is
     * transparent for an image that has alpha, and otherwise white.
     */
    static <T> T around(Bitmap source, OptionalInt color, BiFunction<Bitmap, Backdrop, T> work) {
        int argb = color.orElse(ColorModel.of(source) == ColorModel.RGBA ? 0 : Colors.WHITE);
        OptionalInt listed = Arrays.stream(
                        source.palette().map(Palette::toArray).orElse(new int[0]))
                .filter(entry -> entry == argb || Argb.alpha(entry | argb) == 0)
                .findFirst();
        return listed.isPresent()
                ? work.apply(source, new Backdrop(source, listed.getAsInt()))
                : Plain.samples(
                        source,
                        plain -> Plain.as(
                                plain,
                                holding(plain.type(), argb),
                                wide -> work.apply(wide, new Backdrop(wide, argb))));
    }

    private static PixelType holding(PixelType type, int argb) {
        // No colour type has 32-bit integers, and floats come nearest.
        SampleType depth = type.bitsPerPixel() / type.channels() > 16 ? SampleType.FLOAT : SampleType.of(type);
        if (Argb.alpha(argb) < 255) {
            return ColorModel.RGBA.at(depth);
        }
        boolean grey = Argb.red(argb) == Argb.green(argb) && Argb.green(argb) == Argb.blue(argb);
        return grey || ColorModel.of(type) != ColorModel.GREY ? type : ColorModel.RGB.at(depth);
    }

    /** A row of one pixel. */
    ByteBuffer pixel() {
        return pixel;
    }

    void fill(Plane plane) {
        ByteBuffer first = plane.row(0);
        for (int x = 0; x < plane.width(); x++) {
            plane.copyPixel(pixel, 0, first, x);
        }
        for (int y = 1; y < plane.height(); y++) {
            plane.row(y).put(0, first, 0, first.capacity());
        }
    }
}
