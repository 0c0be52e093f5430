package dev.fimg.vision;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.simple.SimpleMatrix;

/**
 * Copies bitmaps to and from EJML's matrices. The pixel at (x, y) is the element at row y and column x, and its value
 * is the sample as it is stored: 200 in GREY8 is 200, and an indexed pixel is its index.
 */
public final class Matrices {
    private Matrices() {}

    /**
     * The samples of a bitmap with one channel. A COMPLEX bitmap gives a complex matrix.
     *
     * @throws IllegalArgumentException if it is in colour
     */
    public static SimpleMatrix of(Bitmap bitmap) {
        PixelType type = bitmap.type();
        if (type.channels() > 1 && type != PixelType.COMPLEX) {
            throw new IllegalArgumentException(bitmap + " has " + type.channels()
                    + " channels; choose one with Matrices.of(bitmap, channel),"
                    + " or apply Convert.to(PixelType.GREY8)");
        }
        double[] samples = elements(bitmap, type.channels());
        bitmap.readSamples(0, bitmap.height(), samples);
        if (type != PixelType.COMPLEX) {
            return SimpleMatrix.wrap(DMatrixRMaj.wrap(bitmap.height(), bitmap.width(), samples));
        }
        ZMatrixRMaj complex = new ZMatrixRMaj(0, 0);
        complex.setData(samples);
        complex.reshape(bitmap.height(), bitmap.width());
        return SimpleMatrix.wrap(complex);
    }

    /** The samples of one channel, counted from 0 as in {@link Bitmap#sample}: R, G, B, A. */
    public static SimpleMatrix of(Bitmap bitmap, int channel) {
        int channels = bitmap.type().channels();
        if (channel < 0 || channel >= channels) {
            throw new IllegalArgumentException(
                    "the channel of " + bitmap + " must be 0 to " + (channels - 1) + ", was " + channel);
        }
        int width = bitmap.width();
        int height = bitmap.height();
        double[] samples = elements(bitmap, 1);
        double[] row = new double[Math.multiplyExact(width, channels)];
        for (int y = 0; y < height; y++) {
            bitmap.readSamples(y, 1, row);
            for (int x = 0; x < width; x++) {
                samples[y * width + x] = row[x * channels + channel];
            }
        }
        return SimpleMatrix.wrap(DMatrixRMaj.wrap(height, width, samples));
    }

    /**
     * A new bitmap with one channel, or a COMPLEX one, which the caller closes. Integer types round each element and
     * clamp it to their range, and store NaN as 0.
     */
    public static Bitmap toBitmap(SimpleMatrix matrix, PixelType type) {
        if (type != PixelType.COMPLEX) {
            return toBitmap(List.of(matrix), type);
        }
        return toBitmap(
                matrix.getType().isReal()
                        ? List.of(matrix, matrix.createLike())
                        : List.of(matrix.real(), matrix.imaginary()),
                type);
    }

    /** A new bitmap from a real matrix for each channel of {@code type}, rounded and clamped likewise. */
    public static Bitmap toBitmap(List<SimpleMatrix> channels, PixelType type) {
        requireChannels(channels, type);
        int count = channels.size();
        int width = channels.get(0).getNumCols();
        int height = channels.get(0).getNumRows();
        double[] row = new double[Math.multiplyExact(width, count)];
        Bitmap bitmap = Bitmap.allocate(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int channel = 0; channel < count; channel++) {
                SimpleMatrix matrix = channels.get(channel);
                for (int x = 0; x < width; x++) {
                    row[x * count + channel] = matrix.get(y, x);
                }
            }
            bitmap.writeSamples(y, 1, row);
        }
        return bitmap;
    }

    private static void requireChannels(List<SimpleMatrix> channels, PixelType type) {
        if (channels.size() != type.channels()) {
            throw new IllegalArgumentException(type + " takes a list of " + type.channels()
                    + ", one matrix for each channel, but got " + channels.size());
        }
        for (SimpleMatrix matrix : channels) {
            if (!matrix.getType().isReal()) {
                throw new IllegalArgumentException("a channel cannot hold a complex matrix;"
                        + " take its real() or its magnitude(), or make a COMPLEX bitmap of it alone");
            }
            if (!shape(matrix).equals(shape(channels.get(0)))) {
                throw new IllegalArgumentException("the channels must have one size, but have " + shape(channels.get(0))
                        + " and " + shape(matrix));
            }
        }
    }

    private static String shape(SimpleMatrix matrix) {
        return matrix.getNumRows() + " rows of " + matrix.getNumCols();
    }

    private static double[] elements(Bitmap bitmap, int perPixel) {
        long count = (long) bitmap.width() * bitmap.height() * perPixel;
        if (count > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException(bitmap + " has more samples than a matrix holds; take a view of it");
        }
        return new double[(int) count];
    }
}
