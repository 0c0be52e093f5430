package dev.fimg.internal.kernel;

import com.sun.jna.Pointer;
import java.util.Objects;

/** The median of 8-bit samples, in C. Its twin is the median that serves every depth, {@code SlidingMedian}. */
public final class MedianKernel {
    /** The kernel counts a window's samples in 16 bits. */
    public static final int LONGEST_SIDE = 255;

    static {
        Backend.bind(MedianKernel.class);
    }

    private MedianKernel() {}

    /** Fills {@code target}, which has the source's size and type. The backend is any but Java. */
    public static void filter(Plane source, Plane target, Window window, Backend backend) {
        Objects.checkIndex(Math.max(window.width(), window.height()) - 1, LONGEST_SIDE);
        int done = fimg_median(
                backend.simd(),
                source.address(0, 0),
                source.stride(),
                target.address(0, 0),
                target.stride(),
                source.width(),
                source.height(),
                source.bitsPerPixel() / 8,
                window.width(),
                window.height());
        if (done == 0) {
            throw new OutOfMemoryError("no native memory is left for the median's histograms");
        }
    }

    private static native int fimg_median(
            int simd,
            Pointer source,
            long sourceStride,
            Pointer target,
            long targetStride,
            int width,
            int height,
            int channels,
            int windowWidth,
            int windowHeight);
}
