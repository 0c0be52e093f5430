package dev.fimg.internal.kernel;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Overwrites the pixels of a row whose mark is 1. */
public final class PaintKernel {
    static {
        Backend.bind(PaintKernel.class);
    }

    private PaintKernel() {}

    /** Gives each marked pixel of a row the bits of {@code pixel} that are set in {@code changed}. */
    public static void paint(Plane plane, int y, byte[] marks, byte[] pixel, byte[] changed, Backend backend) {
        int size = plane.bitsPerPixel() / 8;
        Objects.checkFromIndexSize(0, plane.width(), marks.length);
        Objects.checkFromIndexSize(0, size, Math.min(pixel.length, changed.length));
        if (backend != Backend.JAVA) {
            fimg_paint(backend.simd(), plane.address(0, y), marks, pixel, changed, size, plane.width());
            return;
        }
        ByteBuffer row = plane.row(y);
        for (int x = 0; x < plane.width(); x++) {
            for (int i = 0; marks[x] != 0 && i < size; i++) {
                int at = x * size + i;
                row.put(at, (byte) ((row.get(at) & ~changed[i]) | (pixel[i] & changed[i])));
            }
        }
    }

    private static native void fimg_paint(
            int simd, Pointer row, byte[] marks, byte[] pixel, byte[] changed, int size, int count);
}
