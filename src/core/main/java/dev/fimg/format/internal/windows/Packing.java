package dev.fimg.format.internal.windows;

import dev.fimg.format.Codec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.ByteBuffer;

/** How a file packs the pixels of a row. */
interface Packing {
    /** The bits of one pixel in the file. */
    int bits();

    /** The type of the bitmap that holds such pixels. */
    PixelType type();

    /** Whether the file's bytes are the bitmap's as they stand. */
    boolean isVerbatim();

    /** Fills a bitmap's row from one of the file's, which it may spoil. */
    void unpack(byte[] line, ByteBuffer row);

    default Bitmap allocate(Codec.Context context, int width, int height) throws IOException {
        return context.allocate(width, height, type());
    }

    /** The bytes of a row, without padding. */
    default long lineSize(int width) {
        return ((long) width * bits() + 7) / 8;
    }
}
