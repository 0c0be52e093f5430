package dev.fimg.ops;

/** The side or corner at which a smaller thing sits in a larger one. */
public enum Gravity {
    /** The top left corner. */
    NORTH_WEST,
    /** The middle of the top. */
    NORTH,
    /** The top right corner. */
    NORTH_EAST,
    /** The middle of the left side. */
    WEST,
    /** The middle. */
    CENTER,
    /** The middle of the right side. */
    EAST,
    /** The bottom left corner. */
    SOUTH_WEST,
    /** The middle of the bottom. */
    SOUTH,
    /** The bottom right corner. */
    SOUTH_EAST;

    /** The share of the spare width that lies to the left: 0, one half or 1. */
    @SuppressWarnings("EnumOrdinal")
    public double horizontal() {
        return ordinal() % 3 / 2.0;
    }

    /** The share of the spare height that lies above: 0, one half or 1. */
    @SuppressWarnings("EnumOrdinal")
    public double vertical() {
        return Math.floorDiv(ordinal(), 3) / 2.0;
    }
}
