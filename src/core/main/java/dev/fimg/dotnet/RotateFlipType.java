package dev.fimg.dotnet;

/** A turn and then a flip. As in FreeImage.NET, and unlike System.Drawing, 90 degrees is counter-clockwise. */
public enum RotateFlipType {
    ROTATE_NONE_FLIP_NONE,
    ROTATE_NONE_FLIP_X,
    ROTATE_NONE_FLIP_Y,
    ROTATE_NONE_FLIP_XY,
    ROTATE_90_FLIP_NONE,
    ROTATE_90_FLIP_X,
    ROTATE_90_FLIP_Y,
    ROTATE_90_FLIP_XY,
    ROTATE_180_FLIP_NONE,
    ROTATE_180_FLIP_X,
    ROTATE_180_FLIP_Y,
    ROTATE_180_FLIP_XY,
    ROTATE_270_FLIP_NONE,
    ROTATE_270_FLIP_X,
    ROTATE_270_FLIP_Y,
    ROTATE_270_FLIP_XY;

    boolean turns() {
        return name().contains("90") || name().contains("270");
    }

    boolean flipsX() {
        return name().contains("FLIP_X") != addsHalfTurn();
    }

    boolean flipsY() {
        return name().endsWith("Y") != addsHalfTurn();
    }

    /** Half a turn is both flips. */
    private boolean addsHalfTurn() {
        return name().contains("180") || name().contains("270");
    }
}
