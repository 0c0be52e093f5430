package dev.fimg.ops.internal.paint;

/** A set of pixels, which it gives as runs. */
@FunctionalInterface
public interface PixelSet {
    /** Gives each of its pixels in an image of this size, once. */
    void trace(int width, int height, Runs runs);

    /** Takes runs of pixels. */
    @FunctionalInterface
    interface Runs {
        /** The pixels from {@code left} to just before {@code right}: at least one, and all inside the image. */
        void add(int y, int left, int right);
    }
}
