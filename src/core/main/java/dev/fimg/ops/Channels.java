package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.ops.internal.ColorCounts;
import dev.fimg.ops.internal.Components;
import dev.fimg.ops.internal.Recoloring;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Takes images apart and puts them together, and finds, counts and replaces colours.
 *
 * <p>A pixel's colour is what {@link Bitmap#argb} gives, alpha included, except that all fully transparent pixels have
 * the colour 0. A tolerance is the most by which each of the four channels may differ.
 */
public final class Channels {
    /** One component of a {@link ColorSpace}, or alpha. */
    public enum Channel {
        /** The first of RGB. */
        RED(ColorSpace.RGB, 0),
        /** The second of RGB. */
        GREEN(ColorSpace.RGB, 1),
        /** The third of RGB. */
        BLUE(ColorSpace.RGB, 2),
        /** Opacity, which is white where an image has no alpha. */
        ALPHA(ColorSpace.RGB, Components.ALPHA),
        /** The first of HSL. */
        HUE(ColorSpace.HSL, 0),
        /** The second of HSL. */
        SATURATION(ColorSpace.HSL, 1),
        /** The third of HSL. */
        LIGHTNESS(ColorSpace.HSL, 2),
        /** The first of YUV, and of YIQ. */
        LUMA(ColorSpace.YUV, 0),
        /** The second of YUV. */
        U(ColorSpace.YUV, 1),
        /** The third of YUV. */
        V(ColorSpace.YUV, 2),
        /** The second of YIQ. */
        I(ColorSpace.YIQ, 1),
        /** The third of YIQ. */
        Q(ColorSpace.YIQ, 2),
        /** The first of XYZ. */
        X(ColorSpace.XYZ, 0),
        /** The second of XYZ. */
        Y(ColorSpace.XYZ, 1),
        /** The third of XYZ. */
        Z(ColorSpace.XYZ, 2);

        private final ColorSpace space;
        private final int index;

        Channel(ColorSpace space, int index) {
            this.space = space;
            this.index = index;
        }
    }

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "channel=NAME",
                    "One channel as grey: red, green, blue, alpha, hue, saturation, lightness and others",
                    "channel=green",
                    arguments -> channel(arguments.nextOf("channel", Channel.class))),
            new OpSyntax(
                    "combine=SECOND,THIRD[,SPACE[,ALPHA]]",
                    "Make a colour image from this channel and two or three more",
                    "combine=green.png,blue.png",
                    Channels::readCombine),
            new OpSyntax(
                    "color-space=FROM,TO",
                    "Convert the channels among rgb, hsl, yuv, yiq and xyz",
                    "color-space=rgb,hsl",
                    arguments -> convert(
                            arguments.nextOf("colour space", ColorSpace.class),
                            arguments.nextOf("colour space", ColorSpace.class))),
            new OpSyntax(
                    "replace-color=COLOR,NEW[,TOLERANCE]",
                    "Replace one colour by another",
                    "replace-color=magenta,orange,40",
                    arguments -> replace(
                            arguments.nextColor("colour"),
                            arguments.nextColor("new colour"),
                            arguments.nextInt("tolerance", 0))));

    private Channels() {}

    /** One channel as a grey image of the same depth. Colours under transparency are included. */
    public static Op channel(Channel channel) {
        return OpText.of("channel")
                .word(channel)
                .does(source -> Components.extract(source, channel.space, channel.index));
    }

    /** New grey bitmaps, which the caller closes: the space's three components, and then alpha if the image has it. */
    public static List<Bitmap> split(Bitmap bitmap, ColorSpace space) {
        return Components.split(bitmap, space);
    }

    /**
     * Undoes {@link #split}: makes a new RGB bitmap from three channels of one size, or an RGBA one from four. It is as
     * deep as the deepest, and has the first's metadata. A channel that is not grey gives its brightness over black.
     */
    public static Bitmap combine(List<Bitmap> channels, ColorSpace space) {
        OpText.require("number of channels", channels.size(), 3, 4);
        return Components.combine(List.copyOf(channels), space);
    }

    /** {@link #combine(List, ColorSpace)} as an op, whose source is the first channel. */
    public static Op combine(Operand second, Operand third, ColorSpace space) {
        return OpText.of("combine").image(second).image(third).word(space).does(first -> {
            try (Bitmap two = second.open();
                    Bitmap three = third.open()) {
                return combine(List.of(first, two, three), space);
            }
        });
    }

    /** The same, with alpha. */
    public static Op combine(Operand second, Operand third, ColorSpace space, Operand alpha) {
        return OpText.of("combine")
                .image(second)
                .image(third)
                .word(space)
                .image(alpha)
                .does(first -> {
                    try (Bitmap two = second.open();
                            Bitmap three = third.open();
                            Bitmap four = alpha.open()) {
                        return combine(List.of(first, two, three, four), space);
                    }
                });
    }

    private static Op readCombine(Arguments arguments) {
        Operand second = arguments.nextImage("second channel");
        Operand third = arguments.nextImage("third channel");
        ColorSpace space = arguments.nextOf("colour space", ColorSpace.RGB);
        return arguments.isGiven()
                ? combine(second, third, space, arguments.nextImage("alpha"))
                : combine(second, third, space);
    }

    /**
     * Reads the red, green and blue channels as the components of one space, and stores those of another in them. The
     * image does not record its space. Alpha stays.
     */
    public static Op convert(ColorSpace from, ColorSpace to) {
        return OpText.of("color-space").word(from).word(to).does(source -> Components.convert(source, from, to));
    }

    /** Replaces exactly one colour. */
    public static Op replace(int color, int replacement) {
        return replace(color, replacement, 0);
    }

    /** Replaces the colours within a tolerance, from 0 to 255. An indexed image changes only its palette. */
    public static Op replace(int color, int replacement, int tolerance) {
        return OpText.of("replace-color")
                .color(color)
                .color(replacement)
                .number("tolerance", tolerance, 0, 255)
                .does(source -> Recoloring.replace(source, color, replacement, tolerance));
    }

    /** The number of different colours. */
    public static int countColors(Bitmap bitmap) {
        return ColorCounts.count(bitmap);
    }

    /** An unmodifiable map from each colour to its number of pixels, in the order of first appearance. */
    public static Map<Integer, Long> colorHistogram(Bitmap bitmap) {
        return ColorCounts.histogram(bitmap);
    }

    /** The first unused colour from {@code 0xFF010000}. */
    public static OptionalInt firstUnusedColor(Bitmap bitmap) {
        return firstUnusedColor(bitmap, 0xFF010000);
    }

    /**
     * The first opaque colour whose red, green and blue no visible pixel has, if one is left. The search counts up from
     * {@code start} in red, which carries into green and then into blue.
     */
    public static OptionalInt firstUnusedColor(Bitmap bitmap, int start) {
        return ColorCounts.firstUnused(bitmap, start);
    }
}
