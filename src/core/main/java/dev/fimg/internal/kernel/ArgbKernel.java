package dev.fimg.internal.kernel;

import java.nio.ByteBuffer;
import java.util.Objects;

/** Work on a row of colours packed as {@code 0xAARRGGBB}. A stored row is direct, with red at byte 0 or 2 of three. */
public final class ArgbKernel {
    static {
        Backend.bind(ArgbKernel.class);
    }

    private ArgbKernel() {}

    public static void unpack(ByteBuffer stored, int red, int[] argb, Backend backend) {
        Objects.checkFromIndexSize(0, argb.length * 3, stored.remaining());
        if (backend != Backend.JAVA) {
            fimg_argb_unpack(backend.simd(), stored, red, argb, argb.length);
            return;
        }
        for (int x = 0, at = 0; x < argb.length; x++, at += 3) {
            argb[x] = 0xFF000000
                    | ((stored.get(at + red) & 0xFF) << 16)
                    | ((stored.get(at + 1) & 0xFF) << 8)
                    | (stored.get(at + 2 - red) & 0xFF);
        }
    }

    /** Leaves alpha out. */
    public static void pack(int[] argb, ByteBuffer stored, int red, Backend backend) {
        Objects.checkFromIndexSize(0, argb.length * 3, stored.remaining());
        if (backend != Backend.JAVA) {
            fimg_argb_pack(backend.simd(), argb, stored, red, argb.length);
            return;
        }
        for (int x = 0, at = 0; x < argb.length; x++, at += 3) {
            stored.put(at + red, (byte) (argb[x] >> 16))
                    .put(at + 1, (byte) (argb[x] >> 8))
                    .put(at + 2 - red, (byte) argb[x]);
        }
    }

    /** Replaces each colour by its whole Rec. 709 luma over the grey level {@code behind}, times 65,536. */
    public static void luma(int[] row, int behind, Backend backend) {
        if (backend != Backend.JAVA) {
            fimg_argb_luma(backend.simd(), row, behind, row.length);
            return;
        }
        for (int x = 0; x < row.length; x++) {
            int sum = 13_933 * over(row[x], 16, behind)
                    + 46_871 * over(row[x], 8, behind)
                    + 4_732 * over(row[x], 0, behind);
            row[x] = (sum + 32_768) & 0xFF0000;
        }
    }

    private static int over(int argb, int shift, int behind) {
        int alpha = argb >>> 24;
        return (((argb >> shift) & 0xFF) * alpha + behind * (255 - alpha) + 127) / 255;
    }

    /** Marks with 1 the colours whose four channels are all within the tolerance. Invisible colours count as 0. */
    public static void match(int[] argb, int color, int tolerance, byte[] marks, Backend backend) {
        Objects.checkFromIndexSize(0, argb.length, marks.length);
        int wanted = color >>> 24 == 0 ? 0 : color;
        if (backend != Backend.JAVA) {
            fimg_argb_match(backend.simd(), argb, wanted, tolerance, marks, argb.length);
            return;
        }
        for (int x = 0; x < argb.length; x++) {
            int seen = argb[x] >>> 24 == 0 ? 0 : argb[x];
            int furthest = 0;
            for (int shift = 0; shift < 32; shift += 8) {
                furthest = Math.max(furthest, Math.abs(((seen >> shift) & 0xFF) - ((wanted >> shift) & 0xFF)));
            }
            marks[x] = (byte) (furthest <= tolerance ? 1 : 0);
        }
    }

    private static native void fimg_argb_unpack(int simd, ByteBuffer stored, int red, int[] argb, int count);

    private static native void fimg_argb_pack(int simd, int[] argb, ByteBuffer stored, int red, int count);

    private static native void fimg_argb_luma(int simd, int[] row, int behind, int count);

    private static native void fimg_argb_match(int simd, int[] argb, int color, int tolerance, byte[] marks, int count);
}
