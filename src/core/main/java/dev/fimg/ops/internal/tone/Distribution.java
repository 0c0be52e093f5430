package dev.fimg.ops.internal.tone;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.Plain;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The levels that occur in an image, at its full depth, and the curves that spread them. */
public final class Distribution {
    /** Rising, and each once. */
    private final double[] levels;
    /** How many values lie below each level, and last their total. */
    private final long[] below;

    private Distribution(double[] levels, long[] below) {
        this.levels = levels;
        this.below = below;
    }

    /** Changes the luma by the curve that its distribution gives. */
    public static Bitmap mapLuma(Bitmap source, Function<Distribution, ToneCurve> choice) {
        return measured(
                source,
                List.of(LevelScan.LUMA),
                choice,
                (image, curves) -> LumaRule.relight(curves.get(0)).apply(image));
    }

    /** Changes the colours by the curves that one quantity, or three, give. */
    public static Bitmap mapColors(
            Bitmap source, List<LevelScan> quantities, Function<Distribution, ToneCurve> choice) {
        return measured(source, quantities, choice, ChannelCurves::apply);
    }

    private static Bitmap measured(
            Bitmap source,
            List<LevelScan> quantities,
            Function<Distribution, ToneCurve> choice,
            BiFunction<Bitmap, List<ToneCurve>, Bitmap> change) {
        return Plain.colors(source, plain -> {
            List<ToneCurve> curves = plain.lend(dib -> quantities.stream()
                    .map(quantity -> of(new Raster(dib, plain.type()), quantity))
                    .map(found -> found.levels.length == 0 ? ToneCurve.IDENTITY : choice.apply(found))
                    .toList());
            return change.apply(source.type().isIndexed() ? source : plain, curves);
        });
    }

    private static Distribution of(Raster raster, LevelScan quantity) {
        SampleType depth = SampleType.of(raster.type());
        double steps = depth.white - depth.black;
        if (depth.isLinear() || steps > 0xFFFF) {
            Reservoir reservoir = new Reservoir();
            quantity.forEach(raster, reservoir);
            return ofSorted(reservoir.sorted());
        }
        long[] counts = quantity.tally(raster, (int) steps + 1).counts();
        int[] used = IntStream.range(0, counts.length)
                .filter(step -> counts[step] > 0)
                .toArray();
        long[] below = new long[used.length + 1];
        for (int i = 0; i < used.length; i++) {
            below[i + 1] = below[i] + counts[used[i]];
        }
        return new Distribution(
                Arrays.stream(used)
                        .mapToDouble(step -> depth.toLevel(depth.black + step))
                        .toArray(),
                below);
    }

    private static Distribution ofSorted(double[] values) {
        long[] below = LongStream.rangeClosed(0, values.length)
                .filter(i -> i == 0 || i == values.length || values[(int) i] != values[(int) i - 1])
                .toArray();
        return new Distribution(
                Arrays.stream(below, 0, below.length - 1)
                        .mapToDouble(i -> values[(int) i])
                        .toArray(),
                below);
    }

    /**
     * Stretches the levels that matter over the whole range. Those are the ones whose bar, in a histogram of 256 bars,
     * is higher than {@code threshold} times the highest.
     */
    public ToneCurve stretch(double threshold) {
        long[] bars = new long[256];
        for (int i = 0; i < levels.length; i++) {
            bars[bar(i)] += below[i + 1] - below[i];
        }
        double least = threshold * Arrays.stream(bars).max().orElseThrow();
        return between(i -> bars[bar(i)] > least, ToneCurve.IDENTITY);
    }

    private int bar(int i) {
        return (int) ((levels[i] - levels[0]) / (highest() - levels[0]) * 255 + 0.5);
    }

    /** Stretches all but a share of the values at each end, or else, if those have one level, all of them. */
    public ToneCurve normalize(double share) {
        double clipped = share * total();
        return between(i -> below[i + 1] > clipped && total() - below[i] > clipped, stretch(0));
    }

    /** Takes the lowest level that is kept to black, and the highest to white. */
    private ToneCurve between(IntPredicate kept, ToneCurve ifNoRange) {
        DoubleSummaryStatistics range = IntStream.range(0, levels.length)
                .filter(kept)
                .mapToDouble(i -> levels[i])
                .summaryStatistics();
        double low = range.getMin();
        double span = range.getMax() - low;
        return span > 0 ? level -> ToneCurve.clamp((level - low) * 255 / span) : ifNoRange;
    }

    /** Takes each level to the share of the values up to it, with the lowest level at black. */
    public ToneCurve equalize() {
        return levels.length == 1
                ? ToneCurve.IDENTITY
                : level -> (countUpTo(level) - below[1]) * 255 / (total() - below[1]);
    }

    /** Interpolated between the levels, so that a sampled distribution makes no steps. */
    private double countUpTo(double level) {
        double inside = Math.max(levels[0], Math.min(highest(), level));
        if (Double.isNaN(inside)) {
            return inside;
        }
        int found = Arrays.binarySearch(levels, inside + 0.0);
        if (found >= 0) {
            return below[found + 1];
        }
        int next = -found - 1;
        double part = (inside - levels[next - 1]) / (levels[next] - levels[next - 1]);
        return below[next] + part * (below[next + 1] - below[next]);
    }

    /** A rising function that starts at 0, scaled to take the highest level to white. Negative levels mirror it. */
    public ToneCurve scaled(ToneCurve shape) {
        double scale = 255 / shape.at(highest());
        return highest() > 0 ? level -> Math.copySign(scale * shape.at(Math.abs(level)), level) : ToneCurve.IDENTITY;
    }

    private double highest() {
        return levels[levels.length - 1];
    }

    private long total() {
        return below[levels.length];
    }
}
