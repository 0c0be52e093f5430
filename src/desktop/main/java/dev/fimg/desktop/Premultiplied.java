package dev.fimg.desktop;

/** Multiplies 8-bit colours by their alpha, and undoes it, in place and to the nearest level. */
final class Premultiplied {
    /** By alpha and level. A level above its alpha counts as that alpha. */
    private static final byte[] QUOTIENTS = new byte[1 << 16];

    static {
        for (int alpha = 1; alpha < 256; alpha++) {
            for (int level = 0; level < 256; level++) {
                QUOTIENTS[(alpha << 8) | level] = (byte) ((Math.min(level, alpha) * 255 + alpha / 2) / alpha);
            }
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
        return QUOTIENTS[((alpha << 8) | level) & 0xFFFF] & 0xFF;
    }
}
