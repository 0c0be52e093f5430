package dev.fimg.format.internal.tiff;

import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How one sample is stored. The kind is the value of the SampleFormat field. */
record Coding(int bits, int kind) {
    static final int UNSIGNED = 1;
    static final int SIGNED = 2;
    static final int FLOATING = 3;
    static final int UNDEFINED = 4;
    static final int COMPLEX_INTEGER = 5;
    static final int COMPLEX_FLOATING = 6;

    static Coding of(PixelType type) {
        int bits = type.bitsPerPixel() / type.channels();
        if (type == PixelType.COMPLEX) {
            return new Coding(type.bitsPerPixel(), COMPLEX_FLOATING);
        }
        SampleType samples = SampleType.of(type);
        return new Coding(bits, samples.isLinear() ? FLOATING : samples.black < 0 ? SIGNED : UNSIGNED);
    }

    boolean isReadable() {
        return switch (kind) {
            case UNSIGNED, SIGNED -> (bits >= 1 && bits <= 32) || bits == 64;
            case FLOATING -> bits == 16 || bits == 24 || bits == 32 || bits == 64;
            case COMPLEX_INTEGER, COMPLEX_FLOATING -> bits % 16 == 0 && part().isReadable();
            default -> false;
        };
    }

    boolean isComplex() {
        return kind >= COMPLEX_INTEGER;
    }

    /** Either half of a complex sample. */
    Coding part() {
        return new Coding(bits / 2, kind == COMPLEX_INTEGER ? SIGNED : FLOATING);
    }

    /** The depth of a colour bitmap for such samples. */
    SampleType depth() {
        return kind == FLOATING ? SampleType.FLOAT : bits <= 8 ? SampleType.UINT8 : SampleType.UINT16;
    }

    /** The bits of a sample. Whole bytes follow the buffer's order, and all else starts at the highest bit. */
    long raw(ByteBuffer row, long index) {
        int at = (int) (index * bits / 8);
        return switch (bits) {
            case 8 -> row.get(at) & 0xFFL;
            case 16 -> row.getShort(at) & 0xFFFFL;
            case 24 ->
                row.order() == ByteOrder.BIG_ENDIAN
                        ? packed(row, index)
                        : (row.getShort(at) & 0xFFFFL) | ((row.get(at + 2) & 0xFFL) << 16);
            case 32 -> Integer.toUnsignedLong(row.getInt(at));
            case 64 -> row.getLong(at);
            default -> packed(row, index);
        };
    }

    private long packed(ByteBuffer row, long index) {
        long end = (index + 1) * bits;
        long window = 0;
        for (int at = (int) ((end - bits) / 8); at * 8L < end; at++) {
            window = (window << 8) | (row.get(at) & 0xFF);
        }
        return (window >> (-end & 7)) & ((1L << bits) - 1);
    }

    /** The number that a signed or floating-point sample stands for. */
    double number(long raw) {
        if (kind != FLOATING) {
            return (double) ((raw << (64 - bits)) >> (64 - bits));
        }
        return switch (bits) {
            case 16 -> smallFloat(raw, 5, 10);
            case 24 -> smallFloat(raw, 7, 16);
            case 32 -> Float.intBitsToFloat((int) raw);
            default -> Double.longBitsToDouble(raw);
        };
    }

    /** A sample on the scale where black is 0 and white is 1. An integer's whole range spans it. */
    double level(long raw) {
        if (kind == FLOATING) {
            return number(raw);
        }
        long fromBlack = kind == SIGNED ? raw ^ (1L << (bits - 1)) : raw;
        return bits == 64
                ? (double) (fromBlack >>> 32) / 0xFFFF_FFFFL
                : (double) fromBlack / (double) ((1L << bits) - 1);
    }

    private static double smallFloat(long raw, int exponentBits, int fractionBits) {
        int highest = (1 << exponentBits) - 1;
        int exponent = (int) (raw >> fractionBits) & highest;
        int fraction = (int) raw & ((1 << fractionBits) - 1);
        double significand = exponent == 0 ? 2 * fraction : fraction | (1 << fractionBits);
        double size = exponent < highest
                ? Math.scalb(significand, exponent - highest / 2 - fractionBits)
                : fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        return raw >> (exponentBits + fractionBits) == 0 ? size : -size;
    }
}
