package dev.fimg.ops.internal;

import dev.fimg.image.internal.Argb;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a palette's nearest entry in RGB. It remembers, for each small cube of colours that it meets, the few entries
 * that can be nearest to any of them. One thread uses it.
 */
final class NearestColors {
    private static final int SIDE = 8;

    private final int[] colors;
    private final int[] usable;
    private final int[] @Nullable [] candidates = new int[1 << 15][];

    /** Only the entries at the {@code usable} indices are chosen, and there is at least one. */
    NearestColors(int[] colors, int[] usable) {
        this.colors = colors;
        this.usable = usable;
    }

    int indexOf(int red, int green, int blue) {
        int cube = ((red >> 3) << 10) | ((green >> 3) << 5) | (blue >> 3);
        int[] indices = candidates[cube];
        if (indices == null) {
            indices = candidatesOf(red & -SIDE, green & -SIDE, blue & -SIDE);
            candidates[cube] = indices;
        }
        if (indices.length == 1) {
            return indices[0];
        }
        // The distance and the index share an int, whose least is found without a branch.
        int least = Integer.MAX_VALUE;
        for (int index : indices) {
            int r = Argb.red(colors[index]) - red;
            int g = Argb.green(colors[index]) - green;
            int b = Argb.blue(colors[index]) - blue;
            int excess = (((r * r + g * g + b * b) << 8) | index) - least;
            least += excess & (excess >> 31);
        }
        return least & 0xFF;
    }

    private int[] candidatesOf(int red, int green, int blue) {
        int[] nearest = new int[usable.length];
        int bound = Integer.MAX_VALUE;
        for (int i = 0; i < usable.length; i++) {
            int r = Argb.red(colors[usable[i]]) - red;
            int g = Argb.green(colors[usable[i]]) - green;
            int b = Argb.blue(colors[usable[i]]) - blue;
            nearest[i] = near(r) + near(g) + near(b);
            bound = Math.min(bound, far(r) + far(g) + far(b));
        }
        int count = 0;
        for (int i = 0; i < usable.length; i++) {
            if (nearest[i] <= bound) {
                nearest[count++] = usable[i];
            }
        }
        return Arrays.copyOf(nearest, count);
    }

    /** The squared distance along one axis to the nearest colour of a cube, from an offset to its start. */
    private static int near(int offset) {
        int gap = offset < 0 ? offset : Math.max(0, offset - (SIDE - 1));
        return gap * gap;
    }

    private static int far(int offset) {
        int gap = Math.max(offset, SIDE - 1 - offset);
        return gap * gap;
    }

    /** How far apart neighbouring entries usually are, in the channel where they differ most. */
    double spacing() {
        return Arrays.stream(usable)
                .flatMap(
                        one -> Arrays.stream(usable)
                                .map(other -> gap(colors[one], colors[other]))
                                .filter(gap -> gap > 0)
                                .min()
                                .stream())
                .average()
                .orElse(0);
    }

    private static int gap(int one, int other) {
        return Math.max(
                Math.abs(Argb.red(one) - Argb.red(other)),
                Math.max(Math.abs(Argb.green(one) - Argb.green(other)), Math.abs(Argb.blue(one) - Argb.blue(other))));
    }
}
