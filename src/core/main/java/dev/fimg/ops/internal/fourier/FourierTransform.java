package dev.fimg.ops.internal.fourier;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Raster;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** The Fourier transform of an image: of its rows, and then of its columns, in the result's own memory. */
public final class FourierTransform {
    /** The tables and the working rows are on the heap, and take up to 250 bytes for each pixel of a side. */
    private static final int LONGEST_SIDE = 1 << 20;

    /** Columns go in bands, which use whole cache lines and yet stay in the cache. */
    private static final int WIDEST_BAND = 8;

    private static final int PIXELS_IN_BAND = 1 << 15;

    private final ComplexRows source;
    private final DoubleBuffer[] rows;
    private final int width;
    private final int height;

    private FourierTransform(ComplexRows source, Raster target) {
        this.source = source;
        width = target.width();
        height = target.height();
        rows = new DoubleBuffer[height];
        Arrays.setAll(rows, y -> ComplexRows.numbers(target, y));
    }

    /** Divided by the number of pixels. */
    public static Bitmap forward(Bitmap source) {
        return run(source, FourierTransform::fillForward);
    }

    public static Bitmap inverse(Bitmap source) {
        return run(source, FourierTransform::fillInverse);
    }

    private static Bitmap run(Bitmap source, Consumer<FourierTransform> direction) {
        if (Math.max(source.width(), source.height()) > LONGEST_SIDE) {
            throw new IllegalArgumentException("a Fourier transform takes sides of at most " + LONGEST_SIDE
                    + " pixels, not " + source.width() + "x" + source.height() + "; crop or resize the image first");
        }
        return ComplexRows.derive(
                source, PixelType.COMPLEX, (from, to) -> direction.accept(new FourierTransform(from, to)));
    }

    private void fillForward() {
        double scale = 1 / ((double) width * height);
        if (source.isReal()) {
            transformRealRows();
            transformColumns(width / 2 + 1, scale, scale);
            mirrorLeftHalf();
        } else {
            transformRows(1);
            transformColumns(width, scale, scale);
        }
    }

    /** A forward transform between two conjugations is the inverse. */
    private void fillInverse() {
        transformRows(-1);
        transformColumns(width, 1, -1);
    }

    private void transformRows(double imaginaryScale) {
        Fft fft = Fft.of(width, 1);
        double[] row = source.newRow();
        for (int y = 0; y < height; y++) {
            source.read(y, row);
            scale(row, 1, imaginaryScale);
            fft.transform(row);
            rows[y].put(0, row);
        }
    }

    /** Two real rows go through one transform, and their symmetry parts them again. Only the left half is stored. */
    private void transformRealRows() {
        Fft fft = Fft.of(width, 1);
        double[] both = source.newRow();
        double[] upper = new double[2 * (width / 2 + 1)];
        double[] lower = new double[upper.length];
        for (int y = 0; y < height; y += 2) {
            int next = Math.min(y + 1, height - 1);
            source.readReal(y, both, 0);
            source.readReal(next, both, 1);
            fft.transform(both);
            for (int i = 0; i < upper.length; i += 2) {
                int opposite = i == 0 ? 0 : both.length - i;
                upper[i] = (both[i] + both[opposite]) * 0.5;
                upper[i + 1] = (both[i + 1] - both[opposite + 1]) * 0.5;
                lower[i] = (both[i + 1] + both[opposite + 1]) * 0.5;
                lower[i + 1] = (both[opposite] - both[i]) * 0.5;
            }
            rows[next].put(0, lower);
            rows[y].put(0, upper);
        }
    }

    private void transformColumns(int count, double realScale, double imaginaryScale) {
        int lanes = Math.max(1, Math.min(Math.min(count, WIDEST_BAND), PIXELS_IN_BAND / height));
        Fft fft = Fft.of(height, lanes);
        double[] band = new double[2 * lanes * height];
        for (int left = 0; left < count; left += lanes) {
            int numbers = 2 * Math.min(lanes, count - left);
            for (int y = 0; y < height; y++) {
                rows[y].get(2 * left, band, 2 * lanes * y, numbers);
            }
            fft.transform(band);
            scale(band, realScale, imaginaryScale);
            for (int y = 0; y < height; y++) {
                rows[y].put(2 * left, band, 2 * lanes * y, numbers);
            }
        }
    }

    /** In the transform of real numbers, opposite frequencies are conjugates. */
    private void mirrorLeftHalf() {
        double[] left = new double[2 * ((width - 1) / 2)];
        double[] right = new double[left.length];
        for (int y = 0; y < height; y++) {
            rows[(height - y) % height].get(2, left);
            for (int i = 0; i < right.length; i += 2) {
                right[i] = left[left.length - 2 - i];
                right[i + 1] = -left[left.length - 1 - i];
            }
            rows[y].put(2 * width - right.length, right);
        }
    }

    private static void scale(double[] numbers, double real, double imaginary) {
        for (int i = 0; i < numbers.length; i += 2) {
            numbers[i] *= real;
            numbers[i + 1] *= imaginary;
        }
    }
}
