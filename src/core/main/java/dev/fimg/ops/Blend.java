package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.Rect;
import dev.fimg.ops.internal.paint.Overlay;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Lays a second image on the first. It may have any type and size, and what falls outside is left out.
 *
 * <p>The result has the first image's size and depth, and gains colour if the second has it. The second is brought to
 * that depth as {@link Convert#to} would do it. Two black-and-white 1-bit images give another, unless they are averaged
 * or faded.
 */
public final class Blend {
    /** How {@link #mix} combines a sample {@code a} of the first image with a sample {@code b} of the second. */
    public enum Mode {
        /** {@code a + b}, which integers clamp to their range. */
        ADD,
        /** {@code a - b}, which integers clamp to their range. */
        SUBTRACT,
        /** {@code (a + b) / 2}. */
        AVERAGE,
        /** {@code a & b}. For the three bitwise modes, a float from 0 to 1 counts as a 32-bit integer. */
        AND,
        /** {@code a | b}. */
        OR,
        /** {@code a ^ b}. */
        XOR,
        /** The background where the second image is black, transparent if alpha is mixed. */
        MASK,
        /** The second image, with its alpha, where the first is fully transparent. */
        SRC_COPY,
        /** The second image's colour, at full strength, wherever it is not fully transparent. */
        DST_COPY,
        /** As {@link #SRC_COPY}; the second also fades in where the first is within 16 levels of the background. */
        SRC_BLEND,
        /** {@code b}, by its alpha. Mixed alphas are multiplied. This is CxImage's mode, not a photo editor's. */
        SCREEN
    }

    /** What {@link #mix} does with the second image's alpha, if it has any. */
    public enum AlphaRule {
        /** It sets the strength of the effect, and the first image keeps its own alpha. */
        KEEP,
        /** It is combined with the first image's alpha, as the colours are. Hidden colours count as black. */
        MIX
    }

    private static final int WIDEST_MARGIN = 1_000_000;

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "watermark=IMAGE[,GRAVITY[,OPACITY[,MARGIN]]]",
                    "Lay an image over a side or corner, by default south-east",
                    "watermark=logo.png,south-east,0.5,10",
                    arguments -> watermark(
                            arguments.nextImage("image"),
                            arguments.nextOf("gravity", Gravity.SOUTH_EAST),
                            arguments.nextDouble("opacity", 1),
                            arguments.nextInt("margin", 0))),
            new OpSyntax(
                    "composite=IMAGE[,X,Y[,OPACITY]]",
                    "Lay an image over a place, by its alpha",
                    "composite=logo.png,20,10",
                    arguments -> composite(
                            arguments.nextImage("image"),
                            arguments.nextInt("x", 0),
                            arguments.nextInt("y", 0),
                            arguments.nextDouble("opacity", 1))),
            new OpSyntax(
                    "paste=IMAGE[,X,Y[,LEFT,TOP,WIDTH,HEIGHT]]",
                    "Replace pixels with those of an image, or of a rectangle of it",
                    "paste=other.png,20,10",
                    Blend::readPaste),
            new OpSyntax(
                    "mix=IMAGE,MODE[,X,Y[,keep|mix[,BACKGROUND]]]",
                    "Combine with an image: add, subtract, average, and, or, xor, mask and others",
                    "mix=other.png,average",
                    arguments -> mix(
                            arguments.nextImage("image"),
                            arguments.nextOf("mode", Mode.class),
                            arguments.nextInt("x", 0),
                            arguments.nextInt("y", 0),
                            arguments.nextOf("rule for alpha", AlphaRule.KEEP),
                            arguments.nextColor("background", Colors.BLACK))));

    private Blend() {}

    /** Composites an image, at full opacity, right against a side or corner. */
    public static Op watermark(Operand image, Gravity gravity) {
        return watermark(image, gravity, 1, 0);
    }

    /**
     * Composites an image at a side or corner.
     *
     * @param opacity from 0 to 1
     * @param margin the pixels left free between it and the edges at which it sits
     */
    public static Op watermark(Operand image, Gravity gravity, double opacity, int margin) {
        return OpText.of("watermark")
                .image(image)
                .word(gravity)
                .number("opacity", opacity, 0, 1)
                .number("margin", margin, 0, WIDEST_MARGIN)
                .does(with(
                        image,
                        (source, mark) -> new Overlay(
                                        source,
                                        mark,
                                        place(source.width() - mark.width(), gravity.horizontal(), margin),
                                        place(source.height() - mark.height(), gravity.vertical(), margin))
                                .composite(opacity)));
    }

    /** Lays an image over the first, by its alpha, with its top left corner at {@code x, y}. */
    public static Op composite(Operand image, int x, int y) {
        return composite(image, x, y, 1);
    }

    /** Porter and Duff's "over", with the image's alpha multiplied by an opacity from 0 to 1. */
    public static Op composite(Operand image, int x, int y, double opacity) {
        return OpText.of("composite")
                .image(image)
                .whole(x)
                .whole(y)
                .number("opacity", opacity, 0, 1)
                .does(with(image, (source, second) -> new Overlay(source, second, x, y).composite(opacity)));
    }

    /** Replaces pixels, alpha too, with those of an image whose top left corner goes to {@code x, y}. */
    public static Op paste(Operand image, int x, int y) {
        return OpText.of("paste")
                .image(image)
                .whole(x)
                .whole(y)
                .does(with(image, (source, second) -> new Overlay(source, second, x, y).paste()));
    }

    /** Pastes only a part of the image, which must lie inside it. The part's corner goes to {@code x, y}. */
    public static Op paste(Operand image, int x, int y, Rect part) {
        Op crop = Geometry.crop(part.left(), part.top(), part.width(), part.height());
        return OpText.of("paste").image(image).whole(x).whole(y).rect(part).does(with(image, (source, second) -> {
            try (Bitmap cropped = crop.applyTo(second)) {
                return new Overlay(source, cropped, x, y).paste();
            }
        }));
    }

    /** Combines the stored values of two images whose top left corners meet. */
    public static Op mix(Operand image, Mode mode) {
        return mix(image, mode, 0, 0, AlphaRule.KEEP, Colors.BLACK);
    }

    /**
     * Combines stored values with those of an image whose top left corner is at {@code x, y}.
     *
     * @param background the colour that {@link Mode#MASK} paints and {@link Mode#SRC_BLEND} looks for; usually black
     */
    public static Op mix(Operand image, Mode mode, int x, int y, AlphaRule alpha, int background) {
        int opaque = background | Colors.BLACK;
        return OpText.of("mix")
                .image(image)
                .word(mode)
                .whole(x)
                .whole(y)
                .word(alpha)
                .color(opaque)
                .does(with(image, (source, second) -> new Overlay(source, second, x, y).mix(mode, alpha, opaque)));
    }

    /** The op that does {@code work} on its source and the opened image. */
    static Op with(Operand image, BinaryOperator<Bitmap> work) {
        return source -> {
            try (Bitmap second = image.open()) {
                return work.apply(source, second);
            }
        };
    }

    private static Op readPaste(Arguments arguments) {
        Operand image = arguments.nextImage("image");
        int x = arguments.nextInt("x", 0);
        int y = arguments.nextInt("y", 0);
        return arguments.hasNext() ? paste(image, x, y, arguments.nextRect()) : paste(image, x, y);
    }

    private static int place(int spare, double share, int margin) {
        return (int) Math.floor(margin + (spare - 2.0 * margin) * share);
    }
}
