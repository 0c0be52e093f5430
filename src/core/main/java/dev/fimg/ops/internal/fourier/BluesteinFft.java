package dev.fimg.ops.internal.fourier;

import java.util.Arrays;

/** The FFT of any length, as a convolution with a chirp, which is done at a longer length that has small factors. */
final class BluesteinFft implements Fft {
    private final int lanes;
    private final Fft longer;
    private final double[] chirp;
    private final double[] filter;
    private final double[] padded;

    BluesteinFft(int length, int lanes) {
        this.lanes = lanes;
        int size = easyLength(2 * length - 1);
        longer = new MixedRadixFft(size, lanes);
        padded = new double[2 * size * lanes];
        chirp = new double[2 * length];
        filter = new double[2 * size];
        for (int i = 0; i < length; i++) {
            // Whole turns are dropped in integers, since a large angle would lose precision.
            double angle = -Math.PI * (double) ((long) i * i % (2L * length)) / length;
            chirp[2 * i] = Math.cos(angle);
            chirp[2 * i + 1] = Math.sin(angle);
            for (int at : new int[] {i, (size - i) % size}) {
                filter[2 * at] = chirp[2 * i] / size;
                filter[2 * at + 1] = -chirp[2 * i + 1] / size;
            }
        }
        new MixedRadixFft(size, 1).transform(filter);
    }

    /** A power of two times at most 8. */
    private static int easyLength(int least) {
        int unit = Math.max(1, Integer.highestOneBit(least) / 4);
        return (least + unit - 1) / unit * unit;
    }

    @Override
    public void transform(double[] values) {
        multiply(values, chirp, padded, 1, 1);
        Arrays.fill(padded, values.length, padded.length, 0);
        longer.transform(padded);
        // A forward transform between two conjugations is the inverse.
        multiply(padded, filter, padded, 1, -1);
        longer.transform(padded);
        multiply(padded, chirp, values, -1, 1);
    }

    /** Multiplies each lane by the factors. A sign of -1 conjugates what is read, or what is written. */
    private void multiply(double[] from, double[] factors, double[] to, double signRead, double signWritten) {
        for (int i = 0, at = 0; i < factors.length; i += 2) {
            double cos = factors[i];
            double sin = factors[i + 1];
            for (int end = at + 2 * lanes; at < end; at += 2) {
                double re = from[at];
                double im = from[at + 1] * signRead;
                to[at] = re * cos - im * sin;
                to[at + 1] = (re * sin + im * cos) * signWritten;
            }
        }
    }
}
