package dev.fimg.internal.kernel;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The exports of native/kernels. They are bound only if {@link Backend#best()} is not {@link Backend#JAVA}. */
public final class NativeKernels {
    private NativeKernels() {}

    static native int fimg_best_simd();

    static native int fimg_resize(
            int simd,
            int channels,
            int alpha,
            @Nullable Pointer read,
            Pointer source,
            long sourceStride,
            int sourceHeight,
            Pointer target,
            long targetStride,
            int width,
            int[] xFirst,
            short[] xWeights,
            int xTaps,
            int height,
            int[] yFirst,
            short[] yWeights,
            int yTaps);

    static native void fimg_reorient(
            int simd,
            Pointer source,
            long xStep,
            long yStep,
            Pointer target,
            long stride,
            int width,
            int height,
            int pixelSize);

    public static native Pointer fimg_buffer_io();

    public static native @Nullable Pointer fimg_buffer_open(Pointer innerIo, Pointer innerHandle);

    public static native void fimg_buffer_close(Pointer buffer);

    public static native Pointer fimg_handle_io(Pointer unbufferedIo);

    public static native int fimg_handle_open(Pointer handle);

    public static native void fimg_handle_settle(Pointer handle);

    public static native void fimg_handle_close(Pointer handle);
}
