package dev.fimg.ops.internal.filter;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A Gaussian that does most of its work on every few rows only, within a fraction of an 8-bit level of the exact one.
 *
 * <p>Two Gaussians in turn make one whose variance is the sum of theirs. Down the columns, the first leaves so little
 * detail that a coarse row every {@code step} holds it all. Only those are blurred along their length, and the second
 * Gaussian fills in the rows between them.
 */
final class WideGaussian {
    static final double LEAST_SIGMA = 2.5;
    private static final int LONGEST_STEP = 16;

    /** With a step of this many sigmas, less than a thousandth of any detail is mistaken for coarser detail. */
    private static final double STEP_IN_SIGMAS = 1.6;

    private final Lines lines;
    private final int step;
    private final double[] shrink;
    private final double[] across;

    /**
     * How many coarse rows the second Gaussian takes, how many of them lie above, and their weights for each row of a
     * step.
     */
    private final int taps;

    private final int above;
    private final double[] grow;

    private final Ring.Maker shrinker;
    private final Ring coarse;
    private final int padded;
    private final int[] alongPadded;
    private final int[] results;

    WideGaussian(Lines lines, double sigma) {
        this.lines = lines;
        step = Math.min(LONGEST_STEP, (int) (sigma / 2 * STEP_IN_SIGMAS));
        // What guards against aliasing is the product of the two sigmas over the whole one.
        double guard = step / STEP_IN_SIGMAS;
        double first = sigma * (sigma / 2 - Math.sqrt(Math.max(0, sigma * sigma / 4 - guard * guard)));
        double second = sigma * sigma - first;
        shrink = LinearFilters.gaussian(Math.sqrt(first));
        across = LinearFilters.gaussian(sigma);
        int reach = (int) (3.5 * Math.sqrt(second));
        above = reach / step;
        taps = above + 1 + (reach + step - 1) / step;
        grow = IntStream.range(0, step)
                .mapToObj(row -> growWeights(row, second, reach))
                .flatMapToDouble(Arrays::stream)
                .toArray();

        int beyond = shrink.length / 2 / step + 1;
        shrinker = lines.rowBlender(shrink, across.length);
        coarse = new Ring(lines, taps, 0, -beyond, lines.height() / step + beyond + 1, this::makeCoarse);
        padded = lines.reserve(across.length - 1);
        alongPadded = lines.along(padded, across.length);
        results = lines.reserveRing(step, 0);
    }

    private double[] growWeights(int row, double variance, int reach) {
        return LinearFilters.normalized(IntStream.range(0, taps)
                .map(tap -> (tap - above) * step - row)
                .mapToDouble(y -> Math.abs(y) > reach ? 0 : StrictMath.exp(-0.5 * y * y / variance))
                .toArray());
    }

    /** The line that holds the blurred row. Ask for each row of a strip in turn. */
    int row(int y) {

        if (y % step == 0) {
            int[] window = coarse.window(y / step - above, taps);
            int[] starts = new int[grow.length];
            for (int row = 0; row < step; row++) {
                System.arraycopy(window, 0, starts, row * taps, taps);
            }
            lines.blend(results, starts, grow, 0);
        }
        return results[y % step];
    }

    private void makeCoarse(int line, int index) {
        shrinker.make(padded, index * step - shrink.length / 2);
        lines.blend(line, alongPadded, across);
    }
}
