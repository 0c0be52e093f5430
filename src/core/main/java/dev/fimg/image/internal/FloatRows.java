package dev.fimg.image.internal;

import java.nio.ByteBuffer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads and writes runs of pixels of any type as R, G, B, A floats with white at 1. One thread uses it. */
public final class FloatRows {
    private final Raster raster;
    private final SampleType samples;
    private final ColorModel model;
    private final boolean linear;
    private final @Nullable ArgbRows shallow;

    /** The floats are {@code linear} light, or else carry the sRGB curve, whichever way the raster stores them. */
    public FloatRows(Raster raster, boolean linear) {
        this.raster = raster;
        this.linear = linear;
        samples = SampleType.of(raster.type());
        model = ColorModel.of(raster.type());
        shallow = ArgbRows.holds(raster.type()) ? new ArgbRows(raster) : null;
    }

    /** Fills {@code rgba} from {@code left} on. */
    public void read(int left, int y, float[] rgba) {
        if (shallow != null) {
            int[] argb = new int[rgba.length / 4];
            shallow.read(left, y, argb);
            fromArgb(argb, rgba);
        } else {
            ByteBuffer row = raster.plane().row(y);
            for (int i = 0; i < rgba.length; i += 4) {
                readPixel(row, (left + i / 4) * raster.type().channels(), rgba, i);
            }
        }
        changeCurve(rgba, samples.isLinear(), linear);
    }

    /** Stores all of {@code rgba} from {@code left} on, and may change the array. */
    public void write(int left, int y, float[] rgba) {
        changeCurve(rgba, linear, samples.isLinear());
        if (shallow != null) {
            int[] argb = new int[rgba.length / 4];
            toArgb(rgba, argb);
            shallow.write(left, y, argb);
        } else {
            ByteBuffer row = raster.plane().row(y);
            for (int i = 0; i < rgba.length; i += 4) {
                writePixel(row, (left + i / 4) * raster.type().channels(), rgba, i);
            }
        }
    }

    private void readPixel(ByteBuffer row, int at, float[] rgba, int i) {
        for (int channel = 0; channel < 3; channel++) {
            rgba[i + channel] = switch (model) {
                case GREY -> channel > 0 ? rgba[i] : grey(row, at);
                case RGB, RGBA -> get(row, at + channel);
                case CMYK -> (1 - get(row, at + channel)) * (1 - get(row, at + 3));
            };
        }
        rgba[i + 3] = model == ColorModel.RGBA ? get(row, at + 3) : 1;
    }

    private float grey(ByteBuffer row, int at) {
        boolean complex = raster.type().channels() == 2;
        return complex ? (float) Math.hypot(samples.get(row, at), samples.get(row, at + 1)) : get(row, at);
    }

    private void writePixel(ByteBuffer row, int at, float[] rgba, int i) {
        for (int channel = 0; channel < raster.type().channels(); channel++) {
            float value =
                    switch (model) {
                        case GREY -> channel == 0 ? luma(rgba, i) : 0;
                        case RGB, RGBA -> rgba[i + channel];
                        case CMYK -> ink(rgba, i, channel);
                    };
            samples.put(row, at + channel, samples.black + value * (samples.white - samples.black));
        }
    }

    private static float ink(float[] rgba, int i, int channel) {
        float brightest = Math.max(rgba[i], Math.max(rgba[i + 1], rgba[i + 2]));
        return channel == 3 ? 1 - brightest : brightest <= 0 ? 0 : 1 - rgba[i + channel] / brightest;
    }

    private float get(ByteBuffer row, int index) {
        return (float) ((samples.get(row, index) - samples.black) / (samples.white - samples.black));
    }

    /** Rec. 709, of the pixel at {@code i}. */
    public static float luma(float[] rgba, int i) {
        return (float) (0.2126 * rgba[i] + 0.7152 * rgba[i + 1] + 0.0722 * rgba[i + 2]);
    }

    public static void fromArgb(int[] argb, float[] rgba) {
        for (int i = 0; i < argb.length; i++) {
            rgba[i * 4] = Argb.red(argb[i]) / 255f;
            rgba[i * 4 + 1] = Argb.green(argb[i]) / 255f;
            rgba[i * 4 + 2] = Argb.blue(argb[i]) / 255f;
            rgba[i * 4 + 3] = Argb.alpha(argb[i]) / 255f;
        }
    }

    static void toArgb(float[] rgba, int[] argb) {
        for (int i = 0; i < argb.length; i++) {
            argb[i] = Argb.of(
                    scale(rgba[i * 4 + 3], 255),
                    scale(rgba[i * 4], 255),
                    scale(rgba[i * 4 + 1], 255),
                    scale(rgba[i * 4 + 2], 255));
        }
    }

    /** The nearest integer from 0 to {@code white}. */
    static int scale(float value, int white) {
        return value >= 1 ? white : value > 0 ? (int) (value * (double) white + 0.5) : 0;
    }

    /** Applies or undoes the sRGB curve on the colours; alpha has no curve. */
    public static void changeCurve(float[] rgba, boolean fromLinear, boolean toLinear) {
        if (fromLinear != toLinear) {
            DoubleUnaryOperator curve = toLinear
                    ? value -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4)
                    : value -> value <= 0.0031308 ? value * 12.92 : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
            for (int i = 0; i < rgba.length; i++) {
                rgba[i] = (i & 3) == 3 ? rgba[i] : (float) curve.applyAsDouble(rgba[i]);
            }
        }
    }
}
