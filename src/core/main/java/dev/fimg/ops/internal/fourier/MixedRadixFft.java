package dev.fimg.ops.internal.fourier;

import java.util.Arrays;

/**
 * Stockham's FFT, for a length of small factors. It makes one pass for each, between two arrays, and needs no
 * reordering.
 */
final class MixedRadixFft implements Fft {
    /** A pass costs in proportion to its factor. Beyond this one, Bluestein's way is cheaper. */
    private static final int LARGEST_FACTOR = 61;

    private final int length;
    private final int lanes;
    private final double[] cos;
    private final double[] sin;
    private final double[] spare;

    MixedRadixFft(int length, int lanes) {
        this.length = length;
        this.lanes = lanes;
        cos = new double[length];
        sin = new double[length];
        Arrays.setAll(cos, i -> Math.cos(-2 * Math.PI * i / length));
        Arrays.setAll(sin, i -> Math.sin(-2 * Math.PI * i / length));
        spare = new double[2 * length * lanes];
    }

    static boolean takes(int length) {
        return length == 1 || (radix(length) > 1 && takes(length / radix(length)));
    }

    /** The factor for the next pass, or 1 if there is no small one. */
    private static int radix(int length) {
        if (length % 4 == 0) {
            return 4;
        }
        for (int factor = 2; factor <= LARGEST_FACTOR; factor++) {
            if (length % factor == 0) {
                return factor;
            }
        }
        return 1;
    }

    @Override
    public void transform(double[] values) {
        double[] from = values;
        double[] to = spare;
        for (int done = 1; done < length; ) {
            int radix = radix(length / done);
            switch (radix) {
                case 2 -> passOfTwo(from, to, done);
                case 4 -> passOfFour(from, to, done);
                default -> oddPass(from, to, done, radix);
            }
            double[] emptied = from;
            from = to;
            to = emptied;
            done *= radix;
        }
        System.arraycopy(from, 0, values, 0, values.length);
    }

    /**
     * In each pass, {@code done} is the product of the factors so far. A run is the numbers that share their twiddle
     * factors; a butterfly reads from equal parts of one array, and writes to neighbouring runs of the other.
     */
    private void passOfTwo(double[] from, double[] to, int done) {
        int run = 2 * lanes * done;
        int part = from.length / 2;
        for (int start = 0, turn = 0; start < part; start += run, turn += done) {
            for (int in = start, out = 2 * start; in < start + run; in += 2, out += 2) {
                to[out] = from[in] + from[in + part];
                to[out + 1] = from[in + 1] + from[in + part + 1];
                putTurned(to, out + run, from[in] - from[in + part], from[in + 1] - from[in + part + 1], turn);
            }
        }
    }

    private void passOfFour(double[] from, double[] to, int done) {
        int run = 2 * lanes * done;
        int part = from.length / 4;
        for (int start = 0, turn = 0; start < part; start += run, turn += done) {
            double cos1 = cos[turn];
            double sin1 = sin[turn];
            double cos2 = cos[2 * turn];
            double sin2 = sin[2 * turn];
            double cos3 = cos[3 * turn];
            double sin3 = sin[3 * turn];
            for (int in = start, out = 4 * start; in < start + run; in += 2, out += 2) {
                double evenSumRe = from[in] + from[in + 2 * part];
                double evenGapRe = from[in] - from[in + 2 * part];
                double evenSumIm = from[in + 1] + from[in + 2 * part + 1];
                double evenGapIm = from[in + 1] - from[in + 2 * part + 1];
                double oddSumRe = from[in + part] + from[in + 3 * part];
                double oddGapRe = from[in + part] - from[in + 3 * part];
                double oddSumIm = from[in + part + 1] + from[in + 3 * part + 1];
                double oddGapIm = from[in + part + 1] - from[in + 3 * part + 1];
                to[out] = evenSumRe + oddSumRe;
                to[out + 1] = evenSumIm + oddSumIm;
                double re = evenGapRe + oddGapIm;
                double im = evenGapIm - oddGapRe;
                to[out + run] = re * cos1 - im * sin1;
                to[out + run + 1] = re * sin1 + im * cos1;
                re = evenSumRe - oddSumRe;
                im = evenSumIm - oddSumIm;
                to[out + 2 * run] = re * cos2 - im * sin2;
                to[out + 2 * run + 1] = re * sin2 + im * cos2;
                re = evenGapRe - oddGapIm;
                im = evenGapIm + oddGapRe;
                to[out + 3 * run] = re * cos3 - im * sin3;
                to[out + 3 * run + 1] = re * sin3 + im * cos3;
            }
        }
    }

    /**
     * Terms {@code k} and {@code radix - k} share their cosines and sines, which saves three quarters of the products.
     */
    private void oddPass(double[] from, double[] to, int done, int radix) {
        int run = 2 * lanes * done;
        int part = from.length / radix;
        int half = radix / 2;
        double[] roots = new double[2 * half * half];
        for (int i = 0; i < half * half; i++) {
            int turn = (i / half + 1) * (i % half + 1) % radix * (length / radix);
            roots[2 * i] = cos[turn];
            roots[2 * i + 1] = sin[turn];
        }
        double[] pairs = new double[4 * half];
        for (int start = 0, turn = 0; start < part; start += run, turn += done) {
            for (int in = start, out = radix * start; in < start + run; in += 2, out += 2) {
                double totalRe = from[in];
                double totalIm = from[in + 1];
                for (int i = 0, low = in + part, high = in + (radix - 1) * part;
                        low < high;
                        i += 4, low += part, high -= part) {
                    pairs[i] = from[low] + from[high];
                    pairs[i + 1] = from[low + 1] + from[high + 1];
                    pairs[i + 2] = from[low] - from[high];
                    pairs[i + 3] = from[low + 1] - from[high + 1];
                    totalRe += pairs[i];
                    totalIm += pairs[i + 1];
                }
                to[out] = totalRe;
                to[out + 1] = totalIm;
                for (int k = 1, root = 0; k <= half; k++) {
                    double evenRe = from[in];
                    double evenIm = from[in + 1];
                    double oddRe = 0;
                    double oddIm = 0;
                    for (int i = 0; i < pairs.length; i += 4, root += 2) {
                        evenRe += pairs[i] * roots[root];
                        evenIm += pairs[i + 1] * roots[root];
                        oddIm += pairs[i + 2] * roots[root + 1];
                        oddRe -= pairs[i + 3] * roots[root + 1];
                    }
                    putTurned(to, out + k * run, evenRe + oddRe, evenIm + oddIm, k * turn);
                    putTurned(to, out + (radix - k) * run, evenRe - oddRe, evenIm - oddIm, (radix - k) * turn);
                }
            }
        }
    }

    private void putTurned(double[] to, int at, double re, double im, int turn) {
        to[at] = re * cos[turn] - im * sin[turn];
        to[at + 1] = re * sin[turn] + im * cos[turn];
    }
}
