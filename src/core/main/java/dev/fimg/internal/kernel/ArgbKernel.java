package dev.fimg.internal.kernel;

import java.nio.ByteBuffer;
import java.util.Objects;

/** Work on rows of 8-bit colours, mostly packed as {@code 0xAARRGGBB}. */
public final class ArgbKernel {
    static {
        Backend.bind(ArgbKernel.class);
    }

    private ArgbKernel() {}

    /** Replaces each colour by its whole Rec. 709 luma over the grey level {@code behind}, times 65,536. */
    public static void luma(int[] row, int behind, Backend backend) {
        if (backend != Backend.JAVA) {
            fimg_argb_luma(backend.simd(), row, behind, row.length);
            return;
        }
        for (int x = 0; x < row.length; x++) {
            row[x] = luma(over(row[x], 16, behind), over(row[x], 8, behind), over(row[x], 0, behind)) << 16;
        }
    }

    /** Rec. 709. The weights sum to 65,536, so a grey keeps its value. */
    public static int luma(int red, int green, int blue) {
        return (13_933 * red + 46_871 * green + 4_732 * blue + 32_768) >> 16;
    }

    /** Fills a plane with the luma of one that has three bytes a pixel, of which red is at 0 or at 2. */
    public static void grey(Plane colors, int red, Plane greys, Backend backend) {
        for (int y = 0; y < greys.height(); y++) {
            grey(colors.row(y), red, greys.row(y).limit(greys.width()), backend);
        }
    }

    /** The same for one row, as far as the limit of {@code greys}. */
    public static void grey(ByteBuffer colors, int red, ByteBuffer greys, Backend backend) {
        int count = greys.limit();
        Objects.checkFromIndexSize(0, count, colors.limit() / 3);
        if (backend != Backend.JAVA) {
            fimg_grey(backend.simd(), colors, red, greys, count);
            return;
        }
        for (int x = 0, at = 0; x < count; x++, at += 3) {
            greys.put(x, (byte)
                    luma(colors.get(at + red) & 0xFF, colors.get(at + 1) & 0xFF, colors.get(at + 2 - red) & 0xFF));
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

    private static native void fimg_argb_luma(int simd, int[] row, int behind, int count);

    private static native void fimg_grey(int simd, ByteBuffer colors, int red, ByteBuffer greys, int count);

    private static native void fimg_argb_match(int simd, int[] argb, int color, int tolerance, byte[] marks, int count);
}
