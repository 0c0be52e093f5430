package dev.fimg.ops.internal.filter;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Slides a kernel down a strip. */
final class Convolver {
    private static final int ROWS_AT_ONCE = 8;

    private final Lines lines;
    private final int height;
    private final Ring ring;
    private final int[] results;

    /**
     * For each tap of each of the rows made at once: its weight, the row that it reads, and its offset in that line.
     */
    private final double[] weights;

    private final int[] rows;
    private final int[] offsets;

    private Convolver(Lines lines, double[] kernel, int width, Ring.Maker loader) {
        this.lines = lines;
        int[] taps =
                IntStream.range(0, kernel.length).filter(i -> kernel[i] != 0).toArray();
        weights = new double[ROWS_AT_ONCE * taps.length];
        rows = new int[weights.length];
        offsets = new int[weights.length];
        for (int i = 0; i < weights.length; i++) {
            int tap = taps[i % taps.length];
            weights[i] = kernel[tap];
            rows[i] = i / taps.length + tap / width;
            offsets[i] = tap % width * lines.channels;
        }
        height = kernel.length / width;
        ring = new Ring(lines, height + ROWS_AT_ONCE - 1, width - 1, 0, lines.height() - 1, loader);
        results = lines.reserveRing(ROWS_AT_ONCE, 0);
    }

    /** Any kernel, row by row from the top. */
    static Convolver of(Lines lines, double[] kernel, int width) {
        return new Convolver(lines, kernel, width, (line, y) -> lines.load(line, y, width));
    }

    /** The product of a row and a column, at the cost of their sum. */
    static Convolver separable(Lines lines, double[] across, double[] down) {
        int padded = lines.reserve(across.length - 1);
        int[] starts = lines.along(padded, across.length);
        return new Convolver(lines, down, 1, (line, y) -> {
            lines.load(padded, y, across.length);
            lines.blend(line, starts, across);
        });
    }

    /** The line that holds the filtered row. Ask for each row of a strip in turn. */
    int row(int y) {

        if (y % ROWS_AT_ONCE == 0) {
            int count = Math.min(ROWS_AT_ONCE, lines.height() - y);
            int[] window = ring.window(y - height / 2, height + count - 1);
            int[] starts = new int[weights.length / ROWS_AT_ONCE * count];
            for (int i = 0; i < starts.length; i++) {
                starts[i] = window[rows[i]] + offsets[i];
            }
            lines.blend(Arrays.copyOf(results, count), starts, weights, 0);
        }
        return results[y % ROWS_AT_ONCE];
    }
}
