package dev.fimg.internal.kernel;

import java.util.function.DoubleUnaryOperator;

/** For each output pixel along one axis, the source pixels that it blends and their weights. */
public final class Taps {
    /** These two are {@code WEIGHT_BITS} and {@code TAP_ALIGNMENT} of resize.h. */
    static final int WEIGHT_BITS = 14;

    private static final int ALIGNMENT = 8;

    private final int[] first;
    private final int count;
    private final double[] weights;
    private final short[] fixedPoint;

    /**
     * Maps the span from {@code start} to {@code end} of an axis of {@code sourceSize} pixels onto {@code size} pixels.
     * The filter is zero beyond {@code support}, and is widened when shrinking so that it removes what would alias.
     */
    public Taps(int sourceSize, double start, double end, int size, DoubleUnaryOperator filter, double support) {
        double step = (end - start) / size;
        double widening = Math.max(1, step);
        double radius = support * widening;
        count = (int) Math.min(sourceSize, Math.ceil(2 * radius));
        first = new int[size];
        weights = new double[Math.multiplyExact(size, count)];
        for (int i = 0; i < size; i++) {
            double centre = start + (i + 0.5) * step;
            // At an edge the window slides inward, so all windows have one length and none leaves the image.
            first[i] = Math.max(0, Math.min(sourceSize - count, (int) Math.floor(centre - radius + 0.5)));
            double sum = 0;
            for (int tap = 0; tap < count; tap++) {
                weights[i * count + tap] = filter.applyAsDouble((first[i] + tap + 0.5 - centre) / widening);
                sum += weights[i * count + tap];
            }
            normalise(i, sum);
        }
        fixedPoint = toFixedPoint();
    }

    private void normalise(int output, double sum) {
        for (int tap = 0; tap < count; tap++) {
            // Rounding can push a box filter's only tap just outside its support.
            weights[output * count + tap] = sum == 0 ? 1.0 / count : weights[output * count + tap] / sum;
        }
    }

    public int size() {
        return first.length;
    }

    public int count() {
        return count;
    }

    public int first(int output) {
        return first[output];
    }

    public double weight(int output, int tap) {
        return weights[output * count + tap];
    }

    int[] firsts() {
        return first;
    }

    int pitch() {
        return (count + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    }

    /** The weights in fixed point, {@link #pitch()} apart. Rounding the running sum makes each set total exactly 1. */
    short[] fixedPoint() {
        return fixedPoint;
    }

    private short[] toFixedPoint() {
        int pitch = pitch();
        short[] fixed = new short[Math.multiplyExact(size(), pitch)];
        for (int i = 0; i < size(); i++) {
            double sum = 0;
            long given = 0;
            for (int tap = 0; tap < count; tap++) {
                sum += weight(i, tap);
                long due = Math.round(sum * (1 << WEIGHT_BITS));
                fixed[i * pitch + tap] = (short) (due - given);
                given = due;
            }
        }
        return fixed;
    }
}
