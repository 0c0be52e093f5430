package dev.fimg.internal.kernel;

import java.nio.ByteBuffer;
import java.util.Objects;

/** Ways to combine two rows of unsigned 8-bit or 16-bit samples, one by one. */
public enum Pairing {
    LEAST(0),
    GREATEST(1),
    /** White, less the amount by which the first exceeds the second. */
    LIKENESS(2);

    static {
        Backend.bind(Pairing.class);
    }

    private final int code;

    Pairing(int code) {
        this.code = code;
    }

    /** Fills all of {@code result}, which may be one of the rows. All three are direct and in native order. */
    @SuppressWarnings("UnsafeFinalization") // The code is no pointer.
    public void apply(ByteBuffer first, ByteBuffer second, ByteBuffer result, int sampleSize, Backend backend) {
        int size = result.capacity();
        Objects.checkFromIndexSize(0, size, Math.min(first.capacity(), second.capacity()));
        if (backend != Backend.JAVA) {
            fimg_pair(backend.simd(), code, sampleSize, first, second, result, size);
        } else if (sampleSize == 1) {
            for (int i = 0; i < size; i++) {
                result.put(i, (byte) of(first.get(i) & 0xFF, second.get(i) & 0xFF));
            }
        } else {
            for (int i = 0; i < size; i += 2) {
                result.putChar(i, (char) of(first.getChar(i), second.getChar(i)));
            }
        }
    }

    private int of(int first, int second) {
        return this == LEAST ? Math.min(first, second) : this == GREATEST ? Math.max(first, second) : ~(first - second);
    }

    private static native void fimg_pair(
            int simd, int pairing, int sampleSize, ByteBuffer first, ByteBuffer second, ByteBuffer result, int size);
}
