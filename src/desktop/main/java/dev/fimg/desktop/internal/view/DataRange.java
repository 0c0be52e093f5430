package dev.fimg.desktop.internal.view;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The finite values of a bitmap that holds numbers and not light, which are spread from black to white. */
record DataRange(double low, double high, double mean) {
    private static final Set<PixelType> INTEGERS = EnumSet.of(PixelType.INT16, PixelType.INT32, PixelType.UINT32);
    private static final Set<PixelType> REALS = EnumSet.of(PixelType.FLOAT, PixelType.DOUBLE);

    /** Empty for a picture, and where there is nothing to spread. */
    static Optional<DataRange> of(Bitmap bitmap) {
        PixelType type = bitmap.type();
        if (!INTEGERS.contains(type) && !REALS.contains(type) && type != PixelType.COMPLEX) {
            return Optional.empty();
        }
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        double[] row = new double[bitmap.width() * type.channels()];
        for (int y = 0; y < bitmap.height(); y++) {
            readValues(bitmap, y, row);
            for (int x = 0, width = bitmap.width(); x < width; x++) {
                if (Double.isFinite(row[x])) {
                    values.accept(row[x]);
                }
            }
        }
        return Optional.of(new DataRange(values.getMin(), values.getMax(), values.getAverage()))
                .filter(range -> range.low < range.high && !(REALS.contains(type) && range.looksLikeLight()));
    }

    /** From 0 to 1, give or take the overshoot of a filter, and not all but black. */
    private boolean looksLikeLight() {
        return high >= 0.01 && high <= 1.25 && low >= -high / 8;
    }

    /** Not-a-number is black. */
    void shade(Bitmap bitmap, int[] argb) {
        int width = bitmap.width();
        boolean complex = bitmap.type() == PixelType.COMPLEX;
        double black = level(low, complex);
        double span = level(high, complex) - black;
        double[] row = new double[width * bitmap.type().channels()];
        for (int y = 0; y < bitmap.height(); y++) {
            readValues(bitmap, y, row);
            for (int x = 0; x < width; x++) {
                long grey = Math.round((level(row[x], complex) - black) / span * 255);
                argb[y * width + x] = 0xFF000000 | ((int) Math.max(0, Math.min(255, grey)) * 0x010101);
            }
        }
    }

    /** On a linear scale a spectrum is one white dot. Halving keeps the span of any two doubles finite. */
    private double level(double value, boolean complex) {
        return complex ? Math.log1p(value / mean) : value / 2;
    }

    private static void readValues(Bitmap bitmap, int y, double[] row) {
        bitmap.readSamples(y, 1, row);
        if (bitmap.type() == PixelType.COMPLEX) {
            for (int x = 0; x < row.length / 2; x++) {
                row[x] = Math.hypot(row[2 * x], row[2 * x + 1]);
            }
        }
    }
}
