package dev.fimg.desktop;

import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;

/** Makes the empty BufferedImage that holds a pixel type's samples as they are. */
final class Layouts {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Layouts() {}

    static BufferedImage create(int width, int height, PixelType type) {
        return switch (type) {
            case GREY8 -> standard(width, height, BufferedImage.TYPE_BYTE_GRAY);
            case GREY16 -> standard(width, height, BufferedImage.TYPE_USHORT_GRAY);
            case RGB555 -> standard(width, height, BufferedImage.TYPE_USHORT_555_RGB);
            case RGB565 -> standard(width, height, BufferedImage.TYPE_USHORT_565_RGB);
            case RGB8 -> standard(width, height, BufferedImage.TYPE_3BYTE_BGR);
            case RGBA8 -> standard(width, height, BufferedImage.TYPE_INT_ARGB);
            case RGB16, RGBA16 -> inSpace(width, height, type, ColorSpace.getInstance(ColorSpace.CS_sRGB));
            case FLOAT, DOUBLE, RGBF, RGBAF -> of(width, height, new LinearLightModel(type));
            default -> throw new IllegalArgumentException(type + " has no layout of its own");
        };
    }

    static BufferedImage standard(int width, int height, int type) {
        requireRoom(
                width,
                height,
                switch (type) {
                    case BufferedImage.TYPE_3BYTE_BGR -> 3;
                    case BufferedImage.TYPE_4BYTE_ABGR, BufferedImage.TYPE_4BYTE_ABGR_PRE -> 4;
                    default -> 1;
                });
        return new BufferedImage(width, height, type);
    }

    /** For 8 or 16-bit samples. */
    static BufferedImage inSpace(int width, int height, PixelType type, ColorSpace space) {
        return of(
                width,
                height,
                new ComponentColorModel(
                        space,
                        type.hasAlpha(),
                        false,
                        type.hasAlpha() ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                        type.bitsPerPixel() == 8 * type.channels() ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT));
    }

    static BufferedImage indexed(int width, int height, int bits, Palette palette) {
        requireRoom(width, height, 1);
        return new BufferedImage(
                width,
                height,
                bits == 8 ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_BYTE_BINARY,
                new IndexColorModel(
                        bits, palette.size(), palette.toArray(), 0, palette.hasAlpha(), -1, DataBuffer.TYPE_BYTE));
    }

    private static BufferedImage of(int width, int height, ColorModel model) {
        requireRoom(width, height, model.getNumComponents());
        return new BufferedImage(model, model.createCompatibleWritableRaster(width, height), false, null);
    }

    private static void requireRoom(int width, int height, int entriesPerPixel) {
        if ((long) width * height > LONGEST_ARRAY / entriesPerPixel) {
            throw new IllegalArgumentException(width + "x" + height
                    + " pixels do not fit in the array of a BufferedImage; resize them, or convert views of parts");
        }
    }
}
