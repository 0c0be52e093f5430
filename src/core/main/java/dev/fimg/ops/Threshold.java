package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.Argb;
import dev.fimg.ops.internal.threshold.Thresholds;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sorts pixels into dark and light. All ops but {@link #toBackground} give {@link PixelType#INDEXED1}, with black at 0
 * and white at 1.
 *
 * <p>Brightness is the Rec. 709 luma of the stored values over white, from 0 to 255 at any depth. A mask has the
 * source's size, and gives its brightness over black.
 */
public final class Threshold {
    /** What an optimal level is best at. */
    public enum Method {
        /** The mean of the levels that the other four find. */
        AVERAGE,
        /** The least variance within the two classes. */
        OTSU,
        /** The least error when each class is taken for a Gaussian. */
        KITTLER_ILLINGWORTH,
        /** The greatest sum of the two classes' entropies, after Kapur. */
        MAX_ENTROPY,
        /** The best balance between the two classes' sums of squared distances from the level. */
        POTENTIAL_DIFFERENCE
    }

    /** The pixels that become background. */
    public enum Side {
        /** Those below the level. */
        DARK,
        /** Those at the level or above it. */
        LIGHT
    }

    /** What a pixel takes from the background. */
    public enum Fill {
        /** The colour alone. */
        COLOR,
        /** The colour and its alpha. */
        COLOR_AND_ALPHA
    }

    private static final int USUAL_BLOCK = 64;
    private static final double USUAL_BALANCE = 0.5;

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "threshold=LEVEL",
                    "White where brighter than a level from 0 to 255, else black",
                    "threshold=127",
                    arguments -> fixed(arguments.nextDouble("level"))),
            new OpSyntax(
                    "threshold-mask=IMAGE",
                    "White where brighter than another image, else black",
                    "threshold-mask=levels.png",
                    arguments -> byMask(arguments.nextImage("mask"))),
            new OpSyntax(
                    "threshold-background=LEVEL,dark|light,COLOR[,FILL]",
                    "Paint the dark or the light pixels, and keep the rest",
                    "threshold-background=100,dark,navy",
                    Threshold::readToBackground),
            new OpSyntax(
                    "threshold-auto[=METHOD[,MASK[,LEFT,TOP,WIDTH,HEIGHT]]]",
                    "Black and white at the optimal level",
                    "threshold-auto=otsu",
                    Threshold::readAuto),
            new OpSyntax(
                    "threshold-adaptive[=METHOD[,BLOCK[,BIAS[,BALANCE[,MASK]]]]]",
                    "Black and white at levels that follow the lighting",
                    "threshold-adaptive=otsu,32",
                    arguments -> adaptive(
                            arguments.nextOf("method", Method.AVERAGE),
                            arguments.nextInt("block size", USUAL_BLOCK),
                            arguments.nextDouble("bias", 0),
                            arguments.nextDouble("balance", USUAL_BALANCE),
                            readMask(arguments))),
            new OpSyntax(
                    "mono=COLOR[,TOLERANCE]",
                    "White where the image has a colour, else black",
                    "mono=magenta,40",
                    arguments -> mono(arguments.nextColor("colour"), arguments.nextInt("tolerance", 0))));

    private Threshold() {}

    /** White where the brightness is above the level. */
    public static Op fixed(double level) {
        return OpText.of("threshold").number("level", level, 0, 255).does(source -> Thresholds.fixed(source, level));
    }

    /** White where the brightness is above the mask's. */
    public static Op byMask(Operand mask) {
        return OpText.of("threshold-mask").image(mask).does(source -> Thresholds.byMask(source, mask));
    }

    /** Paints one side of a level with a colour. Pixels keep their own alpha if the colour is opaque. */
    public static Op toBackground(double level, Side side, int color) {
        return toBackground(level, side, color, usualFill(color));
    }

    /** Paints one side of a level with a colour, and leaves the other pixels as they are. */
    public static Op toBackground(double level, Side side, int color, Fill fill) {
        return OpText.of("threshold-background")
                .number("level", level, 0, 255)
                .word(side)
                .color(color)
                .word(fill)
                .does(source -> Thresholds.toBackground(source, level, side, color, fill));
    }

    private static Fill usualFill(int color) {
        return Argb.alpha(color) == 255 ? Fill.COLOR : Fill.COLOR_AND_ALPHA;
    }

    private static Op readToBackground(Arguments arguments) {
        double level = arguments.nextDouble("level");
        Side side = arguments.nextOf("side", Side.class);
        int color = arguments.nextColor("colour");
        return toBackground(level, side, color, arguments.nextOf("fill", usualFill(color)));
    }

    /** The optimal level of the whole image. */
    public static double optimalLevel(Bitmap bitmap, Method method) {
        return optimalLevel(bitmap, method, null, null);
    }

    /**
     * The level that best parts dark from light. Only for floats beyond black and white can it leave 0 to 255.
     *
     * <p>It comes from a histogram of 256 bins, which for a deep image span only the levels in use. Fully transparent
     * pixels are left out. Of equally good levels it is the middle one. A flat image gets a level that makes it white,
     * unless it is black; with no pixel to count, the level is 127.
     *
     * @param box the part to look at, which is cut to the image, or null for all
     * @param contrastMask black where pixels are to be left out, or null
     */
    @SuppressWarnings("exports")
    public static double optimalLevel(
            Bitmap bitmap, Method method, @Nullable Rect box, @Nullable Operand contrastMask) {
        return Thresholds.optimalLevel(bitmap, Objects.requireNonNull(method, "method"), box, contrastMask);
    }

    /** White where the brightness is above the optimal level. */
    public static Op auto(Method method) {
        return auto(method, null, null);
    }

    /** Cuts the whole image at the level that {@link #optimalLevel(Bitmap, Method, Rect, Operand)} finds. */
    @SuppressWarnings("exports")
    public static Op auto(Method method, @Nullable Rect box, @Nullable Operand contrastMask) {
        OpText text = OpText.of("threshold-auto").word(method);
        if (contrastMask != null) {
            text.image(contrastMask);
        } else if (box != null) {
            text.string("");
        }
        return (box == null ? text : text.rect(box)).does(source -> Thresholds.auto(source, method, box, contrastMask));
    }

    private static Op readAuto(Arguments arguments) {
        Method method = arguments.nextOf("method", Method.AVERAGE);
        Operand mask = readMask(arguments);
        return auto(method, arguments.isGiven() ? arguments.nextRect() : null, mask);
    }

    private static @Nullable Operand readMask(Arguments arguments) {
        String word = arguments.hasNext() ? arguments.next("mask") : "";
        return word.isEmpty() ? null : Operand.parse(word);
    }

    /** An adaptive threshold with no bias and no mask, in which the local and the global level count alike. */
    public static Op adaptive(Method method, int blockSize) {
        return adaptive(method, blockSize, 0, USUAL_BALANCE, null);
    }

    /**
     * White where the brightness is above a level that varies. Each square block has {@code (1 - balance) * local +
     * balance * global + bias}, from its own optimal level and the image's, and pixels interpolate between the blocks'
     * centres. A block with no pixel to count takes the global level.
     *
     * @param blockSize from 8 to 65,536; 64 is usual
     * @param bias from -255 to 255; more makes more black
     * @param balance from 0 (local alone) to 1 (global alone)
     * @param contrastMask black where pixels are to be left out of the levels, or null
     */
    @SuppressWarnings("exports")
    public static Op adaptive(
            Method method, int blockSize, double bias, double balance, @Nullable Operand contrastMask) {
        OpText text = OpText.of("threshold-adaptive")
                .word(method)
                .number("block size", blockSize, 8, 65_536)
                .number("bias", bias, -255, 255)
                .number("balance", balance, 0, 1);
        return (contrastMask == null ? text : text.image(contrastMask))
                .does(source -> Thresholds.adaptive(source, method, blockSize, bias, balance, contrastMask));
    }

    /** White where the image has exactly the colour. */
    public static Op mono(int color) {
        return mono(color, 0);
    }

    /** White where the image has the colour, within a tolerance from 0 to 255, as {@link Channels} matches colours. */
    public static Op mono(int color, int tolerance) {
        return OpText.of("mono")
                .color(color)
                .number("tolerance", tolerance, 0, 255)
                .does(source -> Thresholds.mono(source, color, tolerance));
    }
}
