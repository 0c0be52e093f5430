package dev.fimg.internal.kernel;

import java.nio.ByteBuffer;

/** Undoes the multiplication of 8-bit colours by their alpha. */
public final class PremultipliedKernel {
    static {
        Backend.bind(PremultipliedKernel.class);
    }

    private PremultipliedKernel() {}

    /** Divides in place, to the nearest level. Each pixel has four bytes, and alpha is the last. */
    public static void divide(ByteBuffer row, Backend backend) {
        if (backend != Backend.JAVA) {
            fimg_unpremultiply(backend.simd(), row, row.remaining() / 4);
            return;
        }
        for (int at = row.position(); at + 4 <= row.limit(); at += 4) {
            int alpha = row.get(at + 3) & 0xFF;
            for (int i = at; alpha < 255 && i < at + 3; i++) {
                row.put(i, (byte) ((Math.min(row.get(i) & 0xFF, alpha) * 255 + alpha / 2) / Math.max(1, alpha)));
            }
        }
    }

    private static native void fimg_unpremultiply(int simd, ByteBuffer row, int count);
}
