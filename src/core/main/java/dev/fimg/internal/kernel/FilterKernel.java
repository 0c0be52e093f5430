package dev.fimg.internal.kernel;

import com.sun.jna.Pointer;

/** The exports of filter.c. Lines are offsets into one block of floats. The twin is JavaLines, among the ops. */
public final class FilterKernel {
    static {
        Backend.bind(FilterKernel.class);
    }

    private FilterKernel() {}

    /** What the functions take as {@code simd}. */
    public static int simd(Backend backend) {
        return backend.simd();
    }

    public static native void fimg_filter_load(int simd, Pointer in, Pointer lines, int line, int samples, int alpha);

    public static native void fimg_filter_load_luma(
            int simd, Pointer in, Pointer lines, int line, int pixels, int channels, int red);

    public static native void fimg_filter_repeat(Pointer lines, int pixel, int to, int times, int channels);

    public static native void fimg_filter_blend(
            int simd, Pointer lines, int[] targets, int count, int samples, int[] starts, float[] weights, int taps);

    public static native void fimg_filter_blend_rows(
            int simd,
            Pointer in,
            long stride,
            int top,
            int last,
            Pointer lines,
            int line,
            int samples,
            float[] weights,
            int taps);

    public static native void fimg_filter_sum_windows(
            Pointer lines, int line, int from, int pixels, int size, int channels);

    public static native void fimg_filter_hypot(Pointer lines, int line, int other, int samples);

    public static native void fimg_filter_store(
            int simd,
            int kind,
            Pointer lines,
            int line,
            Pointer own,
            Pointer out,
            int samples,
            int alpha,
            double level,
            double amount);
}
