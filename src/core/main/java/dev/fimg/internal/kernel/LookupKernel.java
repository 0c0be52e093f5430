package dev.fimg.internal.kernel;

import com.sun.jna.Pointer;

/** Changes 8-bit pixels through tables. Channels are counted in their stored order. The twin of lookup.c. */
public final class LookupKernel {
    public static final int LEVELS = 256;
    /** The value 1 in fixed point. */
    public static final int ONE = 1 << 16;

    static {
        Backend.bind(LookupKernel.class);
    }

    private LookupKernel() {}

    /** {@code tables} has 256 bytes for each of the 1, 3 or 4 channels. */
    public static void byChannel(Plane source, Plane target, byte[] tables, Backend backend) {
        int channels = source.bitsPerPixel() / 8;
        if (backend != Backend.JAVA) {
            fimg_look_up(
                    backend.simd(),
                    source.address(0, 0),
                    source.stride(),
                    target.address(0, 0),
                    target.stride(),
                    source.width(),
                    source.height(),
                    channels,
                    tables);
            return;
        }
        byte[] row = new byte[source.width() * channels];
        for (int y = 0; y < source.height(); y++) {
            source.row(y).get(row);
            for (int channel = 0; channel < channels; channel++) {
                int table = channel * LEVELS;
                for (int i = channel; i < row.length; i += channels) {
                    row[i] = tables[table + (row[i] & 0xFF)];
                }
            }
            target.row(y).put(row);
        }
    }

    /**
     * Multiplies each colour by a gain and adds an offset, both chosen by the pixel's luma, and rounds down. A fourth
     * channel is copied.
     *
     * @param weights the three colours' shares of the luma, which sum to {@link #ONE}
     * @param terms for each luma, the three offsets and then the gain, in fixed point
     */
    public static void byLuma(Plane source, Plane target, int[] weights, int[] terms, Backend backend) {
        int channels = source.bitsPerPixel() / 8;
        if (backend != Backend.JAVA) {
            fimg_look_up_by_luma(
                    backend.simd(),
                    source.address(0, 0),
                    source.stride(),
                    target.address(0, 0),
                    target.stride(),
                    source.width(),
                    source.height(),
                    channels,
                    weights,
                    terms);
            return;
        }
        byte[] row = new byte[source.width() * channels];
        for (int y = 0; y < source.height(); y++) {
            source.row(y).get(row);
            for (int i = 0; i < row.length; i += channels) {
                int sum = weights[0] * (row[i] & 0xFF)
                        + weights[1] * (row[i + 1] & 0xFF)
                        + weights[2] * (row[i + 2] & 0xFF);
                int chosen = ((sum + ONE / 2) >> 16) * 4;
                for (int channel = 0; channel < 3; channel++) {
                    int value = ((row[i + channel] & 0xFF) * terms[chosen + 3] + terms[chosen + channel]) >> 16;
                    row[i + channel] = (byte) Math.max(0, Math.min(255, value));
                }
            }
            target.row(y).put(row);
        }
    }

    private static native void fimg_look_up(
            int simd,
            Pointer source,
            long sourceStride,
            Pointer target,
            long targetStride,
            int width,
            int height,
            int channels,
            byte[] tables);

    private static native void fimg_look_up_by_luma(
            int simd,
            Pointer source,
            long sourceStride,
            Pointer target,
            long targetStride,
            int width,
            int height,
            int channels,
            int[] weights,
            int[] terms);
}
