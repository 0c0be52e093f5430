package dev.fimg.ops.internal;

import dev.fimg.image.internal.Argb;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Chooses a few colours to stand for many. It keeps splitting the group whose split removes the most squared error, and
 * then moves each choice to the mean of the colours that are nearest to it.
 */
final class ColorClusters {
    private static final int REFINEMENTS = 2;

    /** A run of {@link #order}, and its best split: the colours up to {@code level} in the channel at {@code shift}. */
    private record Group(int from, int to, double gain, int shift, int level) {}

    private final int[] colors;
    private final long[] weights;
    private final int[] order;
    /** For each level of one channel, a weight and three sums. */
    private final long[] levels = new long[256 * 4];

    private ColorClusters(int[] colors, long[] weights) {
        this.colors = colors;
        this.weights = weights;
        order = IntStream.range(0, colors.length).toArray();
    }

    /** At most {@code most} opaque colours, in the order that {@link #nearest} needs. */
    static int[] choose(int[] colors, long[] weights, int most) {
        if (colors.length == 0) {
            return new int[0];
        }
        ColorClusters clusters = new ColorClusters(colors, weights);
        int[] palette = clusters.split(most);
        for (int round = 0; round < REFINEMENTS; round++) {
            palette = clusters.refine(palette);
        }
        return palette;
    }

    private int[] split(int most) {
        PriorityQueue<Group> groups =
                new PriorityQueue<>(Comparator.comparingDouble(Group::gain).reversed());
        groups.add(group(0, order.length));
        while (groups.size() < most && groups.element().gain() > 0) {
            Group best = groups.remove();
            int middle = best.from();
            for (int i = best.from(); i < best.to(); i++) {
                int item = order[i];
                if (((colors[item] >> best.shift()) & 0xFF) <= best.level()) {
                    order[i] = order[middle];
                    order[middle++] = item;
                }
            }
            groups.add(group(best.from(), middle));
            groups.add(group(middle, best.to()));
        }
        return sorted(groups.stream().mapToInt(group -> ColorHistogram.mean(0xFF, total(group.from(), group.to()), 0)));
    }

    private Group group(int from, int to) {
        long[] all = total(from, to);
        Group best = new Group(from, to, 0, 0, 0);
        for (int shift = 0; shift < 24; shift += 8) {
            Arrays.fill(levels, 0);
            for (int i = from; i < to; i++) {
                add(order[i], levels, ((colors[order[i]] >> shift) & 0xFF) * 4);
            }
            long[] lower = new long[4];
            for (int level = 0; level < 255; level++) {
                if (levels[level * 4] > 0) {
                    for (int i = 0; i < 4; i++) {
                        lower[i] += levels[level * 4 + i];
                    }
                    double gain = gain(lower, all);
                    best = gain > best.gain() ? new Group(from, to, gain, shift, level) : best;
                }
            }
        }
        return best;
    }

    /** The squared error that goes when a part and the rest each get their own mean. */
    private static double gain(long[] part, long[] all) {
        double weight = (double) part[0];
        double rest = (double) (all[0] - part[0]);
        double distance = 0;
        for (int i = 1; i < 4 && rest > 0; i++) {
            double difference = part[i] / weight - (all[i] - part[i]) / rest;
            distance += difference * difference;
        }
        return distance * weight * rest / (weight + rest);
    }

    private long[] total(int from, int to) {
        long[] sums = new long[4];
        for (int i = from; i < to; i++) {
            add(order[i], sums, 0);
        }
        return sums;
    }

    private void add(int item, long[] sums, int at) {
        sums[at] += weights[item];
        sums[at + 1] += weights[item] * Argb.red(colors[item]);
        sums[at + 2] += weights[item] * Argb.green(colors[item]);
        sums[at + 3] += weights[item] * Argb.blue(colors[item]);
    }

    private int[] refine(int[] palette) {
        long[] sums = new long[palette.length * 4];
        for (int item = 0; item < colors.length; item++) {
            add(item, sums, nearest(palette, colors[item]) * 4);
        }
        return sorted(IntStream.range(0, palette.length)
                .map(i -> sums[i * 4] == 0 ? palette[i] : ColorHistogram.mean(0xFF, sums, i * 4)));
    }

    private static int[] sorted(IntStream palette) {
        return palette.mapToLong(argb -> ((long) brightness(argb) << 32) | Integer.toUnsignedLong(argb))
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Searches outwards from the same brightness, until brightness alone is too far off. */
    static int nearest(int[] palette, int argb) {
        int brightness = brightness(argb);
        int start = 0;
        for (int step = Integer.highestOneBit(palette.length); step > 0; step >>= 1) {
            start += start + step < palette.length && brightness(palette[start + step]) <= brightness ? step : 0;
        }
        int nearest = start;
        int least = Argb.distance(palette[start], argb);
        for (int step = -1; step <= 1; step += 2) {
            for (int i = start + step; i >= 0 && i < palette.length; i += step) {
                int gap = brightness(palette[i]) - brightness;
                if (gap * gap >= 3 * least) {
                    break;
                }
                int distance = Argb.distance(palette[i], argb);
                if (distance < least) {
                    least = distance;
                    nearest = i;
                }
            }
        }
        return nearest;
    }

    private static int brightness(int argb) {
        return Argb.red(argb) + Argb.green(argb) + Argb.blue(argb);
    }
}
