package dev.fimg.gl;

/**
 * How a {@link Texture} is stored. Compression is lossy, works on 8-bit samples, and is done by the driver, which
 * chooses the scheme and may decline.
 */
public enum Compression {
    /** Every sample is kept. */
    NONE,
    /** Compressed and marked as sRGB, so your own shaders read linear light from it. */
    SRGB,
    /** Compressed, in the generic formats of ARB_texture_compression. Your own shaders read the values as stored. */
    ARB
}
