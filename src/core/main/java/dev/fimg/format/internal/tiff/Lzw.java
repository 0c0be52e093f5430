package dev.fimg.format.internal.tiff;

import java.util.Arrays;

/** TIFF's LZW encoder: codes start at the highest bit, and widen one code earlier than they must. */
final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FULL = 4094;
    private static final int SLOT_BITS = 14;

    /** A hash table. Each slot has a string, as its prefix's code and its last byte, above its own 12-bit code. */
    private final int[] slots = new int[1 << SLOT_BITS];

    private final byte[] packed;
    private int length;
    private int pending;
    private int pendingBits;
    private int codeBits = 9;
    private int nextCode;

    private Lzw(int size) {
        packed = new byte[size + size / 2 + size / 1024 + 16];
    }

    static byte[] pack(byte[] bytes) {
        return new Lzw(bytes.length).encode(bytes);
    }

    private byte[] encode(byte[] bytes) {
        restart();
        int prefix = bytes[0] & 0xFF;
        for (int i = 1; i < bytes.length; i++) {
            int string = (prefix << 8) | (bytes[i] & 0xFF);
            int slot = (string * 0x9E3779B1) >>> (32 - SLOT_BITS);
            while (slots[slot] != 0 && slots[slot] >>> 12 != string) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] != 0) {
                prefix = slots[slot] & 0xFFF;
            } else {
                slots[slot] = (string << 12) | nextCode;
                emitAndCount(prefix);
                prefix = bytes[i] & 0xFF;
            }
        }
        emitAndCount(prefix);
        emit(END);
        if (pendingBits > 0) {
            packed[length++] = (byte) (pending << (8 - pendingBits));
        }
        return Arrays.copyOf(packed, length);
    }

    private void emitAndCount(int code) {
        emit(code);
        nextCode++;
        if (nextCode == FULL) {
            restart();
        } else if (nextCode == 1 << codeBits) {
            codeBits++;
        }
    }

    private void restart() {
        emit(CLEAR);
        Arrays.fill(slots, 0);
        codeBits = 9;
        nextCode = END + 1;
    }

    private void emit(int code) {
        pending = (pending << codeBits) | code;
        pendingBits += codeBits;
        while (pendingBits >= 8) {
            pendingBits -= 8;
            packed[length++] = (byte) (pending >> pendingBits);
        }
    }
}
