package dev.fimg.ops.internal.filter;

/**
 * The mean of a square, with the same work a pixel for any size. Rows come in blocks as tall as the square, so each
 * square is the tail of one block and the head of the next. Unlike a running sum this never subtracts, and so one huge
 * or infinite sample spoils nothing outside its own squares.
 */
final class BoxMean {
    private static final double[] ONE = {1};
    private static final double[] BOTH = {1, 1};

    private final Lines lines;
    private final int size;
    private final int padded;
    private final int head;
    private final int result;

    /** The rows of this block so far, and after them the tails of the block before. */
    private final int[] block;

    BoxMean(Lines lines, int size) {
        this.lines = lines;
        this.size = size;
        padded = lines.reserve(size - 1);
        head = lines.reserve(0);
        result = lines.reserve(0);
        block = lines.reserveRing(size, 0);
    }

    void filterStrip() {
        double share = 1.0 / size / size;
        for (int i = 0; i < lines.height() + size - 1; i++) {
            int slot = i % size;
            lines.load(padded, Math.max(0, Math.min(lines.height() - 1, i - size / 2)), size);
            lines.sumWindows(block[slot], padded, size);
            if (slot == 0) {
                lines.blend(head, new int[] {block[slot]}, ONE);
            } else {
                add(head, block[slot]);
            }
            if (slot == size - 1) {
                lines.blend(result, new int[] {head}, new double[] {share});
                for (int tail = size - 2; tail > 0; tail--) {
                    add(block[tail], block[tail + 1]);
                }
            } else if (i >= size) {
                lines.blend(result, new int[] {head, block[slot + 1]}, new double[] {share, share});
            }
            if (i >= size - 1) {
                lines.store(result, i - size + 1, Finish.AVERAGE);
            }
        }
    }

    private void add(int line, int other) {
        lines.blend(line, new int[] {line, other}, BOTH);
    }
}
