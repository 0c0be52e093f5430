package dev.fimg.image;

/**
 * How a bitmap stores a pixel. A number in a name is the bits of one sample, except in the two packed types.
 *
 * <p>Integer samples span their whole range from black to white, and are gamma-encoded. Floating-point samples are
 * linear light with white at 1. Alpha is never premultiplied. Later releases may add types.
 */
public enum PixelType {
    /** An index into a palette of 2 colours. */
    INDEXED1(1, 1),
    /** An index into a palette of 16 colours. */
    INDEXED4(4, 1),
    /** An index into a palette of 256 colours. */
    INDEXED8(8, 1),
    /** Grey. */
    GREY8(8, 1),
    /** Colour packed into 16 bits, five for each channel. */
    RGB555(16, 3),
    /** Colour packed into 16 bits, six of them for green. */
    RGB565(16, 3),
    /** Colour. */
    RGB8(24, 3),
    /** Colour with alpha. */
    RGBA8(32, 4),
    /** Four inks. */
    CMYK8(32, 4),
    /** Grey, unsigned. */
    GREY16(16, 1),
    /** Colour. */
    RGB16(48, 3),
    /** Colour with alpha. */
    RGBA16(64, 4),
    /** Four inks. */
    CMYK16(64, 4),
    /** Grey, signed. */
    INT16(16, 1),
    /** Grey, unsigned. */
    UINT32(32, 1),
    /** Grey, signed. */
    INT32(32, 1),
    /** Grey in single precision. */
    FLOAT(32, 1),
    /** Grey in double precision. */
    DOUBLE(64, 1),
    /** A real and an imaginary part in double precision. It shows as its magnitude. */
    COMPLEX(128, 2),
    /** Colour in single precision. */
    RGBF(96, 3),
    /** Colour with alpha in single precision. */
    RGBAF(128, 4);

    private final int bitsPerPixel;
    private final int channels;

    PixelType(int bitsPerPixel, int channels) {
        this.bitsPerPixel = bitsPerPixel;
        this.channels = channels;
    }

    /** The bits of a whole pixel. */
    public int bitsPerPixel() {
        return bitsPerPixel;
    }

    /** The samples in a pixel. */
    public int channels() {
        return channels;
    }

    /** Whether the last channel is alpha. An indexed bitmap has its alpha in its {@link Palette}. */
    public boolean hasAlpha() {
        return this == RGBA8 || this == RGBA16 || this == RGBAF;
    }

    /** Whether pixels are indices into a {@link Palette}. */
    public boolean isIndexed() {
        return this == INDEXED1 || this == INDEXED4 || this == INDEXED8;
    }
}
