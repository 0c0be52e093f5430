package dev.fimg.ops.internal.filter;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.ops.internal.Plain;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Filters that replace a pixel by a weighted sum of those around it. Levels are on the scale from 0 to 255. */
public final class LinearFilters {
    /** Up to here, adding every tap with vectors beats {@link BoxMean}. */
    private static final int SMALL_BOX = 13;

    private LinearFilters() {}

    /** A Gaussian's weights, out to 3 sigma. They add up to 1. */
    static double[] gaussian(double sigma) {
        int radius = (int) Math.round(3 * sigma);
        return normalized(IntStream.rangeClosed(-radius, radius)
                .mapToDouble(x -> StrictMath.exp(-0.5 * x * x / (sigma * sigma)))
                .toArray());
    }

    static double[] normalized(double[] weights) {
        return scaled(weights, 1 / Arrays.stream(weights).sum());
    }

    public static double[] scaled(double[] weights, double factor) {
        return Arrays.stream(weights).map(weight -> weight * factor).toArray();
    }

    public static Bitmap convolve(Bitmap source, double[] kernel, int width, double offset, Backend backend) {
        return filter(
                source,
                0,
                backend,
                lines -> run(lines, Convolver.of(lines, kernel, width)::row, Finish.offset(span(source, offset))));
    }

    /** Averages along rows and then columns, with weights that add up to 1. */
    public static Bitmap average(Bitmap source, double[] weights, Backend backend) {
        return filter(
                source,
                0,
                backend,
                lines -> run(lines, Convolver.separable(lines, weights, weights)::row, Finish.AVERAGE));
    }

    public static Bitmap blur(Bitmap source, double sigma, Backend backend) {
        return filter(source, 0, backend, lines -> run(lines, blurred(lines, sigma), Finish.AVERAGE));
    }

    public static Bitmap unsharp(Bitmap source, double sigma, double amount, double threshold, Backend backend) {
        return filter(
                source,
                0,
                backend,
                lines -> run(lines, blurred(lines, sigma), Finish.sharpen(amount, span(source, threshold))));
    }

    public static Bitmap mean(Bitmap source, int radius, Backend backend) {
        int size = 2 * radius + 1;
        if (size <= SMALL_BOX) {
            double[] weights = new double[size];
            Arrays.fill(weights, 1.0 / size);
            return average(source, weights, backend);
        }
        return filter(source, size, backend, lines -> lines.forEachStrip(new BoxMean(lines, size)::filterStrip));
    }

    /** A difference of levels, in the units of the bitmap's samples. */
    static double span(Bitmap bitmap, double levels) {
        SampleType samples = SampleType.of(bitmap.type());
        return samples.ofLevel(levels) - samples.black;
    }

    static void run(Lines lines, IntUnaryOperator rows, Finish finish) {
        lines.forEachStrip(() -> {
            for (int y = 0; y < lines.height(); y++) {
                lines.store(rows.applyAsInt(y), y, finish);
            }
        });
    }

    private static IntUnaryOperator blurred(Lines lines, double sigma) {
        if (sigma >= WideGaussian.LEAST_SIGMA && SampleType.of(lines.source.type()) == SampleType.UINT8) {
            return new WideGaussian(lines, sigma)::row;
        }
        double[] weights = gaussian(sigma);
        return Convolver.separable(lines, weights, weights)::row;
    }

    private static Bitmap filter(Bitmap source, int boxSize, Backend backend, Consumer<Lines> work) {
        return Plain.samples(
                source,
                plain -> Inheritance.derive(plain, (from, to) -> work.accept(Lines.of(from, to, boxSize, backend))));
    }
}
