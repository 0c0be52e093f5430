package dev.fimg.format.internal.png;

import com.sun.jna.Pointer;
import dev.fimg.internal.kernel.NativeCodecs;

/** The exports of native/codecs/png_*.c. */
final class NativePng {
    static final boolean AVAILABLE = NativeCodecs.bind(NativePng.class);

    /** libdeflate needs all the data in memory at once. Beyond about 50 megapixels, zlib streams it instead. */
    private static final long MOST_BYTES_AT_ONCE = 160L << 20;

    private NativePng() {}

    /** Whether libdeflate should be given so many bytes. */
    static boolean takes(long bytes) {
        return AVAILABLE && bytes > 0 && bytes <= MOST_BYTES_AT_ONCE;
    }

    static native void fimg_png_filter(int choices, byte[] line, byte[] above, byte[] out, int size, int step);

    static native void fimg_png_unfilter(byte[] line, byte[] above, int size, int step);

    static native void fimg_png_swap(byte[] line, byte[] out, int size, int step);

    static native int fimg_png_pack_runs(byte[] plain, int size, byte[] packed);

    static native long fimg_png_deflate(Pointer plain, long size, Pointer packed, long room, int level);

    static native int fimg_png_inflate(Pointer packed, long packedSize, Pointer plain, long size);
}
