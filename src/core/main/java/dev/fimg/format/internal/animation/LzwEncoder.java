package dev.fimg.format.internal.animation;

import java.util.Arrays;

/** Packs the indices of one GIF image. */
final class LzwEncoder {
    private static final int SLOT_BITS = 14;

    private final Bytes out;
    private final int rootBits;
    private final int clear;
    /** A hash table whose entries are a prefix's code, the next index and their own code; 0 is no entry. */
    private final int[] strings = new int[1 << SLOT_BITS];

    private int free;
    private int codeBits;
    private int prefix = -1;

    private final byte[] block = new byte[GifCodec.LONGEST_BLOCK];
    private int blockSize;
    private int bits;
    private int bitCount;

    LzwEncoder(Bytes out, int indexBits) {
        this.out = out;
        rootBits = Math.max(2, indexBits);
        clear = 1 << rootBits;
        codeBits = rootBits + 1;
        out.u8(rootBits);
        reset();
    }

    void write(byte[] indices) {
        for (byte index : indices) {
            prefix = prefix < 0 ? index & 0xFF : extend(index & 0xFF);
        }
    }

    /** The code of the prefix with the index added; failing that, the prefix is written and a new string starts. */
    private int extend(int index) {
        int key = (prefix << 8) | index;
        int slot = (key * 0x9E3779B1) >>> (32 - SLOT_BITS);
        for (; strings[slot] != 0; slot = (slot + 1) & (strings.length - 1)) {
            if (strings[slot] >>> LzwDecoder.MOST_BITS == key) {
                return strings[slot] & (LzwDecoder.MOST_CODES - 1);
            }
        }
        emitPrefix();
        if (free < LzwDecoder.MOST_CODES) {
            strings[slot] = (key << LzwDecoder.MOST_BITS) | free++;
        } else {
            reset();
        }
        return index;
    }

    void finish() {
        emitPrefix();
        emit(clear + 1);
        if (bitCount > 0) {
            put(bits);
        }
        flushBlock();
        out.u8(0);
    }

    private void reset() {
        emit(clear);
        Arrays.fill(strings, 0);
        free = clear + 2;
        codeBits = rootBits + 1;
    }

    private void emitPrefix() {
        emit(prefix);
        if (free == 1 << codeBits && codeBits < LzwDecoder.MOST_BITS) {
            codeBits++;
        }
    }

    private void emit(int code) {
        bits |= code << bitCount;
        for (bitCount += codeBits; bitCount >= 8; bitCount -= 8) {
            put(bits);
            bits >>>= 8;
        }
    }

    private void put(int value) {
        block[blockSize++] = (byte) value;
        if (blockSize == block.length) {
            flushBlock();
        }
    }

    private void flushBlock() {
        if (blockSize > 0) {
            out.u8(blockSize).put(block, 0, blockSize);
        }
        blockSize = 0;
    }
}
