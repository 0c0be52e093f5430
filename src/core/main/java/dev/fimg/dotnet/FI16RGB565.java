package dev.fimg.dotnet;

import dev.fimg.image.internal.Argb;

/**
 * A pixel with five bits for red and blue, and six for green.
 *
 * @param value the bits as they are stored
 */
public record FI16RGB565(short value) {
    /** The nearest pixel below {@code 0xRRGGBB}. */
    public static FI16RGB565 ofColor(int rgb) {
        return new FI16RGB565((short) ((rgb >> 8 & 0xF800) | (rgb >> 5 & 0x7E0) | (rgb >> 3 & 0x1F)));
    }

    /** As opaque {@code 0xAARRGGBB}. */
    public int getColor() {
        return Argb.of(0xFF, (value >> 11 & 31) * 255 / 31, (value >> 5 & 63) * 255 / 63, (value & 31) * 255 / 31);
    }
}
