package dev.fimg.ops;

import dev.fimg.image.Op;
import dev.fimg.ops.internal.filter.Randomizer;
import java.util.List;

/** Random changes that can be repeated: the same seed gives the same pixels on every JVM and platform. */
public final class Noise {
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
                    arguments -> jitter(arguments.nextInt("radius", 2), arguments.nextInt("seed", 0))));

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
}
