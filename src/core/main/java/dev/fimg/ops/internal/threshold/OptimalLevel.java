package dev.fimg.ops.internal.threshold;

import dev.fimg.ops.Threshold.Method;
import java.util.List;
import java.util.OptionalInt;

/** Finds the bin of a histogram after which it is best cut in two. */
final class OptimalLevel {
    private static final List<Method> CRITERIA =
            List.of(Method.OTSU, Method.KITTLER_ILLINGWORTH, Method.MAX_ENTROPY, Method.POTENTIAL_DIFFERENCE);

    /** A class of pixels: the sums, over its bins, of n, n i, n i i and n ln n. */
    private record Sums(double count, double first, double second, double information) {
        static final Sums NONE = new Sums(0, 0, 0, 0);

        Sums plus(int bin, double n) {
            return new Sums(count + n, first + n * bin, second + n * bin * bin, information + n * Math.log(n));
        }

        Sums minus(Sums part) {
            return new Sums(
                    count - part.count, first - part.first, second - part.second, information - part.information);
        }

        double variance() {
            double mean = first / count;
            return second / count - mean * mean;
        }

        double likelihood() {
            return variance() > 0 ? count * Math.log(count / Math.sqrt(variance())) : Double.NaN;
        }

        double entropy() {
            return Math.log(count) - information / count;
        }

        /** The sum of the squared distances from a bin. */
        double potential(int bin) {
            return second - 2 * first * bin + count * bin * bin;
        }
    }

    /** The class up to and with each bin. */
    private final Sums[] upTo;

    private final int darkest;
    private final int lightest;

    private OptimalLevel(long[] counts, int darkest, int lightest) {
        this.darkest = darkest;
        this.lightest = lightest;
        upTo = new Sums[counts.length];
        Sums sums = Sums.NONE;
        for (int bin = darkest; bin <= lightest; bin++) {
            sums = counts[bin] == 0 ? sums : sums.plus(bin, (double) counts[bin]);
            upTo[bin] = sums;
        }
    }

    /** The last bin of the dark class, or the bin before the only one in use. An empty histogram has none. */
    static OptionalInt of(long[] counts, Method method) {
        int darkest = 0;
        int lightest = counts.length - 1;
        while (darkest <= lightest && counts[darkest] == 0) {
            darkest++;
        }
        while (lightest > darkest && counts[lightest] == 0) {
            lightest--;
        }
        if (darkest >= lightest) {
            return darkest == lightest ? OptionalInt.of(darkest - 1) : OptionalInt.empty();
        }
        OptimalLevel histogram = new OptimalLevel(counts, darkest, lightest);
        int sum = 0;
        int found = 0;
        for (Method criterion : method == Method.AVERAGE ? CRITERIA : List.of(method)) {
            int bin = histogram.best(criterion);
            sum += Math.max(0, bin);
            found += bin < 0 ? 0 : 1;
        }
        return OptionalInt.of(found == 0 ? (darkest + lightest - 1) / 2 : sum / found);
    }

    /** The middle of the first run of bins with the best score, or -1 if no bin has a score. */
    private int best(Method method) {
        double best = Double.NEGATIVE_INFINITY;
        double score = Double.NaN;
        int first = -1;
        int last = -1;
        for (int bin = darkest; bin < lightest; bin++) {
            if (bin == darkest || upTo[bin].count() > upTo[bin - 1].count() || method == Method.POTENTIAL_DIFFERENCE) {
                score = score(method, bin);
            }
            if (score > best) {
                best = score;
                first = bin;
                last = bin;
            } else if (score == best && last == bin - 1) {
                last = bin;
            }
        }
        return (first + last) / 2;
    }

    private double score(Method method, int bin) {
        Sums dark = upTo[bin];
        Sums light = upTo[lightest].minus(dark);
        return switch (method) {
            case OTSU -> -(dark.count() * dark.variance() + light.count() * light.variance());
            case KITTLER_ILLINGWORTH -> dark.likelihood() + light.likelihood();
            case MAX_ENTROPY -> dark.entropy() + light.entropy();
            case POTENTIAL_DIFFERENCE ->
                -Math.abs(dark.potential(bin) - light.potential(bin)) / upTo[lightest].potential(bin);
            case AVERAGE -> throw new AssertionError("the average is no criterion");
        };
    }
}
