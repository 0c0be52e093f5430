package dev.fimg.format;

import dev.fimg.image.PixelType;

/**
 * A page as a {@link Codec} finds it stored.
 *
 * @param width its width before any turning
 * @param height its height before any turning
 * @param type the type of the bitmap that reading it gives
 * @param orientation the EXIF orientation, where 1 and anything outside 1 to 8 is upright
 */
public record PageHeader(int width, int height, PixelType type, int orientation) {
    /** A page that is stored upright. */
    public PageHeader(int width, int height, PixelType type) {
        this(width, height, type, 1);
    }
}
