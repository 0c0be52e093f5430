package dev.fimg.ops.internal.threshold;

import dev.fimg.image.Rect;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.Raster;
import dev.fimg.ops.Threshold.Method;
import dev.fimg.ops.internal.LevelRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Finds optimal levels, in the fixed point of {@link LevelRows}, from the pixels that are visible and in a mask. */
final class BrightnessSurvey {
    private static final int BINS = 256;
    private static final int WITHOUT_PIXELS = 127 * LevelRows.ONE;
    private static final int UNCOUNTED = Integer.MIN_VALUE;

    private final Method method;
    private final Rect box;
    private final LevelRows brightness;
    /** A pixel counts where all of these are above 0. */
    private final List<LevelRows> gates = new ArrayList<>();

    private final int[] levels;
    private final int[] gate;
    /** Bin i ends with the level {@code (firstBin + i) << shift}. */
    private int firstBin;

    private int shift = LevelRows.FRACTION_BITS;

    /** The box is inside the image. */
    BrightnessSurvey(Raster raster, Method method, Rect box, @Nullable Raster mask) {
        this.method = method;
        this.box = box;
        brightness = LevelRows.brightness(raster, 255);
        levels = new int[raster.width()];
        gate = new int[raster.width()];
        if (raster.type().hasAlpha()) {
            gates.add(LevelRows.alpha(raster));
        }
        if (mask != null) {
            gates.add(LevelRows.brightness(mask, 0));
        }
        if (!ArgbRows.holds(raster.type())) {
            fitBins();
        }
    }

    /** Deep images often use a small part of their range, and floats may leave it. */
    private void fitBins() {
        int least = Integer.MAX_VALUE;
        int most = UNCOUNTED;
        for (int y = box.top(); y < box.bottom(); y++) {
            read(y);
            for (int x = box.left(); x < box.right(); x++) {
                least = levels[x] == UNCOUNTED ? least : Math.min(least, levels[x]);
                most = Math.max(most, levels[x]);
            }
        }
        if (least < most) {
            shift = 0;
            while (ceiling(most) - ceiling(least) >= BINS) {
                shift++;
            }
        }
        firstBin = least <= most ? ceiling(least) : 0;
    }

    private int ceiling(int level) {
        return -(-level >> shift);
    }

    private void read(int y) {
        brightness.read(y, levels);
        for (LevelRows rows : gates) {
            rows.read(y, gate);
            for (int x = 0; x < levels.length; x++) {
                levels[x] = gate[x] > 0 ? levels[x] : UNCOUNTED;
            }
        }
    }

    int global() {
        long[] counts = new long[BINS];
        for (int y = box.top(); y < box.bottom(); y++) {
            read(y);
            count(box.left(), box.right(), counts);
        }
        return level(counts).orElse(WITHOUT_PIXELS);
    }

    /** For each row of square blocks, their levels mixed with the global one, whose share is {@code balance}. */
    int[][] blocks(int size, double balance) {
        int columns = (box.width() - 1) / size + 1;
        OptionalInt[][] local = new OptionalInt[(box.height() - 1) / size + 1][columns];
        long[] all = new long[BINS];
        long[][] counts = new long[columns][BINS];
        for (int y = 0; y < box.height(); y++) {
            read(box.top() + y);
            for (int column = 0; column < columns; column++) {
                int left = box.left() + column * size;
                long[] block = counts[column];
                count(left, left + Math.min(size, box.right() - left), block);
                if ((y + 1) % size == 0 || y + 1 == box.height()) {
                    local[y / size][column] = level(block);
                    drain(block, all);
                }
            }
        }
        int global = level(all).orElse(WITHOUT_PIXELS);
        return Arrays.stream(local)
                .map(row -> Arrays.stream(row)
                        .mapToInt(level -> (int) Math.round(balance * global + (1 - balance) * level.orElse(global)))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static void drain(long[] from, long[] to) {
        for (int bin = 0; bin < BINS; bin++) {
            to[bin] += from[bin];
            from[bin] = 0;
        }
    }

    private void count(int left, int right, long[] counts) {
        for (int x = left; x < right; x++) {
            if (levels[x] != UNCOUNTED) {
                // The mask is for a pixel that another thread changed after the bins were fitted.
                counts[(ceiling(levels[x]) - firstBin) & (BINS - 1)]++;
            }
        }
    }

    /** A flat area comes out white, unless it is black. */
    private OptionalInt level(long[] counts) {
        OptionalInt bin = OptimalLevel.of(counts, method);
        if (bin.isEmpty()) {
            return bin;
        }
        boolean black = firstBin == 0 && bin.getAsInt() < 0;
        return OptionalInt.of(black ? 0 : (firstBin + bin.getAsInt()) << shift);
    }
}
