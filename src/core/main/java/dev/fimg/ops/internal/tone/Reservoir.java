package dev.fimg.ops.internal.tone;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/**
 * Keeps the extremes and a fair, repeatable sample of any number of values. Bins of equal width would not do for
 * floats, where one highlight can push all the rest into the first.
 */
final class Reservoir implements DoubleConsumer {
    private static final int CAPACITY = 1 << 18;

    private final SplittableRandom random = new SplittableRandom(0);
    private double[] kept = new double[1 << 8];
    private long seen;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    @Override
    public void accept(double signed) {
        // Adding zero turns -0.0, which sorts before 0.0, into it.
        double value = signed + 0.0;
        least = Math.min(least, value);
        most = Math.max(most, value);
        if (seen == kept.length && seen < CAPACITY) {
            kept = Arrays.copyOf(kept, kept.length * 2);
        }
        long place = seen < CAPACITY ? seen : random.nextLong(seen + 1);
        if (place < CAPACITY) {
            kept[(int) place] = value;
        }
        seen++;
    }

    double[] sorted() {
        double[] values = Arrays.copyOf(kept, (int) Math.min(seen, CAPACITY));
        Arrays.sort(values);
        if (seen > 0) {
            values[0] = least;
            values[values.length - 1] = most;
        }
        return values;
    }
}
