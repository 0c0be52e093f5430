package dev.fimg.dotnet;

import dev.fimg.image.internal.Argb;

/**
 * A pixel with five bits for each colour.
 *
 * @param value the bits as they are stored
 */
public record FI16RGB555(short value) {
    /** The nearest pixel below {@code 0xRRGGBB}. */
    public static FI16RGB555 ofColor(int rgb) {
        return new FI16RGB555((short) ((rgb >> 9 & 0x7C00) | (rgb >> 6 & 0x3E0) | (rgb >> 3 & 0x1F)));
    }

    /** As opaque {@code 0xAARRGGBB}. */
    public int getColor() {
        return Argb.of(0xFF, (value >> 10 & 31) * 255 / 31, (value >> 5 & 31) * 255 / 31, (value & 31) * 255 / 31);
    }
}
