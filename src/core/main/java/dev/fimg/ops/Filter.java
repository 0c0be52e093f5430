package dev.fimg.ops;

import dev.fimg.image.Op;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.MedianKernel;
import dev.fimg.ops.internal.filter.LinearFilters;
import dev.fimg.ops.internal.filter.RankFilters;
import dev.fimg.ops.internal.filter.Repairer;
import dev.fimg.ops.internal.filter.SelectiveBlur;
import dev.fimg.ops.internal.filter.StairSmoother;
import java.util.Arrays;
import java.util.List;

/**
 * Blurs, sharpens and otherwise remakes each pixel from those around it. Edges repeat, pixels count by their alpha, and
 * levels are on the scale from 0 to 255 at any depth.
 */
public final class Filter {
    private static final int LARGEST_KERNEL = 101;
    private static final double LARGEST_WEIGHT = 1e9;
    private static final double LARGEST_GAIN = 1e6;
    private static final double[] BINOMIAL = {1 / 16.0, 4 / 16.0, 6 / 16.0, 4 / 16.0, 1 / 16.0};

    private static final WindowSyntax MEDIAN =
            new WindowSyntax("median", MedianKernel.LONGEST_SIDE, RankFilters::median);

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax("blur=SIGMA", "Gaussian blur", "blur=2.5", arguments -> blur(arguments.nextDouble("sigma"))),
            new OpSyntax(
                    "mean=RADIUS",
                    "Box blur: the mean of a square",
                    "mean=2",
                    arguments -> mean(arguments.nextInt("radius"))),
            new OpSyntax("smooth", "Smooth with a 5x5 Gaussian", "smooth", arguments -> smooth()),
            new OpSyntax(
                    "selective-blur=SIGMA[,THRESHOLD]",
                    "Blur only the pixels that are like their neighbours",
                    "selective-blur=1.5,25",
                    arguments -> selectiveBlur(arguments.nextDouble("sigma"), arguments.nextDouble("threshold", 25))),
            new OpSyntax(
                    "text-blur[=THRESHOLD,DECAY,DEPTH,DIRECTION]",
                    "Soften the stair steps of text and line art: horizontal, vertical or both",
                    "text-blur=100,2,5,both",
                    arguments -> textBlur(
                            arguments.nextDouble("threshold", 100),
                            arguments.nextInt("decay", 2),
                            arguments.nextInt("depth", 5),
                            arguments.nextOf("direction", Direction.BOTH))),
            new OpSyntax(
                    "unsharp=SIGMA[,AMOUNT,THRESHOLD]",
                    "Sharpen with an unsharp mask",
                    "unsharp=0.8,0.5",
                    arguments -> unsharp(
                            arguments.nextDouble("sigma"),
                            arguments.nextDouble("amount", 0.5),
                            arguments.nextDouble("threshold", 0))),
            new OpSyntax(
                    "convolve=KERNEL[,WIDTH,FACTOR,OFFSET]",
                    "Apply a kernel; by default it is square and divided by its sum",
                    "convolve=1:1:1:1:8:1:1:1:1",
                    Filter::readConvolve),
            new OpSyntax(
                    "median=RADIUS|WxH",
                    "Remove specks and keep edges: the middle sample of each window",
                    "median=1",
                    MEDIAN::read),
            new OpSyntax(
                    "repair[=RADIUS[,ITERATIONS[,SPACE]]]",
                    "Smooth away small defects and dithering, along edges more than across them",
                    "repair=0.25,2,yuv",
                    arguments -> repair(
                            arguments.nextDouble("radius", 0.25),
                            arguments.nextInt("number of iterations", 1),
                            arguments.nextOf("colour space", ColorSpace.RGB))));

    /** Along which lines {@link #textBlur(double, int, int, Direction)} lays its ramps. */
    public enum Direction {
        /** Along rows, for edges that are nearly level. */
        HORIZONTAL,
        /** Along columns, for edges that are nearly upright. */
        VERTICAL,
        /** Along rows and columns. */
        BOTH
    }

    private Filter() {}

    /**
     * A Gaussian blur, cut at 3 sigma. Sigma is in pixels, from 0.1 to 1000, and the time grows at most linearly with
     * it. On 8-bit samples a wide blur takes a short cut that errs by less than a level.
     */
    public static Op blur(double sigma) {
        return withSigma("blur", sigma).does(source -> LinearFilters.blur(source, sigma, Backend.best()));
    }

    /**
     * The mean of the square that reaches {@code radius} pixels, up to 1000, each way. The work for a pixel does not
     * grow with it.
     */
    public static Op mean(int radius) {
        return OpText.of("mean")
                .number("radius", radius, 0, 1000)
                .does(source -> LinearFilters.mean(source, radius, Backend.best()));
    }

    /** The 5x5 Gaussian whose rows and columns weigh 1, 4, 6, 4, 1. Its sigma is 1. */
    public static Op smooth() {
        return OpText.of("smooth").does(source -> LinearFilters.average(source, BINOMIAL, Backend.best()));
    }

    /**
     * Blurs a pixel as {@link #blur} does, but only if each of its colours is within {@code threshold} of the mean of
     * its eight neighbours. Alpha stays.
     */
    public static Op selectiveBlur(double sigma, double threshold) {
        return withSigma("selective-blur", sigma)
                .number("threshold", threshold, 0, 255)
                .does(source -> SelectiveBlur.apply(source, sigma, threshold));
    }

    /** A text blur in both directions, with a threshold of 100, a decay of 2 and a depth of 5. */
    public static Op textBlur() {
        return textBlur(100, 2, 5, Direction.BOTH);
    }

    /**
     * Softens the stair steps of slanted edges, and leaves straight ones sharp. In each channel, alpha too, the bright
     * run that begins at a step gets a ramp up from the dark side.
     *
     * @param threshold what a step must exceed in height
     * @param decay how many times shorter the ramp is than the run, from 1 to 255
     * @param maxDepth the longest ramp in pixels, with the dark one where it starts, from 1 to 255
     */
    public static Op textBlur(double threshold, int decay, int maxDepth, Direction direction) {
        StairSmoother smoother = new StairSmoother(threshold, decay, maxDepth);
        return OpText.of("text-blur")
                .number("threshold", threshold, 0, 255)
                .number("decay", decay, 1, 255)
                .number("depth", maxDepth, 1, 255)
                .word(direction)
                .does(source ->
                        smoother.apply(source, direction != Direction.VERTICAL, direction != Direction.HORIZONTAL));
    }

    /** Sharpens: adds {@code amount}, from 0 to 100, times the difference from the {@link #blur}. Alpha stays. */
    public static Op unsharp(double sigma, double amount) {
        return unsharp(sigma, amount, 0);
    }

    /** The same, but a sample whose difference is less than {@code threshold} stays, so that noise does not grow. */
    public static Op unsharp(double sigma, double amount, double threshold) {
        return withSigma("unsharp", sigma)
                .number("amount", amount, 0, 100)
                .number("threshold", threshold, 0, 255)
                .does(source -> LinearFilters.unsharp(source, sigma, amount, threshold, Backend.best()));
    }

    /** Applies a square kernel, divided by its sum unless that is 0. */
    public static Op convolve(double... kernel) {
        return convolve(kernel, side(kernel), usualFactor(kernel), 0);
    }

    /**
     * Sets each colour to the weighted sum around it, divided by {@code factor}, plus {@code offset}. Alpha stays, and
     * what is transparent around a pixel counts as that pixel.
     *
     * @param kernel the weights, row by row from the top, at most 101 each way. They lie on the image as written, not
     *     mirrored, with column {@code width / 2} and row {@code height / 2} on the pixel.
     * @param offset a level from -255 to 255
     */
    public static Op convolve(double[] kernel, int width, double factor, double offset) {
        OpText text = OpText.of("convolve")
                .numbers("weight", kernel, -LARGEST_WEIGHT, LARGEST_WEIGHT)
                .number("kernel's width", width, 1, LARGEST_KERNEL)
                .number("factor", factor, -1e15, 1e15)
                .number("offset", offset, -255, 255);
        if (kernel.length % width != 0) {
            throw new IllegalArgumentException(kernel.length + " weights do not fill rows of " + width);
        }
        int height = kernel.length / width;
        OpText.require("kernel's height", height, 1, LARGEST_KERNEL);
        double least = Math.max(1e-9, Arrays.stream(kernel).map(Math::abs).sum() / LARGEST_GAIN);
        if (Math.abs(factor) < least) {
            throw new IllegalArgumentException("the factor must be at least " + OpText.plain(least)
                    + " from 0 for this kernel, was " + OpText.plain(factor));
        }
        double[] weights = LinearFilters.scaled(kernel, 1 / factor);
        return text.does(source -> LinearFilters.convolve(source, weights, width, offset, Backend.best()));
    }

    /**
     * Takes the middle sample of each square window, in each channel apart, alpha too. Edges repeat, a wholly
     * transparent pixel counts as black, and NaN as the greatest number.
     *
     * @param radius from 0 to 127; the window's side is twice that plus one
     */
    public static Op median(int radius) {
        return MEDIAN.ofRadius(radius);
    }

    /**
     * The median of a window with sides from 1 to 255. An even side reaches one pixel further to the left, or up, and
     * of two middle samples the greater is taken.
     */
    public static Op median(int width, int height) {
        return MEDIAN.ofSides(width, height);
    }

    /** One iteration of repair in RGB, with the radius 0.25. */
    public static Op repair() {
        return repair(0.25, 1, ColorSpace.RGB);
    }

    /**
     * Smooths away small defects and dithering, along edges more than across them. Each iteration adds to each
     * component {@code radius * ((1 + y*y) * xx - x*y*xy + (1 + x*x) * yy) / (1 + x*x + y*y)}, where the letters are
     * its first and second central differences in levels of 255. Edges repeat, neighbours count as far as they are
     * opaque, and alpha stays.
     *
     * @param radius the strength, from 0 to 1 and usually at most 0.5
     * @param iterations from 1 to 100; the image blurs once radius times iterations passes 1
     * @param space whose components are smoothed; a grey image has only its one
     */
    public static Op repair(double radius, int iterations, ColorSpace space) {
        return OpText.of("repair")
                .number("radius", radius, 0, 1)
                .number("number of iterations", iterations, 1, 100)
                .word(space)
                .does(source -> Repairer.repair(source, radius, iterations, space));
    }

    private static Op readConvolve(Arguments arguments) {
        double[] kernel = arguments.nextNumbers("kernel");
        int width = arguments.isGiven() ? arguments.nextInt("kernel's width") : side(kernel);
        return convolve(
                kernel, width, arguments.nextDouble("factor", usualFactor(kernel)), arguments.nextDouble("offset", 0));
    }

    private static int side(double[] kernel) {
        int side = (int) Math.sqrt(kernel.length);
        if (side == 0 || side * side != kernel.length) {
            throw new IllegalArgumentException(kernel.length + " weights make no square; give the kernel's width");
        }
        return side;
    }

    /** Weights such as 0.1, 0.2 and -0.3 add up to nearly 0, and mean it. */
    private static double usualFactor(double[] kernel) {
        double sum = Arrays.stream(kernel).sum();
        return Math.abs(sum) * LARGEST_GAIN
                        > Arrays.stream(kernel).map(Math::abs).sum()
                ? sum
                : 1;
    }

    private static OpText withSigma(String name, double sigma) {
        return OpText.of(name).number("sigma", sigma, 0.1, 1000);
    }
}
