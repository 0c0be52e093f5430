package dev.fimg.ops.internal.fourier;

/**
 * The unscaled forward Fourier transform of one length, on several sequences, or lanes, at once. Element {@code i} of
 * a lane has its real part at {@code 2 * (i * lanes + lane)}, and its imaginary part next. One thread uses it.
 */
interface Fft {
    static Fft of(int length, int lanes) {
        return MixedRadixFft.takes(length) ? new MixedRadixFft(length, lanes) : new BluesteinFft(length, lanes);
    }

    /** Replaces the sequences, which fill the array, with their transforms. */
    void transform(double[] values);
}
