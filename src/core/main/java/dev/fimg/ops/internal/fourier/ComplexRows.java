package dev.fimg.ops.internal.fourier;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.Plain;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Reads rows of any plain type as complex numbers, real part first. A picture gives real numbers: its stored luma over
 * white, with black at 0 and white at 1. One thread uses it.
 */
final class ComplexRows {
    private final Raster raster;
    private final SampleType samples;
    private final SampleRows rows;
    private final double[] stored;

    ComplexRows(Raster raster) {
        this.raster = raster;
        samples = SampleType.of(raster.type());
        rows = new SampleRows(raster);
        stored = rows.newRow();
    }

    /** A bitmap of the source's size and the given type, which {@code paint} makes from the source's numbers. */
    static Bitmap derive(Bitmap source, PixelType type, BiConsumer<ComplexRows, Raster> paint) {
        Function<Bitmap, Bitmap> work = plain -> Inheritance.derive(
                plain, plain.width(), plain.height(), type, (from, to) -> paint.accept(new ComplexRows(from), to));
        return source.type() == PixelType.COMPLEX ? work.apply(source) : Plain.colors(source, work);
    }

    /** The numbers in a row of complex or double pixels. */
    static DoubleBuffer numbers(Raster raster, int y) {
        return raster.plane().row(y).asDoubleBuffer();
    }

    boolean isReal() {
        return raster.type() != PixelType.COMPLEX;
    }

    double[] newRow() {
        return new double[2 * raster.width()];
    }

    void read(int y, double[] row) {
        if (isReal()) {
            Arrays.fill(row, 0);
            readReal(y, row, 0);
        } else {
            numbers(raster, y).get(row);
        }
    }

    /** Puts a row of a picture in the real parts, at offset 0, or in the imaginary ones, at 1. */
    void readReal(int y, double[] row, int offset) {
        rows.read(y, stored);
        int channels = raster.type().channels();
        double black = samples.black;
        double scale = 1 / (samples.white - black);
        for (int at = 0, i = offset; at < stored.length; at += channels, i += 2) {
            double luma = channels == 1
                    ? stored[at]
                    : 0.2126 * stored[at] + 0.7152 * stored[at + 1] + 0.0722 * stored[at + 2];
            row[i] = channels == 4 ? overWhite(luma * scale, stored[at + 3] * scale) : (luma - black) * scale;
        }
    }

    private static double overWhite(double value, double alpha) {
        return alpha >= 1 ? value : alpha > 0 ? value * alpha + 1 - alpha : 1;
    }
}
