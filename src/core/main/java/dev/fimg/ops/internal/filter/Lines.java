package dev.fimg.ops.internal.filter;

import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import java.util.Arrays;

/**
 * The working memory of a linear filter, and the steps that it is made of.
 *
 * <p>The image is taken in upright strips, so that the rows under a kernel take little memory. A line is one row of a
 * strip, and is known by its offset. Its samples count from black. With alpha, colours are premultiplied and the fourth
 * sample is transparency, from 0 to 1: that sums to exactly 0 where all is opaque, however the weights round.
 */
abstract class Lines {
    private static final int WIDE_STRIP = 16384;
    private static final int NARROW_STRIP = 4096;
    private static final int MANY_ROWS = 64;
    private static final int BLOCK = 128;
    private static final int CACHE_LINE = 16;

    final Raster source;
    final Raster target;

    /** The target's. If the source has more, lines hold its luma over white. */
    final int channels;

    private final int stripWidth;
    private int size;
    private int left;

    interface Reader {
        void read(int line, int x, int pixels);
    }

    /** No strip is narrower than half of {@code boxSize}, the side of a {@link BoxMean} or else 0. */
    Lines(Raster source, Raster target, int boxSize) {
        this.source = source;
        this.target = target;
        channels = target.type().channels();
        // Whole rows are read fastest, but a large box and a deep blur hold many of them.
        boolean wide = boxSize < MANY_ROWS && SampleType.of(source.type()) == SampleType.UINT8;
        int strips = (source.width() - 1) / Math.max(boxSize, (wide ? WIDE_STRIP : NARROW_STRIP) / channels) + 1;
        stripWidth = (source.width() - 1) / strips + 1;
    }

    static Lines of(Raster source, Raster target, int boxSize, Backend backend) {
        return backend != Backend.JAVA && SampleType.of(source.type()) == SampleType.UINT8
                ? new NativeLines(source, target, boxSize, backend)
                : new JavaLines(source, target, boxSize);
    }

    /** A new line, with room for {@code margin} more pixels than a strip has. */
    final int reserve(int margin) {
        int line = size;
        // The odd cache line keeps the lines from competing for the same places in the cache.
        size += ((stripWidth + margin) * channels / BLOCK + (margin > 0 ? 2 : 1)) * BLOCK + CACHE_LINE;
        return line;
    }

    final int[] reserveRing(int count, int margin) {
        int[] ring = new int[count];
        Arrays.setAll(ring, i -> reserve(margin));
        return ring;
    }

    /** The offsets of a line's first pixels. */
    final int[] along(int line, int pixels) {
        int[] starts = new int[pixels];
        Arrays.setAll(starts, x -> line + x * channels);
        return starts;
    }

    /** Runs the work on each strip in turn, after all lines have been reserved. */
    final void forEachStrip(Runnable work) {
        withMemory(size, () -> {
            for (left = 0; left < source.width(); left += stripWidth) {
                work.run();
            }
        });
    }

    final int left() {
        return left;
    }

    final int pixels() {
        return Math.min(stripWidth, source.width() - left);
    }

    final int samples() {
        return pixels() * channels;
    }

    final int height() {
        return source.height();
    }

    final boolean takesLuma() {
        return source.type().channels() > channels;
    }

    /** Loads all that a window {@code size} wide sees of row {@code y} as it passes over the strip. Edges repeat. */
    final void load(int line, int y, int size) {
        load(line, size, (start, x, pixels) -> read(start, x, y, pixels));
    }

    final void load(int line, int size, Reader reader) {
        int first = left - size / 2;
        int wanted = pixels() + size - 1;
        int before = Math.max(0, -first);
        int inside = Math.min(wanted - before, source.width() - first - before);
        int start = line + before * channels;
        int end = start + inside * channels;
        reader.read(start, first + before, inside);
        repeat(start, line, before);
        repeat(end - channels, end, wanted - before - inside);
    }

    /** Makes weighted sums of the rows from a given one on, as {@link #load} gives them. */
    Ring.Maker rowBlender(double[] weights, int size) {
        Ring ring = new Ring(this, weights.length, size - 1, 0, height() - 1, (line, y) -> load(line, y, size));
        return (line, top) -> blend(new int[] {line}, ring.window(top, weights.length), weights, size - 1);
    }

    abstract void withMemory(int samples, Runnable work);

    abstract void read(int line, int x, int y, int pixels);

    abstract void repeat(int pixel, int to, int times);

    /**
     * Sets the line to the weighted sum of those at {@code starts}, of which it may be the first, with a weight of 1.
     */
    final void blend(int line, int[] starts, double[] weights) {
        blend(new int[] {line}, starts, weights, 0);
    }

    /** The same for several lines and their margins, each with its own run of starts and weights. */
    abstract void blend(int[] targets, int[] starts, double[] weights, int margin);

    /** Sets each pixel to the sum of {@code size} in a row: the tail of one block and the head of the next. */
    abstract void sumWindows(int line, int from, int size);

    /** Sets the line to the root of the sum of both squares. */
    abstract void hypot(int line, int other);

    abstract void store(int line, int y, Finish finish);
}
