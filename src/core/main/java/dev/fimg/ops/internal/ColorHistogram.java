package dev.fimg.ops.internal;

import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.Raster;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** A picture's colours, counted in cells that each hold the colours which differ only in their low bits. */
final class ColorHistogram {
    private final int mask;
    private final int shift;
    /** A hash table of cell numbers, from 1. */
    private final int[] slots;

    private final int[] keys;
    /** For each cell the count, and the sums of red, green and blue. */
    private final long[] sums;

    private int size;

    private ColorHistogram(int droppedBits, int mostCells) {
        mask = ~(((1 << droppedBits) - 1) * 0x010101);
        slots = new int[Integer.highestOneBit(mostCells) * 4];
        shift = Integer.numberOfLeadingZeros(slots.length) + 1;
        keys = new int[mostCells];
        sums = new long[mostCells * 4];
    }

    /** Counts the pixels as {@code seen} changes them, unless they need more cells. */
    static Optional<ColorHistogram> of(Raster raster, IntUnaryOperator seen, int droppedBits, int mostCells) {
        ColorHistogram histogram =
                new ColorHistogram(droppedBits, (int) Math.min(mostCells, (long) raster.width() * raster.height()));
        ArgbRows rows = new ArgbRows(raster);
        int[] row = new int[raster.width()];
        for (int y = 0; y < raster.height(); y++) {
            rows.read(y, row);
            for (int argb : row) {
                if (!histogram.add(seen.applyAsInt(argb))) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(histogram);
    }

    private boolean add(int argb) {
        int slot = slot(argb & mask);
        if (slots[slot] == 0) {
            if (size == keys.length) {
                return false;
            }
            keys[size] = argb & mask;
            slots[slot] = ++size;
        }
        int at = (slots[slot] - 1) * 4;
        sums[at]++;
        sums[at + 1] += Argb.red(argb);
        sums[at + 2] += Argb.green(argb);
        sums[at + 3] += Argb.blue(argb);
        return true;
    }

    private int slot(int key) {
        int slot = (key * 0x9E3779B1) >>> shift;
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    int size() {
        return size;
    }

    /** The cell of a colour, or -1 if there is none. */
    int cellOf(int argb) {
        return slots[slot(argb & mask)] - 1;
    }

    long count(int cell) {
        return sums[cell * 4];
    }

    /** The mean of the cell's pixels. */
    int color(int cell) {
        return mean(Argb.alpha(keys[cell]), sums, cell * 4);
    }

    /** The colour of a count that is followed by its three sums. */
    static int mean(int alpha, long[] sums, int at) {
        long count = sums[at];
        return Argb.of(
                alpha, (int) ((sums[at + 1] + count / 2) / count), (int) ((sums[at + 2] + count / 2) / count), (int)
                        ((sums[at + 3] + count / 2) / count));
    }
}
