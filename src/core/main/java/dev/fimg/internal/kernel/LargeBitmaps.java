package dev.fimg.internal.kernel;

import com.sun.jna.Pointer;

/**
 * Gives a bitmap of one row the memory for many. FreeImage clears a new bitmap a small page at a time, and those page
 * faults cost more than most ops. This memory comes clear from the system, in huge pages where it has them, and
 * {@code FreeImage_Unload} frees it as its own.
 */
public final class LargeBitmaps {
    private static final long LEAST_BYTES = 4 << 20;

    static {
        Backend.bind(LargeBitmaps.class);
    }

    private LargeBitmaps() {}

    public static boolean suits(long bytes) {
        return bytes >= LEAST_BYTES && Backend.best() != Backend.JAVA;
    }

    /** Whether {@code bytes} of zeros now follow the header, which has moved. The caller corrects its height. */
    public static boolean regrow(Pointer dib, Pointer pixels, long bytes) {
        return fimg_regrow(dib, pixels, bytes) != 0;
    }

    private static native int fimg_regrow(Pointer dib, Pointer pixels, long size);
}
