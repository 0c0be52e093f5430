package dev.fimg.format;

import dev.fimg.format.internal.Header;
import dev.fimg.image.PixelType;

/** What a file's header says of one page, by default the main one. */
public sealed interface ImageInfo permits Header {
    /** The format, by content where that tells. */
    Format format();

    /** The width as displayed, after any EXIF orientation. */
    int width();

    /** The height as displayed. */
    int height();

    /** The pages of a TIFF, the frames of an animation or the entries of an icon; otherwise 1. */
    int pages();

    /** The EXIF orientation from 1 to 8, where 1 is upright. */
    int orientation();

    /** The type of the bitmap that loading gives. */
    PixelType type();
}
