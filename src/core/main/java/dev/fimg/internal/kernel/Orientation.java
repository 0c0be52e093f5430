package dev.fimg.internal.kernel;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;

/**
 * The eight ways to mirror and turn an image, in the order of the EXIF orientations that they set upright.
 *
 * <p>Each reads the source along or across its rows ({@link #transposes}), from the left or the right
 * ({@link #reversesX}) and from the top or the bottom ({@link #reversesY}).
 */
public enum Orientation {
    UPRIGHT(false, false, false),
    MIRROR(false, true, false),
    HALF_TURN(false, true, true),
    FLIP(false, false, true),
    TRANSPOSE(true, false, false),
    CLOCKWISE(true, false, true),
    TRANSVERSE(true, true, true),
    ANTICLOCKWISE(true, true, false);

    public final boolean transposes;
    public final boolean reversesX;
    public final boolean reversesY;

    Orientation(boolean transposes, boolean reversesX, boolean reversesY) {
        this.transposes = transposes;
        this.reversesX = reversesX;
        this.reversesY = reversesY;
    }

    /** A value outside 1 to 8 counts as upright, as it does in viewers. */
    public static Orientation ofExif(int value) {
        return value >= 1 && value <= 8 ? values()[value - 1] : UPRIGHT;
    }

    @SuppressWarnings("EnumOrdinal") // The constants stand in EXIF's order.
    public int exifValue() {
        return ordinal() + 1;
    }

    /** The one step that does this and then {@code next}. */
    public Orientation then(Orientation next) {
        boolean x = reversesX ^ (transposes ? next.reversesY : next.reversesX);
        boolean y = reversesY ^ (transposes ? next.reversesX : next.reversesY);
        return Stream.of(values())
                .filter(both ->
                        both.transposes == (transposes ^ next.transposes) && both.reversesX == x && both.reversesY == y)
                .findFirst()
                .orElseThrow();
    }

    /** The clockwise turn by a multiple of 90 degrees. */
    public static Orientation ofDegrees(double degrees) {
        if (degrees % 90 != 0) {
            throw new IllegalArgumentException("the angle must be a multiple of 90, was " + degrees);
        }
        return List.of(UPRIGHT, CLOCKWISE, HALF_TURN, ANTICLOCKWISE).get(Math.floorMod((int) (degrees % 360 / 90), 4));
    }

    /** Fills {@code target}, which has the source's size, with its sides swapped if this transposes. */
    public void copy(Plane source, Plane target, Backend backend) {
        if (backend == Backend.JAVA || source.bitsPerPixel() < 8) {
            copyInJava(source, target);
            return;
        }
        int size = source.bitsPerPixel() / 8;
        long along = reversesX ? -size : size;
        long across = reversesY ? -source.stride() : source.stride();
        NativeKernels.fimg_reorient(
                backend.simd(),
                source.address(reversesX ? source.width() - 1 : 0, reversesY ? source.height() - 1 : 0),
                transposes ? across : along,
                transposes ? along : across,
                target.address(0, 0),
                target.stride(),
                target.width(),
                target.height(),
                size);
    }

    private void copyInJava(Plane source, Plane target) {
        ByteBuffer[] targetRows = new ByteBuffer[target.height()];
        for (int y = 0; y < targetRows.length; y++) {
            targetRows[y] = target.row(y);
        }
        for (int y = 0; y < source.height(); y++) {
            ByteBuffer row = source.row(reversesY ? source.height() - 1 - y : y);
            for (int x = 0; x < source.width(); x++) {
                int from = reversesX ? source.width() - 1 - x : x;
                source.copyPixel(row, from, targetRows[transposes ? x : y], transposes ? y : x);
            }
        }
    }
}
