package dev.fimg.ops;

import dev.fimg.image.Op;
import dev.fimg.internal.kernel.MedianKernel;
import dev.fimg.ops.internal.Randomizer;
import dev.fimg.ops.internal.RankFilters;
import dev.fimg.ops.internal.Repairer;
import java.util.List;

/** Random changes that can be repeated: the same seed gives the same pixels on every JVM and platform. */
public final class Noise {
    private static final WindowSyntax MEDIAN =
            new WindowSyntax("median", MedianKernel.LONGEST_SIDE, RankFilters::median);

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "noise=LEVEL[,SEED]",
                    "Add uniform noise, of up to half the level either way",
                    "noise=40",
                    arguments -> uniform(arguments.nextDouble("level"), arguments.nextInt("seed", 0))),
            new OpSyntax(
                    "jitter[=RADIUS[,SEED]]",
                    "Take each pixel from a random place nearby, by default within 2",
                    "jitter=2",
                    arguments -> jitter(arguments.nextInt("radius", 2), arguments.nextInt("seed", 0))),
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

    private Noise() {}

    /** Uniform noise with the seed 0. */
    public static Op uniform(double level) {
        return uniform(level, 0);
    }

    /**
     * Adds to each colour sample its own amount, spread evenly from {@code -level / 2} to {@code level / 2}. Alpha
     * stays, and grey stays grey.
     *
     * @param level from 0 to 255, whatever the depth
     */
    public static Op uniform(double level, int seed) {
        return OpText.of("noise")
                .number("level", level, 0, 255)
                .whole(seed)
                .does(source -> Randomizer.addNoise(source, level, seed));
    }

    /** Jitter with the seed 0. */
    public static Op jitter(int radius) {
        return jitter(radius, 0);
    }

    /**
     * Takes each pixel, with its alpha, from a random place nearby. Edges repeat, and the pixel type stays.
     *
     * @param radius the greatest distance along each axis, from 0 to 1000
     */
    public static Op jitter(int radius, int seed) {
        return OpText.of("jitter")
                .number("radius", radius, 0, 1000)
                .whole(seed)
                .does(source -> Randomizer.jitter(source, radius, seed));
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
}
