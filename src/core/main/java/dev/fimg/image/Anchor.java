package dev.fimg.image;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The point of a drawn image that lands on the position given for it. It may lie outside the image. Immutable. */
public final class Anchor {
    /** The top left corner. */
    public static final Anchor TOP_LEFT = pixels(0, 0);

    /** The middle. */
    public static final Anchor CENTER = fraction(0.5, 0.5);

    private final double x;
    private final double y;
    private final boolean relative;

    private Anchor(double x, double y, boolean relative) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("an anchor must be finite, was " + x + ", " + y);
        }
        this.x = x;
        this.y = y;
        this.relative = relative;
    }

    /** A distance from the top left corner as drawn, whatever size the image is drawn at. */
    public static Anchor pixels(double x, double y) {
        return new Anchor(x, y, false);
    }

    /** Fractions of the size as drawn: {@code fraction(1, 1)} is the bottom right corner. */
    public static Anchor fraction(double x, double y) {
        return new Anchor(x, y, true);
    }

    /** The distance from the left edge of an image that is drawn {@code width} wide. */
    public double x(double width) {
        return relative ? x * width : x;
    }

    /** The distance from the top edge of an image that is drawn {@code height} high. */
    public double y(double height) {
        return relative ? y * height : y;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Anchor that
                && Double.compare(x, that.x) == 0
                && Double.compare(y, that.y) == 0
                && relative == that.relative;
    }

    @Override
    public int hashCode() {
        return Objects.hash(x, y, relative);
    }

    @Override
    public String toString() {
        return "Anchor." + (relative ? "fraction(" : "pixels(") + x + ", " + y + ")";
    }
}
