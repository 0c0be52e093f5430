package dev.fimg.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.fimg.image.PixelType;

/** The pixel types that OpenGL takes as they are, and its names for them. */
enum Layout {
    GREY8(PixelType.GREY8, GL_R8, GL_UNSIGNED_BYTE),
    RGB8(PixelType.RGB8, GL_RGB8, GL_UNSIGNED_BYTE),
    RGBA8(PixelType.RGBA8, GL_RGBA8, GL_UNSIGNED_BYTE),
    GREY16(PixelType.GREY16, GL_R16, GL_UNSIGNED_SHORT),
    RGB16(PixelType.RGB16, GL_RGB16, GL_UNSIGNED_SHORT),
    RGBA16(PixelType.RGBA16, GL_RGBA16, GL_UNSIGNED_SHORT),
    FLOAT(PixelType.FLOAT, GL_R32F, GL_FLOAT),
    RGBF(PixelType.RGBF, GL_RGB32F, GL_FLOAT),
    RGBAF(PixelType.RGBAF, GL_RGBA32F, GL_FLOAT);

    final PixelType type;
    final int sampleType;
    private final int uncompressed;

    Layout(PixelType type, int uncompressed, int sampleType) {
        this.type = type;
        this.uncompressed = uncompressed;
        this.sampleType = sampleType;
    }

    /** The type itself, or the one that keeps most of it. */
    static Layout nearest(PixelType type) {
        return switch (type) {
            case GREY8 -> GREY8;
            case RGB8, RGB555, RGB565, CMYK8 -> RGB8;
            case RGBA8, INDEXED1, INDEXED4, INDEXED8 -> RGBA8;
            case GREY16, INT16, UINT32, INT32 -> GREY16;
            case RGB16, CMYK16 -> RGB16;
            case RGBA16 -> RGBA16;
            case FLOAT, DOUBLE, COMPLEX -> FLOAT;
            case RGBF -> RGBF;
            default -> RGBAF;
        };
    }

    Layout inBytes() {
        return byChannels(GREY8, RGB8, RGBA8);
    }

    boolean isGrey() {
        return type.channels() == 1;
    }

    boolean isFloat() {
        return sampleType == GL_FLOAT;
    }

    /** The order of the channels in a bitmap's memory. */
    int format() {
        boolean blueFirst = sampleType == GL_UNSIGNED_BYTE && Rows.BLUE_FIRST;
        return blueFirst ? byChannels(GL_RED, GL_BGR, GL_BGRA) : byChannels(GL_RED, GL_RGB, GL_RGBA);
    }

    int internalFormat(Compression compression) {
        return switch (compression) {
            case NONE -> uncompressed;
            case SRGB -> byChannels(GL_COMPRESSED_SRGB, GL_COMPRESSED_SRGB, GL_COMPRESSED_SRGB_ALPHA);
            case ARB -> byChannels(GL_COMPRESSED_RED, GL_COMPRESSED_RGB, GL_COMPRESSED_RGBA);
        };
    }

    private <T> T byChannels(T grey, T colour, T withAlpha) {
        return isGrey() ? grey : type.hasAlpha() ? withAlpha : colour;
    }
}
