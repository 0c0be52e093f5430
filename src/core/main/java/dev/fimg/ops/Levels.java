package dev.fimg.ops;

import dev.fimg.image.Op;
import dev.fimg.ops.internal.tone.Distribution;
import dev.fimg.ops.internal.tone.LevelScan;
import dev.fimg.ops.internal.tone.ToneCurve;
import java.util.List;
import java.util.function.Function;

/**
 * Spreads the levels that an image uses, as its histogram suggests.
 *
 * <p>Unless it says otherwise, an op changes the Rec. 709 luma and adds that change to red, green and blue, so their
 * differences stay. Fully transparent pixels, NaN and infinities are not counted, and alpha is left alone. Deep types
 * are measured and changed at their full depth. Of more than 262,144 samples of 32 bits or more, the extremes and a
 * repeatable random choice of that many are counted.
 */
public final class Levels {
    /** What a stretch measures and changes. */
    public enum Stretch {
        /** The luma, which keeps the colours. */
        LUMA,
        /** Red, green and blue, by one curve from their joint histogram. */
        LINKED,
        /** Red, green and blue, each by its own histogram, which also removes a colour cast. */
        INDEPENDENT
    }

    private static final double USUAL_CLIP = 0.01;

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "stretch[=METHOD[,THRESHOLD]]",
                    "Stretch the levels in use from black to white: luma, linked or independent",
                    "stretch=independent,0.005",
                    arguments -> stretch(
                            arguments.nextOf("stretch method", Stretch.LUMA), arguments.nextDouble("threshold", 0))),
            new OpSyntax(
                    "normalize[=SHARE]",
                    "Stretch the luma, clipping a share of the pixels, by default 0.01, at each end",
                    "normalize",
                    arguments -> normalize(arguments.nextDouble("share", USUAL_CLIP))),
            new OpSyntax("equalize", "Make every level of luma equally common", "equalize", arguments -> equalize()),
            new OpSyntax("root", "Lift the shadows by the square root of the luma", "root", arguments -> root()),
            new OpSyntax("log", "Lift the shadows strongly, by the logarithm of the luma", "log", arguments -> log()));

    private Levels() {}

    /** Takes the lowest luma to black and the highest to white. An image of one level stays as it is. */
    public static Op stretch() {
        return stretch(Stretch.LUMA, 0);
    }

    /**
     * Takes the lowest level that matters to black and the highest to white, and clips those beyond.
     *
     * @param threshold from 0 to 1, typically 0.005: a level matters if its bar is higher than this share of the
     * highest, in a histogram of 256 bars over the levels in use
     */
    public static Op stretch(Stretch method, double threshold) {
        Function<Distribution, ToneCurve> curve = levels -> levels.stretch(threshold);
        return OpText.of("stretch")
                .word(method)
                .number("threshold", threshold, 0, 1)
                .does(source -> switch (method) {
                    case LUMA -> Distribution.mapLuma(source, curve);
                    case LINKED -> Distribution.mapColors(source, List.of(LevelScan.COLORS), curve);
                    case INDEPENDENT ->
                        Distribution.mapColors(source, List.of(LevelScan.RED, LevelScan.GREEN, LevelScan.BLUE), curve);
                });
    }

    /** Stretches the luma so that the darkest 1% of the pixels become black and the brightest 1% white. */
    public static Op normalize() {
        return normalize(USUAL_CLIP);
    }

    /**
     * Stretches the luma, clipping a share from 0 to 0.5 of the pixels at each end, or none if that would leave one
     * level.
     */
    public static Op normalize(double share) {
        return OpText.of("normalize")
                .number("share", share, 0, 0.5)
                .does(source -> Distribution.mapLuma(source, levels -> levels.normalize(share)));
    }

    /**
     * Flattens the histogram: each luma becomes the share of the pixels that are no brighter, the darkest level's not
     * counted.
     */
    public static Op equalize() {
        return OpText.of("equalize").does(source -> Distribution.mapLuma(source, Distribution::equalize));
    }

    /** Changes each luma to {@code 255 * sqrt(luma / highest)}. */
    public static Op root() {
        return OpText.of("root").does(source -> Distribution.mapLuma(source, levels -> levels.scaled(Math::sqrt)));
    }

    /** Changes each luma to {@code 255 * log(1 + luma) / log(1 + highest)}, on the scale from 0 to 255. */
    public static Op log() {
        return OpText.of("log").does(source -> Distribution.mapLuma(source, levels -> levels.scaled(Math::log1p)));
    }
}
