package dev.fimg.dotnet;

/**
 * A pixel of a 1-bit scanline.
 *
 * @param value the palette index; only its lowest bit is stored
 */
public record FI1BIT(int value) {}
