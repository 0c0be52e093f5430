package dev.fimg.ops;

import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.image.Rect;
import dev.fimg.ops.internal.paint.Flood;
import dev.fimg.ops.internal.paint.Ink;
import dev.fimg.ops.internal.paint.Limited;
import java.util.List;

/**
 * Finds a region of like colour, and limits ops to a part of the image.
 *
 * <p>A region is all the pixels that can be reached from a seed and that differ from it, in each channel, by no more
 * than a tolerance from 0 to 255. Alpha is a channel, and the colours are multiplied by it.
 */
public final class Region {
    /** Which pixels are neighbours. */
    public enum Connectivity {
        /** Those that share a side. */
        FOUR,
        /** Those that share a side or a corner. */
        EIGHT
    }

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "flood=X,Y,COLOR[,TOLERANCE[,OPACITY[,4|8]]]",
                    "Fill the region of like colour around a pixel",
                    "flood=0,0,red,40",
                    arguments -> floodFill(
                            nextPoint(arguments),
                            arguments.nextColor("colour"),
                            arguments.nextDouble("tolerance", 0),
                            arguments.nextDouble("opacity", 1),
                            nextConnectivity(arguments))),
            new OpSyntax(
                    "select=X,Y[,TOLERANCE[,LEVEL[,4|8]]]",
                    "The magic wand: a mask of the region of like colour around a pixel",
                    "select=0,0,40",
                    arguments -> select(
                            nextPoint(arguments),
                            arguments.nextDouble("tolerance", 0),
                            arguments.nextInt("level", 255),
                            nextConnectivity(arguments))),
            new OpSyntax(
                    "within=LEFT,TOP,WIDTH,HEIGHT,OP",
                    "Apply an op only in a rectangle",
                    "within=20,10,80,60,type=grey8",
                    arguments -> within(arguments.nextRect(), arguments.nextOp())),
            new OpSyntax(
                    "masked=MASK,OP",
                    "Apply an op only where a mask is white; greys blend",
                    "masked=mask.png,type=grey8",
                    arguments -> masked(arguments.nextImage("mask"), arguments.nextOp())));

    private Region() {}

    /** Gives a colour to the 4-connected region that has exactly the seed's. */
    public static Op floodFill(Point seed, int color) {
        return floodFill(seed, color, 0, 1, Connectivity.FOUR);
    }

    /**
     * Gives a region a colour, with that colour's alpha: a transparent one erases it.
     *
     * @param opacity how far each pixel moves to the colour, from 0 to 1
     */
    public static Op floodFill(Point seed, int color, double tolerance, double opacity, Connectivity connectivity) {
        Flood flood = new Flood(seed, tolerance, connectivity);
        return OpText.of("flood")
                .whole(seed.x())
                .whole(seed.y())
                .color(color)
                .number("tolerance", tolerance, 0, 255)
                .number("opacity", opacity, 0, 1)
                .whole(neighbours(connectivity))
                .does(source -> flood.fill(source, new Ink.Color(color, opacity)));
    }

    /** A {@link PixelType#GREY8} mask that is white on a 4-connected region, and black elsewhere. */
    public static Op select(Point seed, double tolerance) {
        return select(seed, tolerance, 255, Connectivity.FOUR);
    }

    /** A {@link PixelType#GREY8} mask that has {@code level}, from 0 to 255, on a region, and 0 elsewhere. */
    public static Op select(Point seed, double tolerance, int level, Connectivity connectivity) {
        Flood flood = new Flood(seed, tolerance, connectivity);
        return OpText.of("select")
                .whole(seed.x())
                .whole(seed.y())
                .number("tolerance", tolerance, 0, 255)
                .number("level", level, 0, 255)
                .whole(neighbours(connectivity))
                .does(source -> flood.select(source, level));
    }

    /**
     * Keeps an op's result only in a rectangle, which may reach outside. The op runs on the whole image, so a filter
     * sees the pixels around the rectangle and a histogram counts them. It must keep the size. The result has the
     * image's depth, and gains colour or alpha if the op gives it.
     */
    public static Op within(Rect rect, Op op) {
        return OpText.of("within").rect(rect).op(op).does(source -> Limited.toRect(source, rect, op));
    }

    /**
     * As {@link #within}, for a mask of the image's size and of any type. Each pixel moves to the op's result by the
     * mask's brightness times its alpha.
     */
    public static Op masked(Operand mask, Op op) {
        return OpText.of("masked")
                .image(mask)
                .op(op)
                .does(Blend.with(mask, (source, opened) -> Limited.toMask(source, opened, op)));
    }

    static Point nextPoint(Arguments arguments) {
        return new Point(arguments.nextInt("x"), arguments.nextInt("y"));
    }

    private static Connectivity nextConnectivity(Arguments arguments) {
        int neighbours = arguments.nextInt("connectivity", 4);
        if (neighbours != 4 && neighbours != 8) {
            throw new IllegalArgumentException("the connectivity must be 4 or 8, was " + neighbours);
        }
        return neighbours == 4 ? Connectivity.FOUR : Connectivity.EIGHT;
    }

    private static int neighbours(Connectivity connectivity) {
        return switch (connectivity) {
            case FOUR -> 4;
            case EIGHT -> 8;
        };
    }
}
