package dev.fimg.ops;

import dev.fimg.image.Op;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.Window;
import dev.fimg.ops.internal.filter.RankFilters;
import java.util.List;

/**
 * The darkest and lightest samples around each pixel, in each channel apart.
 *
 * <p>A radius, from 0 to 1000, means a square window whose side is twice that plus one. A window may also have any
 * width and height from 1 to 2001; an even side reaches one pixel further to the left, or up. Edges repeat. A wholly
 * transparent pixel counts as black, and NaN is passed over. A large window costs little more than a small one.
 */
public final class Morphology {
    private static final int LONGEST_SIDE = 2001;
    private static final WindowSyntax ERODE = new WindowSyntax("erode", LONGEST_SIDE, RankFilters::darkest);
    private static final WindowSyntax DILATE = new WindowSyntax("dilate", LONGEST_SIDE, RankFilters::lightest);
    private static final WindowSyntax EDGE = new WindowSyntax(
            "edge", LONGEST_SIDE, (source, window, backend) -> RankFilters.outline(source, window, window, backend));

    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "erode=RADIUS|WxH",
                    "Spread the dark parts: the least sample of each window",
                    "erode=1",
                    ERODE::read),
            new OpSyntax(
                    "dilate=RADIUS|WxH",
                    "Spread the light parts: the greatest sample of each window",
                    "dilate=1",
                    DILATE::read),
            new OpSyntax(
                    "edge[=RADIUS|WxH]",
                    "Draw edges dark on white, from the range of each window, by default 2x2",
                    "edge=2x2",
                    arguments -> arguments.isGiven() ? EDGE.read(arguments) : edge(2, 2)),
            new OpSyntax(
                    "contour", "Draw the darker side of each edge, dark on white", "contour", arguments -> contour()));

    private Morphology() {}

    /** Takes the least sample of each window (of inks, the greatest), so dark and transparent parts spread. */
    public static Op erode(int radius) {
        return ERODE.ofRadius(radius);
    }

    /** Erodes with a window of any shape. */
    public static Op erode(int width, int height) {
        return ERODE.ofSides(width, height);
    }

    /** Takes the greatest sample of each window (of inks, the least), so light and opaque parts spread. */
    public static Op dilate(int radius) {
        return DILATE.ofRadius(radius);
    }

    /** Dilates with a window of any shape. */
    public static Op dilate(int width, int height) {
        return DILATE.ofSides(width, height);
    }

    /** Draws edges dark on white: white - (greatest - least) of each window. Alpha stays. */
    public static Op edge(int radius) {
        return EDGE.ofRadius(radius);
    }

    /** Draws edges with a window of any shape. 2x2 gives the finest lines. */
    public static Op edge(int width, int height) {
        return EDGE.ofSides(width, height);
    }

    /** Draws the darker side of each edge: white - (greatest of the 3x3 window - the pixel). Alpha stays. */
    public static Op contour() {
        return OpText.of("contour")
                .does(source -> RankFilters.outline(source, new Window(1, 1), new Window(3, 3), Backend.best()));
    }
}
