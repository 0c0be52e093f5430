package dev.fimg.image.internal;

import dev.fimg.image.PixelType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.PremultipliedKernel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Copies whole rows between a raster and packed ARGB whose colours are multiplied by their alpha. */
public final class PremultipliedRows {
    private PremultipliedRows() {}

    public static void read(Raster raster, int top, int count, int[] argb) {
        Interleaved.read(raster, top, count, argb);
        int length = raster.width() * count;
        for (int i = 0; i < length; i++) {
            int pixel = argb[i];
            int alpha = pixel >>> 24;
            argb[i] = (pixel & Argb.OPAQUE)
                    | (product((pixel >>> 16) & 0xFF, alpha) << 16)
                    | (product((pixel >>> 8) & 0xFF, alpha) << 8)
                    | product(pixel & 0xFF, alpha);
        }
    }

    private static int product(int level, int alpha) {
        int scaled = level * alpha + 128;
        return (scaled + (scaled >>> 8)) >>> 8;
    }

    public static void write(Raster raster, int top, int count, int[] argb) {
        Interleaved.requireRoom(raster, top, count, 1, argb.length);
        ArgbRows rows = new ArgbRows(raster);
        int width = raster.width();
        for (int y = 0; y < count; y++) {
            if (raster.type() == PixelType.RGBA8) {
                rows.write(0, top + y, argb, y * width, width);
                PremultipliedKernel.divide(raster.plane().row(top + y), Backend.best());
            } else {
                rows.write(top + y, divided(argb, y * width, width));
            }
        }
    }

    private static int[] divided(int[] argb, int offset, int count) {
        ByteBuffer bgra = ByteBuffer.allocate(4 * count).order(ByteOrder.LITTLE_ENDIAN);
        bgra.asIntBuffer().put(argb, offset, count);
        PremultipliedKernel.divide(bgra, Backend.best());
        int[] straight = new int[count];
        bgra.asIntBuffer().get(straight);
        return straight;
    }
}
