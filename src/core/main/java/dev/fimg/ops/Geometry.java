package dev.fimg.ops;

import dev.fimg.image.Op;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.ops.internal.Rearranger;
import java.util.List;

/** Moves pixels without changing them. These work on every pixel type. */
public final class Geometry {
    static final List<OpSyntax> SYNTAX = List.of(
            new OpSyntax(
                    "crop=LEFT,TOP,WIDTH,HEIGHT",
                    "Keep a rectangle",
                    "crop=10,20,100,80",
                    arguments -> crop(
                            arguments.nextInt("left"),
                            arguments.nextInt("top"),
                            arguments.nextInt("width"),
                            arguments.nextInt("height"))),
            new OpSyntax(
                    "rotate=DEGREES",
                    "Turn clockwise by a multiple of 90",
                    "rotate=90",
                    arguments -> rotate(arguments.nextInt("angle"))),
            new OpSyntax("mirror", "Swap left and right", "mirror", arguments -> mirror()),
            new OpSyntax("flip", "Swap top and bottom", "flip", arguments -> flip()));

    private Geometry() {}

    /** Keeps a rectangle. Applying it throws {@link IllegalArgumentException} if that is not inside the image. */
    public static Op crop(int left, int top, int width, int height) {
        String text = "crop=" + left + "," + top + "," + width + "," + height;
        if (left < 0 || top < 0 || width < 1 || height < 1) {
            throw new IllegalArgumentException("left and top must be at least 0, and width and height at least 1");
        }
        return new NamedOp(() -> text, source -> {
            if (width > source.width() - left || height > source.height() - top) {
                throw new IllegalArgumentException(text + " is not inside the " + source.width() + "x" + source.height()
                        + " image; choose a smaller rectangle");
            }
            return Rearranger.crop(source, left, top, width, height);
        });
    }

    /** Turns the image clockwise by a multiple of 90 degrees. */
    public static Op rotate(double degrees) {
        return reorient("rotate=" + Math.floorMod((int) (degrees % 360), 360), Orientation.ofDegrees(degrees));
    }

    /** Swaps left and right. */
    public static Op mirror() {
        return reorient("mirror", Orientation.MIRROR);
    }

    /** Swaps top and bottom. */
    public static Op flip() {
        return reorient("flip", Orientation.FLIP);
    }

    private static Op reorient(String text, Orientation orientation) {
        return new NamedOp(() -> text, source -> Rearranger.reorient(source, orientation));
    }
}
