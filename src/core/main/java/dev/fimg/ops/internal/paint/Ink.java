package dev.fimg.ops.internal.paint;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.Rasters;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a shape or a region is painted with. */
public sealed interface Ink {
    /** A colour that is laid over what is there, by its alpha. */
    static Ink over(int argb) {
        return new Color(argb | Argb.OPAQUE, Argb.alpha(argb) / 255.0);
    }

    /** How far a pixel moves to this ink, from 0 to 1. */
    double strength();

    /** The least that shows it. */
    ColorModel model();

    /** Whether the image can take it with no change of type, even an indexed or packed one. */
    boolean fitsAsStored(Bitmap image);

    /** Makes a bitmap's first pixel this ink, at full strength. */
    void store(Bitmap pixel);

    /** One pixel of this ink, as the type stores it. */
    default ByteBuffer pixel(PixelType type, Optional<Palette> palette) {
        try (Bitmap pixel = Bitmap.allocate(1, 1, type)) {
            palette.ifPresent(pixel::setPalette);
            store(pixel);
            return Rasters.asStored(pixel, raster -> {
                ByteBuffer stored = raster.plane().row(0);
                return ByteBuffer.allocate(stored.capacity()).put(stored).order(ByteOrder.nativeOrder());
            });
        }
    }

    /** A colour, whose alpha is painted too. */
    record Color(int argb, double strength) implements Ink {
        @Override
        public ColorModel model() {
            if (Argb.alpha(argb) < 255) {
                return ColorModel.RGBA;
            }
            return Argb.red(argb) == Argb.green(argb) && Argb.green(argb) == Argb.blue(argb)
                    ? ColorModel.GREY
                    : ColorModel.RGB;
        }

        @Override
        public boolean fitsAsStored(Bitmap image) {
            return strength == 1
                    && image.palette().stream()
                            .flatMapToInt(palette -> IntStream.of(palette.toArray()))
                            .anyMatch(color -> color == argb);
        }

        @Override
        public void store(Bitmap pixel) {
            pixel.setArgb(0, 0, argb);
        }
    }

    /** A number, as samples store it. */
    record Value(double value) implements Ink {
        @Override
        public double strength() {
            return 1;
        }

        @Override
        public ColorModel model() {
            return ColorModel.GREY;
        }

        @Override
        public boolean fitsAsStored(Bitmap image) {
            return true;
        }

        @Override
        public void store(Bitmap pixel) {
            PixelType type = pixel.type();
            for (int channel = 0; channel < (type == PixelType.COMPLEX ? 1 : Canvas.colors(type)); channel++) {
                pixel.setSample(0, 0, channel, value);
            }
            if (type.hasAlpha()) {
                pixel.setSample(0, 0, 3, SampleType.of(type).white);
            }
        }
    }
}
