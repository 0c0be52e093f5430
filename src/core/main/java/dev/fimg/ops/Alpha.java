package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.ops.internal.Recoloring;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads and sets transparency. Colours stay under the pixels that become transparent, and are matched as in {@link
 * Channels}. A second image must have the source's size.
 */
public final class Alpha {
    private static final Pattern LEVEL = Pattern.compile("[+-]?\\d*\\.?\\d+");
    private static final double HALF = 128;

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "set-alpha=LEVEL|IMAGE",
                    "Set alpha to a level from 0 to 255, or to an image's brightness",
                    "set-alpha=mask.png",
                    Alpha::readSet),
            new OpSyntax(
                    "mask-color=COLOR[,TOLERANCE]",
                    "Make one colour transparent",
                    "mask-color=magenta,40",
                    arguments -> maskColor(arguments.nextColor("colour"), arguments.nextInt("tolerance", 0))),
            new OpSyntax(
                    "mask-from=IMAGE[,COLOR]",
                    "Make transparent where an image has a colour, by default black",
                    "mask-from=mask.png",
                    arguments -> maskFrom(arguments.nextImage("mask"), arguments.nextColor("colour", Colors.BLACK))),
            new OpSyntax(
                    "unmask=COLOR[,LEVEL]",
                    "Paint the transparent pixels with a key colour, and drop alpha",
                    "unmask=magenta",
                    arguments -> unmask(arguments.nextColor("colour"), arguments.nextDouble("level", HALF))));

    private Alpha() {}

    /** Alpha as a grey image: short for {@code Channels.channel(Channel.ALPHA)}. */
    public static Op get() {
        return Channels.channel(Channels.Channel.ALPHA);
    }

    /** Gives every pixel one alpha, from 0 (transparent) to 255. */
    public static Op set(double level) {
        return OpText.of("set-alpha").number("level", level, 0, 255).does(source -> Recoloring.setAlpha(source, level));
    }

    /** Replaces alpha by an image's brightness, over black. */
    public static Op set(Operand alpha) {
        if (LEVEL.matcher(alpha.toString()).matches()) {
            return set(Operand.of(Path.of(".", alpha.toString()))); // Its text must not read back as a level.
        }
        return OpText.of("set-alpha").image(alpha).does(source -> Recoloring.setAlpha(source, alpha));
    }

    private static Op readSet(Arguments arguments) {
        String word = arguments.next("level or image");
        return LEVEL.matcher(word).matches() ? set(Double.parseDouble(word)) : set(Operand.parse(word));
    }

    /** Makes exactly one colour transparent. */
    public static Op maskColor(int color) {
        return maskColor(color, 0);
    }

    /** Makes the colours within a tolerance, from 0 to 255, transparent. An indexed image changes only its palette. */
    public static Op maskColor(int color, int tolerance) {
        return OpText.of("mask-color")
                .color(color)
                .number("tolerance", tolerance, 0, 255)
                .does(source -> Recoloring.maskColor(source, color, tolerance));
    }

    /** Makes transparent the pixels at which the mask has the colour. The others keep their alpha. */
    public static Op maskFrom(Operand mask, int color) {
        return OpText.of("mask-from").image(mask).color(color).does(source -> Recoloring.mask(source, mask, color));
    }

    /** {@link #unmask(int, double)} at 128. */
    public static Op unmask(int key) {
        return unmask(key, HALF);
    }

    /**
     * Paints the pixels whose alpha is below a level, from 1 to 255, with a key colour, and drops alpha. Unlike {@link
     * Convert#flatten}, it mixes the key into no other pixel.
     */
    public static Op unmask(int key, double level) {
        int opaque = key | Colors.BLACK;
        return OpText.of("unmask")
                .color(opaque)
                .number("level", level, 1, 255)
                .does(source -> Recoloring.unmask(source, opaque, level));
    }

    /** Whether any pixel is less than opaque. */
    public static boolean hasTransparency(Bitmap bitmap) {
        return Recoloring.hasTransparency(bitmap);
    }
}
