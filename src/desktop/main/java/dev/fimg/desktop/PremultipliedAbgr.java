package dev.fimg.desktop;

import dev.fimg.image.Bitmap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** Copies {@code TYPE_4BYTE_ABGR_PRE} rows, whose pixel, read as a little-endian int, is ARGB turned by a byte. */
final class PremultipliedAbgr {
    private PremultipliedAbgr() {}

    static void fill(RasterRows rows, Bitmap bitmap) {
        int[] row = new int[bitmap.width()];
        for (int y = 0; y < bitmap.height(); y++) {
            bitmap.readPremultipliedRows(y, 1, row);
            turn(row, -Byte.SIZE);
            pixels(rows, y).put(row);
        }
    }

    static void fill(Bitmap bitmap, RasterRows rows) {
        int[] row = new int[bitmap.width()];
        for (int y = 0; y < bitmap.height(); y++) {
            pixels(rows, y).get(row);
            turn(row, Byte.SIZE);
            bitmap.writePremultipliedRows(y, 1, row);
        }
    }

    private static IntBuffer pixels(RasterRows rows, int y) {
        return ByteBuffer.wrap((byte[]) rows.array(), rows.first() + y * rows.stride(), rows.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
    }

    private static void turn(int[] pixels, int bitsToTheRight) {
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = Integer.rotateRight(pixels[i], bitsToTheRight);
        }
    }
}
