package dev.fimg.dotnet;

/**
 * A pixel of a 4-bit scanline.
 *
 * @param value the palette index; only its lowest four bits are stored
 */
public record FI4BIT(int value) {}
