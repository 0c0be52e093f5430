package dev.fimg.image;

import java.util.Optional;

/**
 * A rectangle of whole pixels, which may reach outside an image.
 *
 * @param left the first column
 * @param top the first row
 * @param width the number of columns, at least 1
 * @param height the number of rows, at least 1
 */
public record Rect(int left, int top, int width, int height) {
    /** Checks the size. */
    public Rect {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException(
                    "a rectangle's width and height must be at least 1, were " + width + "x" + height);
        }
        if ((long) left + width > Integer.MAX_VALUE || (long) top + height > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a rectangle must end before " + Integer.MAX_VALUE);
        }
    }

    /** The whole of a bitmap. */
    public static Rect of(Bitmap bitmap) {
        return new Rect(0, 0, bitmap.width(), bitmap.height());
    }

    /** The column after the last. */
    public int right() {
        return left + width;
    }

    /** The row after the last. */
    public int bottom() {
        return top + height;
    }

    /** The pixels that are in both rectangles, if any are. */
    public Optional<Rect> intersection(Rect other) {
        int x = Math.max(left, other.left);
        int y = Math.max(top, other.top);
        int endX = Math.min(right(), other.right());
        int endY = Math.min(bottom(), other.bottom());
        return x < endX && y < endY ? Optional.of(new Rect(x, y, endX - x, endY - y)) : Optional.empty();
    }
}
