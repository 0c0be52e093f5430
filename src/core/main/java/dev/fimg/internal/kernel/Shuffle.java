package dev.fimg.internal.kernel;

import java.nio.ByteBuffer;
import java.util.Objects;

/** Reorders, drops or adds the samples of pixels of at most 16 bytes. */
public final class Shuffle {
    /** In a list of samples: one that the source lacks, which is made opaque. */
    public static final int OPAQUE = -1;

    private static final int KEEP = 16;
    private static final int FILL = 32;
    private static final int FEWEST_FOR_C = 16;

    static {
        Backend.bind(Shuffle.class);
    }

    private final int fromSize;
    private final int toSize;
    private final byte[] plan = new byte[48];
    private final boolean identity;

    /** Each of {@code picks} is a sample's place in the source. {@code opaque} is the bytes of one such sample. */
    public Shuffle(int fromChannels, int[] picks, byte[] opaque) {
        int size = opaque.length;
        fromSize = fromChannels * size;
        toSize = picks.length * size;
        boolean same = fromSize == toSize;
        for (int i = 0; i < toSize; i++) {
            int pick = picks[i / size];
            same &= pick == i / size;
            if (pick == OPAQUE) {
                plan[FILL + i] = opaque[i % size];
            } else {
                plan[i] = (byte) (pick * size + i % size);
                plan[KEEP + i] = -1;
            }
        }
        identity = same;
    }

    public int fromSize() {
        return fromSize;
    }

    public int toSize() {
        return toSize;
    }

    public boolean isIdentity() {
        return identity;
    }

    /** Fills all of one direct buffer from another, both at position 0. */
    public void run(ByteBuffer from, ByteBuffer to, Backend backend) {
        int count = to.capacity() / toSize;
        Objects.checkFromIndexSize(0, count * fromSize, from.capacity());
        if (backend != Backend.JAVA && count >= FEWEST_FOR_C) {
            fimg_shuffle(backend.simd(), plan, from, fromSize, to, toSize, count);
            return;
        }
        for (int i = 0; i < toSize; i++) {
            for (int x = 0; x < count; x++) {
                to.put(x * toSize + i, (byte) ((from.get(x * fromSize + plan[i]) & plan[KEEP + i]) | plan[FILL + i]));
            }
        }
    }

    private static native void fimg_shuffle(
            int simd, byte[] plan, ByteBuffer from, int fromSize, ByteBuffer to, int toSize, int count);
}
