package dev.fimg.ops.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Makes a profile of linear light fit samples that have been given the sRGB curve. */
final class SrgbCurve {
    private static final int ILLUMINANT = 68;
    private static final int CHECKSUM = 84;
    private static final int TAG_TABLE = 128;
    private static final int ENTRY_SIZE = 12;
    private static final int CURVE_SIZE = 32;
    private static final int FIVE_PARAMETERS = 3 << 16;
    private static final double[] PARAMETERS = {2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};

    private SrgbCurve() {}

    /** The same primaries with that curve, for a profile that lcms2 has opened. Empty if it works by tables. */
    static Optional<byte[]> replaceIn(byte[] profile) {
        int start = (profile.length + 3) & ~3;
        ByteBuffer result = ByteBuffer.wrap(Arrays.copyOf(profile, start + CURVE_SIZE));
        result.position(start).put("para".getBytes(ISO_8859_1)).putInt(0).putInt(FIVE_PARAMETERS);
        DoubleStream.of(PARAMETERS).forEach(value -> result.putInt((int) Math.round(value * 65536)));
        for (int i = 0; i < result.getInt(TAG_TABLE); i++) {
            int entry = TAG_TABLE + 4 + i * ENTRY_SIZE;
            String name = new String(profile, entry, 4, ISO_8859_1);
            if (name.startsWith("A2B") || name.startsWith("D2B")) {
                return Optional.empty();
            }
            if (name.endsWith("TRC")) {
                result.putInt(entry + 4, start).putInt(entry + 8, CURVE_SIZE);
            }
        }
        // libpng refuses a header whose illuminant is not exactly D50, and Photoshop's linear profiles have such a one.
        result.position(ILLUMINANT).putInt(0xF6D6).putInt(0x1_0000).putInt(0xD32D);
        return Optional.of(
                result.put(CHECKSUM, new byte[16]).putInt(0, result.capacity()).array());
    }
}
