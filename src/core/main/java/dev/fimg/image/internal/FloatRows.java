package dev.fimg.image.internal;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads and writes runs of pixels of any type as R, G, B, A floats with white at 1. One thread uses it. */
public final class FloatRows {
    private final Raster raster;
    private final SampleType samples;
    private final ColorModel model;
    private final boolean linear;
    private final int channels;
    private final double range;
    private final @Nullable ArgbRows shallow;
    private int[] argb = {};
    private double[] stored = {};

    /** The floats are {@code linear} light, or else carry the sRGB curve, whichever way the raster stores them. */
    public FloatRows(Raster raster, boolean linear) {
        this.raster = raster;
        this.linear = linear;
        samples = SampleType.of(raster.type());
        model = ColorModel.of(raster.type());
        channels = raster.type().channels();
        range = samples.white - samples.black;
        shallow = ArgbRows.holds(raster.type()) ? new ArgbRows(raster) : null;
    }

    /** Fills {@code rgba} from {@code left} on. */
    public void read(int left, int y, float[] rgba) {
        if (shallow != null) {
            shallow.read(left, y, argbFor(rgba));
            if (linear) {
                lightFromArgb(argb, rgba);
            } else {
                fromArgb(argb, rgba);
            }
            return;
        }
        samples.get(raster.plane().row(y), left * channels, storedFor(rgba), stored.length);
        for (int i = 0, at = 0; i < rgba.length; i += 4, at += channels) {
            readPixel(at, rgba, i);
        }
        changeCurve(rgba, samples.isLinear(), linear);
    }

    /** Stores all of {@code rgba} from {@code left} on, and may change the array. */
    public void write(int left, int y, float[] rgba) {
        if (shallow != null) {
            if (linear) {
                lightToArgb(rgba, argbFor(rgba));
            } else {
                toArgb(rgba, argbFor(rgba));
            }
            shallow.write(left, y, argb);
            return;
        }
        changeCurve(rgba, linear, samples.isLinear());
        storedFor(rgba);
        for (int i = 0, at = 0; i < rgba.length; i += 4, at += channels) {
            writePixel(at, rgba, i);
        }
        samples.put(raster.plane().row(y), left * channels, stored, stored.length);
    }

    private int[] argbFor(float[] rgba) {
        argb = argb.length == rgba.length / 4 ? argb : new int[rgba.length / 4];
        return argb;
    }

    private double[] storedFor(float[] rgba) {
        int count = rgba.length / 4 * channels;
        stored = stored.length == count ? stored : new double[count];
        return stored;
    }

    private void readPixel(int at, float[] rgba, int i) {
        if (model == ColorModel.GREY) {
            rgba[i] = channels == 2 ? (float) Math.hypot(stored[at], stored[at + 1]) : get(at);
            rgba[i + 1] = rgba[i];
            rgba[i + 2] = rgba[i];
        } else if (model == ColorModel.CMYK) {
            for (int channel = 0; channel < 3; channel++) {
                rgba[i + channel] = (1 - get(at + channel)) * (1 - get(at + 3));
            }
        } else {
            rgba[i] = get(at);
            rgba[i + 1] = get(at + 1);
            rgba[i + 2] = get(at + 2);
        }
        rgba[i + 3] = model == ColorModel.RGBA ? get(at + 3) : 1;
    }

    private void writePixel(int at, float[] rgba, int i) {
        if (model == ColorModel.GREY) {
            set(at + channels - 1, 0);
            set(at, luma(rgba, i));
        } else if (model == ColorModel.CMYK) {
            float brightest = Math.max(rgba[i], Math.max(rgba[i + 1], rgba[i + 2]));
            for (int channel = 0; channel < 3; channel++) {
                set(at + channel, brightest <= 0 ? 0 : 1 - rgba[i + channel] / brightest);
            }
            set(at + 3, 1 - brightest);
        } else {
            set(at, rgba[i]);
            set(at + 1, rgba[i + 1]);
            set(at + 2, rgba[i + 2]);
            if (channels == 4) {
                set(at + 3, rgba[i + 3]);
            }
        }
    }

    private float get(int index) {
        return (float) ((stored[index] - samples.black) / range);
    }

    private void set(int index, float value) {
        stored[index] = samples.black + value * range;
    }

    private static void lightFromArgb(int[] argb, float[] rgba) {
        for (int i = 0; i < argb.length; i++) {
            rgba[i * 4] = SrgbLevels.lightOf(Argb.red(argb[i]));
            rgba[i * 4 + 1] = SrgbLevels.lightOf(Argb.green(argb[i]));
            rgba[i * 4 + 2] = SrgbLevels.lightOf(Argb.blue(argb[i]));
            rgba[i * 4 + 3] = Argb.alpha(argb[i]) / 255f;
        }
    }

    private static void lightToArgb(float[] rgba, int[] argb) {
        for (int i = 0; i < argb.length; i++) {
            argb[i] = Argb.of(
                    scale(rgba[i * 4 + 3], 255),
                    SrgbLevels.levelOf(rgba[i * 4]),
                    SrgbLevels.levelOf(rgba[i * 4 + 1]),
                    SrgbLevels.levelOf(rgba[i * 4 + 2]));
        }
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
            DoubleUnaryOperator curve = toLinear ? SrgbLevels::toLinear : SrgbLevels::toCurved;
            for (int i = 0; i < rgba.length; i++) {
                rgba[i] = (i & 3) == 3 ? rgba[i] : (float) curve.applyAsDouble(rgba[i]);
            }
        }
    }
}
