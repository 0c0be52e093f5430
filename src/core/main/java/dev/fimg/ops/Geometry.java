package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.Rect;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.ops.internal.Rearranger;
import dev.fimg.ops.internal.geometry.Framer;
import dev.fimg.ops.internal.geometry.Trimmer;
import java.util.List;
import java.util.OptionalInt;

/**
 * Moves pixels, and changes the canvas around them. These work on every pixel type.
 *
 * <p>New canvas is by default transparent for an image that has alpha, and otherwise white. An image whose type or
 * palette cannot hold that colour gains colour or alpha. The colour goes around the image, never behind it.
 */
public final class Geometry {
    /** How an image goes on beyond its edges. */
    public enum Edge {
        /** The outermost pixel again and again: {@code aaa|abc}. */
        REPEAT,
        /** The image's reflection: {@code cba|abc}. */
        MIRROR
    }

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "crop=LEFT,TOP,WIDTH,HEIGHT",
                    "Keep a rectangle",
                    "crop=10,20,100,80",
                    arguments -> crop(arguments.nextRect())),
            new OpSyntax(
                    "pad=LEFT[,TOP,RIGHT,BOTTOM][,FILL]",
                    "Add margins, one for all sides or four, of a colour, repeat or mirror",
                    "pad=10,20,10,20,navy",
                    Geometry::readPad),
            new OpSyntax(
                    "extend=WxH[,GRAVITY,COLOR]",
                    "Put the image on a canvas of this size",
                    "extend=200x200,south,black",
                    Geometry::readExtend),
            new OpSyntax(
                    "trim[=TOLERANCE,COLOR]",
                    "Cut off a plain border, by default of the top left pixel's colour",
                    "trim=10",
                    arguments -> trim(arguments.nextDouble("tolerance", 0), readColor(arguments))),
            Rotation.SYNTAX,
            new OpSyntax("mirror", "Swap left and right", "mirror", arguments -> mirror()),
            new OpSyntax("flip", "Swap top and bottom", "flip", arguments -> flip()));

    private static final int LONGEST = 100_000_000;

    private record Margins(int left, int top, int right, int bottom) {
        OpText text() {
            return OpText.of("pad")
                    .number("left margin", left, 0, LONGEST)
                    .number("top margin", top, 0, LONGEST)
                    .number("right margin", right, 0, LONGEST)
                    .number("bottom margin", bottom, 0, LONGEST)
                    .makes(source -> source.withSize(
                            (long) source.width() + left + right, (long) source.height() + top + bottom));
        }

        Rect around(Bitmap source) {
            return Framer.frame(-left, -top, (long) source.width() + right, (long) source.height() + bottom);
        }
    }

    private Geometry() {}

    /** Keeps a rectangle. Applying it throws {@link IllegalArgumentException} if that is not inside the image. */
    public static Op crop(Rect rect) {
        OpText.require("left edge", rect.left(), 0, Integer.MAX_VALUE);
        OpText.require("top edge", rect.top(), 0, Integer.MAX_VALUE);
        OpText text = OpText.of("crop").rect(rect).makes(source -> source.withSize(rect.width(), rect.height()));
        return text.does(source -> {
            if (rect.right() > source.width() || rect.bottom() > source.height()) {
                throw new IllegalArgumentException(crop(rect) + " is not inside the " + source.width() + "x"
                        + source.height() + " image; choose a smaller rectangle");
            }
            return Rearranger.crop(source, rect.left(), rect.top(), rect.width(), rect.height());
        });
    }

    /** The same as {@link #crop(Rect)}. */
    public static Op crop(int left, int top, int width, int height) {
        return crop(new Rect(left, top, width, height));
    }

    /** Adds the same margin, of the default colour, on every side. */
    public static Op pad(int margin) {
        return pad(margin, margin, margin, margin);
    }

    /** Adds margins of the default colour. */
    public static Op pad(int left, int top, int right, int bottom) {
        return pad(new Margins(left, top, right, bottom), OptionalInt.empty());
    }

    /** Adds margins of a colour. */
    public static Op pad(int left, int top, int right, int bottom, int argb) {
        return pad(new Margins(left, top, right, bottom), OptionalInt.of(argb));
    }

    /** Adds margins made of the image's own pixels. */
    public static Op pad(int left, int top, int right, int bottom, Edge edge) {
        return pad(new Margins(left, top, right, bottom), edge);
    }

    private static Op pad(Margins margins, OptionalInt color) {
        return with(margins.text(), color).does(source -> Framer.withColor(source, margins.around(source), color));
    }

    private static Op pad(Margins margins, Edge edge) {
        return margins.text().word(edge).does(source -> Framer.withEdges(source, margins.around(source), edge));
    }

    /** Puts the image, unscaled, on a canvas of the default colour. What overhangs is cut off. */
    public static Op extend(int width, int height, Gravity gravity) {
        return extend(width, height, gravity, OptionalInt.empty());
    }

    /** Puts the image, unscaled, on a canvas of a colour. What overhangs is cut off. */
    public static Op extend(int width, int height, Gravity gravity, int argb) {
        return extend(width, height, gravity, OptionalInt.of(argb));
    }

    private static Op extend(int width, int height, Gravity gravity, OptionalInt color) {
        OpText text = OpText.of("extend")
                .string(Extent.box(width, height).toString())
                .word(gravity)
                .makes(source -> source.withSize(width, height));
        return with(text, color).does(source -> {
            int left = (int) ((source.width() - width) * gravity.horizontal());
            int top = (int) ((source.height() - height) * gravity.vertical());
            return Framer.withColor(source, new Rect(left, top, width, height), color);
        });
    }

    /** Crops to {@link #trimBounds(Bitmap, double)}. */
    public static Op trim(double tolerance) {
        return trim(tolerance, OptionalInt.empty());
    }

    /** Crops to {@link #trimBounds(Bitmap, double, int)}. */
    public static Op trim(double tolerance, int background) {
        return trim(tolerance, OptionalInt.of(background));
    }

    private static Op trim(double tolerance, OptionalInt background) {
        return with(OpText.of("trim").number("tolerance", tolerance, 0, 255), background)
                .does(source -> source.apply(crop(Trimmer.bounds(source, tolerance, background))));
    }

    /**
     * The smallest rectangle around all that differs from the top left pixel, or the whole image if nothing does.
     *
     * @param tolerance by how much, from 0 to 255, each channel of the border may differ. Colours count in proportion
     * to their alpha.
     */
    public static Rect trimBounds(Bitmap image, double tolerance) {
        return Trimmer.bounds(image, OpText.require("tolerance", tolerance, 0, 255), OptionalInt.empty());
    }

    /** As {@link #trimBounds(Bitmap, double)}, for a border of a given colour. */
    public static Rect trimBounds(Bitmap image, double tolerance, int background) {
        return Trimmer.bounds(image, OpText.require("tolerance", tolerance, 0, 255), OptionalInt.of(background));
    }

    /** Turns the image clockwise by any angle. A multiple of 90 degrees loses nothing. */
    public static Rotation rotate(double degrees) {
        return Rotation.by(degrees);
    }

    /** Swaps left and right. */
    public static Op mirror() {
        return OpText.of("mirror").does(source -> Rearranger.reorient(source, Orientation.MIRROR));
    }

    /** Swaps top and bottom. */
    public static Op flip() {
        return OpText.of("flip").does(source -> Rearranger.reorient(source, Orientation.FLIP));
    }

    private static OpText with(OpText text, OptionalInt color) {
        return color.isPresent() ? text.color(color.getAsInt()) : text;
    }

    private static OptionalInt readColor(Arguments arguments) {
        return arguments.isGiven() ? OptionalInt.of(arguments.nextColor("colour")) : OptionalInt.empty();
    }

    private static Op readPad(Arguments arguments) {
        int first = arguments.nextInt("margin");
        String second = arguments.hasNext() ? arguments.next("fill") : "";
        // Three bare digits could be a colour, but are more likely a margin whose fellows were forgotten.
        if (!arguments.hasNext() && !second.matches("[+-]?\\d{1,5}")) {
            return readFill(new Margins(first, first, first, first), second);
        }
        Margins margins = new Margins(
                first,
                new Arguments(second).nextInt("top margin"),
                arguments.nextInt("right margin"),
                arguments.nextInt("bottom margin"));
        return readFill(margins, arguments.hasNext() ? arguments.next("fill") : "");
    }

    private static Op readFill(Margins margins, String fill) {
        for (Edge edge : Edge.values()) {
            if (edge.name().equalsIgnoreCase(fill)) {
                return pad(margins, edge);
            }
        }
        OptionalInt color;
        try {
            color = readColor(new Arguments(fill));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + ", or repeat or mirror", e);
        }
        return pad(margins, color);
    }

    private static Op readExtend(Arguments arguments) {
        Extent size = Extent.parse(arguments.next("size"));
        if (!size.isBox()) {
            throw new IllegalArgumentException("the size must have both sides, as WxH");
        }
        return extend(size.width(), size.height(), arguments.nextOf("gravity", Gravity.CENTER), readColor(arguments));
    }
}
