package dev.fimg.internal.kernel;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Work on a row of marks, which are 1 for a picked pixel and 0 for any other. */
public final class MarkKernel {
    static {
        Backend.bind(MarkKernel.class);
    }

    private MarkKernel() {}

    /** Marks where {@code one} is greater than {@code other}. */
    public static void greater(int[] one, int[] other, byte[] marks, Backend backend) {
        Objects.checkFromIndexSize(0, marks.length, Math.min(one.length, other.length));
        if (backend != Backend.JAVA) {
            fimg_mark_greater(backend.simd(), one, other, marks, marks.length);
            return;
        }
        for (int x = 0; x < marks.length; x++) {
            marks[x] = (byte) (one[x] > other[x] ? 1 : 0);
        }
    }

    /** Gives each marked pixel of a row the bits of {@code pixel} that are set in {@code changed}. */
    public static void paint(Plane plane, int y, byte[] marks, byte[] pixel, byte[] changed, Backend backend) {
        int size = plane.bitsPerPixel() / 8;
        Objects.checkFromIndexSize(0, plane.width(), marks.length);
        Objects.checkFromIndexSize(0, size, Math.min(pixel.length, changed.length));
        if (backend != Backend.JAVA) {
            fimg_mark_paint(backend.simd(), plane.address(0, y), marks, pixel, changed, size, plane.width());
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

    private static native void fimg_mark_greater(int simd, int[] one, int[] other, byte[] marks, int count);

    private static native void fimg_mark_paint(
            int simd, Pointer row, byte[] marks, byte[] pixel, byte[] changed, int size, int count);
}
