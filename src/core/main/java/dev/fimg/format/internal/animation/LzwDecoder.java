package dev.fimg.format.internal.animation;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;

/** Unpacks the indices of one GIF image. */
final class LzwDecoder {
    static final int MOST_BITS = 12;
    static final int MOST_CODES = 1 << MOST_BITS;

    private final ByteReader in;
    private final int rootBits;
    private final int clear;
    // Each code's string is that of its prefix, and then its last byte.
    private final short[] prefixes = new short[MOST_CODES];
    private final short[] lengths = new short[MOST_CODES];
    private final byte[] firsts = new byte[MOST_CODES];
    private final byte[] lasts = new byte[MOST_CODES];
    private int free;
    private int codeBits;
    private int previous;

    private int blockLeft;
    private int bits;
    private int bitCount;

    /** A string that ran over the end of a row. */
    private final byte[] spill = new byte[MOST_CODES];

    private int spillStart;
    private int spillEnd;

    LzwDecoder(ByteReader in) throws IOException {
        this.in = in;
        rootBits = in.u8();
        if (rootBits < 1 || rootBits >= MOST_BITS) {
            throw new DamagedImageException("its code size is " + rootBits);
        }
        clear = 1 << rootBits;
        for (int code = 0; code < clear; code++) {
            lengths[code] = 1;
            firsts[code] = (byte) code;
            lasts[code] = (byte) code;
        }
        reset();
    }

    void read(byte[] row) throws IOException {
        int filled = takeSpill(row, 0);
        while (filled < row.length) {
            int code = nextString();
            int length = lengths[code];
            if (length <= row.length - filled) {
                spell(code, row, filled);
                filled += length;
            } else {
                spell(code, spill, 0);
                spillStart = 0;
                spillEnd = length;
                filled = takeSpill(row, filled);
            }
        }
    }

    private int takeSpill(byte[] row, int filled) {
        int count = Math.min(row.length - filled, spillEnd - spillStart);
        System.arraycopy(spill, spillStart, row, filled, count);
        spillStart += count;
        return filled + count;
    }

    private void spell(int code, byte[] target, int offset) {
        int rest = code;
        for (int at = offset + lengths[code] - 1; at >= offset; at--) {
            target[at] = lasts[rest];
            rest = prefixes[rest];
        }
    }

    private void reset() {
        free = clear + 2;
        codeBits = rootBits + 1;
        previous = -1;
    }

    private int nextString() throws IOException {
        int code = nextCode();
        for (; code == clear; code = nextCode()) {
            reset();
        }
        if (code == clear + 1) {
            throw endsEarly();
        }
        if (code > free || (code == free && previous < 0)) {
            throw new DamagedImageException("its pixels hold an undefined code");
        }
        if (previous >= 0 && free < MOST_CODES) {
            prefixes[free] = (short) previous;
            lengths[free] = (short) (lengths[previous] + 1);
            firsts[free] = firsts[previous];
            lasts[free] = firsts[code];
            free++;
        }
        if (free >= 1 << codeBits && codeBits < MOST_BITS) {
            codeBits++;
        }
        previous = code;
        return code;
    }

    private int nextCode() throws IOException {
        for (; bitCount < codeBits; bitCount += 8) {
            if (blockLeft == 0) {
                blockLeft = in.u8();
                if (blockLeft == 0) {
                    throw endsEarly();
                }
            }
            blockLeft--;
            bits |= in.u8() << bitCount;
        }
        int code = bits & ((1 << codeBits) - 1);
        bits >>>= codeBits;
        bitCount -= codeBits;
        return code;
    }

    private static DamagedImageException endsEarly() {
        return new DamagedImageException("its pixels end early");
    }
}
