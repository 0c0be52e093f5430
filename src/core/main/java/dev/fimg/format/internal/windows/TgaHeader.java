package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The first bytes of a TGA file. */
record TgaHeader(
        int idSize,
        int mapKind,
        int imageType,
        int mapStart,
        int mapLength,
        int mapBits,
        int width,
        int height,
        int bits,
        int descriptor) {
    static final int SIZE = 18;
    static final int MAPPED = 1;
    static final int COLOR = 2;
    static final int GREY = 3;
    private static final int RUN_LENGTH = 8;

    static TgaHeader of(byte[] head) {
        ByteBuffer fields = ByteBuffer.wrap(Arrays.copyOf(head, SIZE)).order(LITTLE_ENDIAN);
        return new TgaHeader(
                fields.get(0) & 0xFF,
                fields.get(1) & 0xFF,
                fields.get(2) & 0xFF,
                fields.getChar(3),
                fields.getChar(5),
                fields.get(7) & 0xFF,
                fields.getChar(12),
                fields.getChar(14),
                fields.get(16) & 0xFF,
                fields.get(17) & 0xFF);
    }

    byte[] bytes() {
        return ByteBuffer.allocate(SIZE)
                .order(LITTLE_ENDIAN)
                .put((byte) idSize)
                .put((byte) mapKind)
                .put((byte) imageType)
                .putShort((short) mapStart)
                .putShort((short) mapLength)
                .put((byte) mapBits)
                .putInt(0)
                .putShort((short) width)
                .putShort((short) height)
                .put((byte) bits)
                .put((byte) descriptor)
                .array();
    }

    /** {@link #MAPPED}, {@link #COLOR} or {@link #GREY}. */
    int model() {
        return imageType & ~RUN_LENGTH;
    }

    boolean isRunLength() {
        return (imageType & RUN_LENGTH) != 0;
    }

    int attributeBits() {
        return descriptor & 0xF;
    }

    boolean isRightToLeft() {
        return (descriptor & 0x10) != 0;
    }

    boolean isTopDown() {
        return (descriptor & 0x20) != 0;
    }

    boolean isInterleaved() {
        return (descriptor & 0xC0) != 0;
    }

    long mapOffset() {
        return (long) SIZE + idSize;
    }

    long pixelOffset() {
        return mapOffset() + (long) mapKind * mapLength * ((mapBits + 7) / 8);
    }

    boolean isPossible() {
        return mapKind <= 1
                && width > 0
                && height > 0
                && switch (model()) {
                    case MAPPED -> mapKind == 1 && mapLength > 0 && isColorDepth(mapBits) && (bits == 8 || bits == 16);
                    case COLOR -> isColorDepth(bits);
                    case GREY -> bits == 1 || bits == 8 || bits == 16;
                    default -> false;
                };
    }

    /** Whether the fields that mean nothing here are blank too, which other data seldom matches. */
    boolean isTidy() {
        return (mapKind == 1 ? isColorDepth(mapBits) : mapStart == 0 && mapLength == 0)
                && !isInterleaved()
                && attributeBits() <= 8;
    }

    private static boolean isColorDepth(int bits) {
        return bits == 15 || bits == 16 || bits == 24 || bits == 32;
    }
}
