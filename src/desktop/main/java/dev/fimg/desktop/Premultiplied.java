package dev.fimg.desktop;

/** Multiplies 8-bit colours by their alpha, and undoes it, in place and to the nearest level. */
final class Premultiplied {
    /** The most that keeps a product in an int, and enough to round every quotient rightly. */
    private static final int FRACTION_BITS = 23;

    /** 255 / alpha. */
    private static final int[] FACTORS = new int[256];

    static {
        for (int alpha = 1; alpha < FACTORS.length; alpha++) {
            FACTORS[alpha] = ((255 << FRACTION_BITS) + alpha - 1) / alpha;
        }
    }

    private Premultiplied() {}

    static void multiply(int[] argb) {
        for (int i = 0; i < argb.length; i++) {
            int pixel = argb[i];
            int alpha = pixel >>> 24;
            argb[i] = (pixel & 0xFF000000)
                    | (product((pixel >>> 16) & 0xFF, alpha) << 16)
                    | (product((pixel >>> 8) & 0xFF, alpha) << 8)
                    | product(pixel & 0xFF, alpha);
        }
    }

    static void divide(int[] argb) {
        for (int i = 0; i < argb.length; i++) {
            int pixel = argb[i];
            int alpha = pixel >>> 24;
            if (alpha == 0xFF) {
                continue;
            }
            argb[i] = (pixel & 0xFF000000)
                    | (quotient((pixel >>> 16) & 0xFF, alpha) << 16)
                    | (quotient((pixel >>> 8) & 0xFF, alpha) << 8)
                    | quotient(pixel & 0xFF, alpha);
        }
    }

    static void multiplyAbgr(byte[] abgr) {
        for (int i = 0; i < abgr.length; i += 4) {
            for (int at = i + 1; at < i + 4; at++) {
                abgr[at] = (byte) product(abgr[at] & 0xFF, abgr[i] & 0xFF);
            }
        }
    }

    static void divideAbgr(byte[] abgr) {
        for (int i = 0; i < abgr.length; i += 4) {
            for (int at = i + 1; at < i + 4; at++) {
                abgr[at] = (byte) quotient(abgr[at] & 0xFF, abgr[i] & 0xFF);
            }
        }
    }

    private static int product(int level, int alpha) {
        int scaled = level * alpha + 128;
        return (scaled + (scaled >>> 8)) >>> 8;
    }

    private static int quotient(int level, int alpha) {
        return (Math.min(level, alpha) * FACTORS[alpha] + (1 << (FRACTION_BITS - 1))) >>> FRACTION_BITS;
    }
}
