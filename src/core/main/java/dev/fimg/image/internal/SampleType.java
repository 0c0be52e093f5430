package dev.fimg.image.internal;

import dev.fimg.image.PixelType;
import java.nio.ByteBuffer;

/** How one channel's value is stored. */
public enum SampleType {
    UINT8(0, 0xFF),
    UINT16(0, 0xFFFF),
    INT16(Short.MIN_VALUE, Short.MAX_VALUE),
    UINT32(0, 0xFFFF_FFFFL),
    INT32(Integer.MIN_VALUE, Integer.MAX_VALUE),
    FLOAT(0, 1),
    DOUBLE(0, 1);

    public final double black;
    public final double white;

    SampleType(double black, double white) {
        this.black = black;
        this.white = white;
    }

    /** Indexed and packed types count as 8-bit, which is what they unpack to. */
    public static SampleType of(PixelType type) {
        return switch (type) {
            case INDEXED1, INDEXED4, INDEXED8, GREY8, RGB555, RGB565, RGB8, RGBA8, CMYK8 -> UINT8;
            case GREY16, RGB16, RGBA16, CMYK16 -> UINT16;
            case INT16 -> INT16;
            case UINT32 -> UINT32;
            case INT32 -> INT32;
            case FLOAT, RGBF, RGBAF -> FLOAT;
            case DOUBLE, COMPLEX -> DOUBLE;
        };
    }

    public boolean isLinear() {
        return this == FLOAT || this == DOUBLE;
    }

    /** What a level from 0 to 255 is in this type. */
    public double ofLevel(double level) {
        return black + level * (white - black) / 255;
    }

    /** A stored value on the scale from 0 to 255. */
    public double toLevel(double value) {
        return (value - black) * 255 / (white - black);
    }

    public double get(ByteBuffer row, int index) {
        return switch (this) {
            case UINT8 -> row.get(index) & 0xFF;
            case UINT16 -> row.getShort(index * 2) & 0xFFFF;
            case INT16 -> row.getShort(index * 2);
            case UINT32 -> (double) Integer.toUnsignedLong(row.getInt(index * 4));
            case INT32 -> row.getInt(index * 4);
            case FLOAT -> row.getFloat(index * 4);
            case DOUBLE -> row.getDouble(index * 8);
        };
    }

    public void put(ByteBuffer row, int index, double value) {
        switch (this) {
            case UINT8 -> row.put(index, (byte) nearest(value));
            case UINT16, INT16 -> row.putShort(index * 2, (short) nearest(value));
            case UINT32, INT32 -> row.putInt(index * 4, (int) nearest(value));
            case FLOAT -> row.putFloat(index * 4, (float) value);
            case DOUBLE -> row.putDouble(index * 8, value);
        }
    }

    /** Reads {@code count} samples from {@code first} on. */
    public void get(ByteBuffer row, int first, double[] values, int count) {
        switch (this) {
            case UINT16 -> {
                for (int i = 0; i < count; i++) {
                    values[i] = row.getChar((first + i) * 2);
                }
            }
            case FLOAT -> {
                for (int i = 0; i < count; i++) {
                    values[i] = row.getFloat((first + i) * 4);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    values[i] = get(row, first + i);
                }
            }
        }
    }

    /** Stores {@code count} samples from {@code first} on. */
    public void put(ByteBuffer row, int first, double[] values, int count) {
        switch (this) {
            case UINT16 -> {
                for (int i = 0; i < count; i++) {
                    row.putChar((first + i) * 2, (char) Math.max(0, Math.min(0xFFFF, (int) (values[i] + 0.5))));
                }
            }
            case FLOAT -> {
                for (int i = 0; i < count; i++) {
                    row.putFloat((first + i) * 4, (float) values[i]);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    put(row, first + i, values[i]);
                }
            }
        }
    }

    private long nearest(double value) {
        return Math.round(value < black ? black : value > white ? white : value);
    }
}
