package dev.fimg.image.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One immutable field of a TIFF directory. */
public final class IfdEntry {
    public static final int BYTE = 1;
    public static final int ASCII = 2;
    public static final int SHORT = 3;
    public static final int LONG = 4;
    public static final int RATIONAL = 5;
    public static final int SBYTE = 6;
    public static final int UNDEFINED = 7;
    public static final int SSHORT = 8;
    public static final int SLONG = 9;
    public static final int SRATIONAL = 10;
    public static final int FLOAT = 11;
    public static final int DOUBLE = 12;
    static final int DIRECTORY = 13;
    static final int LONG8 = 16;
    static final int DIRECTORY8 = 18;
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private final int tag;
    private final int type;
    private final byte[] bigEndian;

    public IfdEntry(int tag, int type, byte[] bytes, ByteOrder order) {
        this.tag = tag;
        this.type = type;
        bigEndian = reordered(bytes, order);
    }

    public static IfdEntry text(int tag, String text) {
        return new IfdEntry(tag, ASCII, (text + '\0').getBytes(UTF_8), ByteOrder.BIG_ENDIAN);
    }

    /** A field of an integer type, or of rationals, each given as a numerator and a denominator. */
    public static IfdEntry integers(int tag, int type, long... values) {
        int width = wordSize(type);
        byte[] bytes = new byte[values.length * width];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (values[i / width] >> (8 * (width - 1 - i % width)));
        }
        return new IfdEntry(tag, type, bytes, ByteOrder.BIG_ENDIAN);
    }

    /** The bytes in one value; 0 for an unknown type. */
    public static int size(int type) {
        return type < SIZES.length ? SIZES[type] : 0;
    }

    private static int wordSize(int type) {
        return type == RATIONAL || type == SRATIONAL ? 4 : size(type);
    }

    public int tag() {
        return tag;
    }

    public int type() {
        return type;
    }

    public int count() {
        return bigEndian.length / size(type);
    }

    public byte[] bytes(ByteOrder order) {
        return reordered(bigEndian, order);
    }

    /** The text up to its first zero. */
    public String text() {
        return Texts.decode(Texts.untilZero(bigEndian));
    }

    /** A value of any type. A rational with no denominator is not finite. */
    public double number(int index) {
        ByteBuffer value = ByteBuffer.wrap(bigEndian).position(index * size(type));
        return switch (type) {
            case SBYTE -> value.get();
            case SHORT -> value.getChar();
            case SSHORT -> value.getShort();
            case LONG, DIRECTORY -> Integer.toUnsignedLong(value.getInt());
            case SLONG -> value.getInt();
            case RATIONAL -> (double) Integer.toUnsignedLong(value.getInt()) / Integer.toUnsignedLong(value.getInt());
            case SRATIONAL -> (double) value.getInt() / value.getInt();
            case FLOAT -> value.getFloat();
            case DOUBLE -> value.getDouble();
            default -> size(type) == 1 ? value.get() & 0xFF : (double) value.getLong();
        };
    }

    private byte[] reordered(byte[] bytes, ByteOrder order) {
        int flip = order == ByteOrder.BIG_ENDIAN ? 0 : wordSize(type) - 1;
        byte[] result = bytes.clone();
        for (int i = 0; flip > 0 && i < bytes.length; i++) {
            result[i] = bytes[i ^ flip];
        }
        return result;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IfdEntry entry
                && tag == entry.tag
                && type == entry.type
                && Arrays.equals(bigEndian, entry.bigEndian);
    }

    @Override
    public int hashCode() {
        return 31 * tag + Arrays.hashCode(bigEndian);
    }
}
