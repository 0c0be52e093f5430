package dev.fimg.desktop;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.util.Arrays;

/** Copies a raster of any layout into a bitmap, a sample at a time, and scales the samples to the bitmap's depth. */
final class SampleCopy {
    private final ColorModel model;
    private final int bands;
    private final int channels;
    private final boolean floating;
    private final double white;
    private final double[] whites;

    private SampleCopy(ColorModel model, PixelType type) {
        this.model = model;
        bands = model.getNumComponents();
        channels = type.channels();
        floating = isFloating(model);
        white = floating ? 1 : Math.scalb(1.0, type.bitsPerPixel() / channels) - 1;
        whites = new double[bands];
        Arrays.setAll(
                whites,
                band -> floating
                        ? 1
                        : model.getTransferType() == DataBuffer.TYPE_SHORT
                                ? Short.MAX_VALUE
                                : Math.scalb(1.0, model.getComponentSize(band)) - 1);
    }

    static boolean isFloating(ColorModel model) {
        return model.getTransferType() == DataBuffer.TYPE_FLOAT || model.getTransferType() == DataBuffer.TYPE_DOUBLE;
    }

    static void copy(BufferedImage image, Bitmap bitmap) {
        PixelType type = bitmap.type();
        boolean asStored =
                type.isIndexed() || type == PixelType.INT16 || type == PixelType.RGB555 || type == PixelType.RGB565;
        SampleCopy scaling = new SampleCopy(image.getColorModel(), type);
        int width = image.getWidth();
        double[] from = new double[width * image.getRaster().getNumBands()];
        double[] to = asStored ? from : new double[width * type.channels()];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getPixels(0, y, width, 1, from);
            for (int x = 0; x < width && !asStored; x++) {
                scaling.convert(from, to, x);
            }
            bitmap.writeSamples(y, 1, to);
        }
    }

    private void convert(double[] from, double[] to, int x) {
        double alpha = model.hasAlpha() ? unit(from, x, bands - 1) : 1;
        int colors = model.getNumColorComponents();
        for (int channel = 0; channel < (model.hasAlpha() ? 3 : channels); channel++) {
            double value = unit(from, x, colors == 1 ? 0 : channel);
            if (model.isAlphaPremultiplied()) {
                value = alpha == 0 ? 0 : value / alpha;
            }
            to[x * channels + channel] = floating && model.getColorSpace().isCS_sRGB() ? linear(value) : value * white;
        }
        if (model.hasAlpha()) {
            to[x * channels + 3] = alpha * white;
        }
    }

    private double unit(double[] samples, int x, int band) {
        double sample = samples[x * bands + band];
        boolean wrapped = sample < 0 && model.getTransferType() == DataBuffer.TYPE_INT;
        return (wrapped ? sample + 0x1p32 : sample) / whites[band];
    }

    private static double linear(double srgb) {
        return srgb <= 0.04045 ? srgb / 12.92 : Math.pow((srgb + 0.055) / 1.055, 2.4);
    }
}
