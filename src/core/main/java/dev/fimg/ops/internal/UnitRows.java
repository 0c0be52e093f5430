package dev.fimg.ops.internal;

import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;

/**
 * Whole rows of grey, RGB or RGBA as four doubles a pixel: the stored values, with black at 0 and white at 1. A grey is
 * read into all three colours, and written from the first. One thread uses it.
 */
final class UnitRows {
    private final SampleRows rows;
    private final double[] stored;
    private final int channels;
    private final double black;
    private final double range;

    UnitRows(Raster raster) {
        SampleType samples = SampleType.of(raster.type());
        rows = new SampleRows(raster);
        stored = rows.newRow();
        channels = raster.type().channels();
        black = samples.black;
        range = samples.white - samples.black;
    }

    double[] newRow() {
        return new double[stored.length / channels * 4];
    }

    void read(int y, double[] rgba) {
        rows.read(y, stored);
        int step = channels == 1 ? 0 : 1;
        for (int i = 0, at = 0; i < rgba.length; i += 4, at += channels) {
            rgba[i] = (stored[at] - black) / range;
            rgba[i + 1] = (stored[at + step] - black) / range;
            rgba[i + 2] = (stored[at + 2 * step] - black) / range;
            rgba[i + 3] = channels == 4 ? stored[at + 3] / range : 1;
        }
    }

    void write(int y, double[] rgba) {
        for (int channel = 0; channel < channels; channel++) {
            for (int i = channel, at = channel; i < rgba.length; i += 4, at += channels) {
                stored[at] = black + rgba[i] * range;
            }
        }
        rows.write(y, stored);
    }

    /** The Rec. 709 luma of the pixel at {@code i}, over a grey. A grey pixel keeps its exact value. */
    static double brightness(double[] rgba, int i, double behind) {
        double green = rgba[i + 1];
        boolean grey = rgba[i] == green && rgba[i + 2] == green;
        double luma = grey ? green : 0.2126 * rgba[i] + 0.7152 * green + 0.0722 * rgba[i + 2];
        double alpha = rgba[i + 3];
        return alpha >= 1 ? luma : alpha > 0 ? luma * alpha + behind * (1 - alpha) : behind;
    }
}
