package dev.fimg.format.internal.photo;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.Inheritance;

/** Sets a new bitmap's metadata from what a file says. */
final class Descriptions {
    private Descriptions() {}

    /** A resolution that makes no sense is left out. */
    static void setDpi(Bitmap bitmap, double x, double y) {
        if (Math.min(x, y) >= 1 && Math.max(x, y) <= 65_535) {
            bitmap.metadata().setDpi(x, y);
        }
    }

    /** For formats in which EXIF's orientation only repeats what has been done to the pixels. */
    static void markUpright(Bitmap bitmap) {
        bitmap.lend(dib -> {
            Inheritance.markUpright(dib);
            return dib;
        });
    }

    static void setExif(Bitmap bitmap, Ifd exif) {
        if (!exif.isEmpty()) {
            Block.EXIF.set(bitmap, exif.toBlock());
        }
    }
}
