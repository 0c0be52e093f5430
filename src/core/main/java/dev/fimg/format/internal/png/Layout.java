package dev.fimg.format.internal.png;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.nio.ByteBuffer;

/** How PNG stores the pixels of an image: the content of IHDR. */
record Layout(int width, int height, int depth, int colorType, boolean interlaced) {
    static final int GREY = 0;
    static final int RGB = 2;
    static final int INDEXED = 3;
    static final int GREY_ALPHA = 4;
    static final int RGBA = 6;
    static final int SIZE = 13;

    private static final int MNG_FILTERING = 64;

    static Layout parse(ByteBuffer ihdr) throws ImageException {
        if (ihdr.get(11) == MNG_FILTERING) {
            throw new UnsupportedFormatException("it uses intrapixel differencing");
        }
        if (ihdr.get(10) != 0 || ihdr.get(11) != 0 || (ihdr.get(12) & ~1) != 0) {
            throw new DamagedImageException("it names an unknown method of compression, filtering or interlacing");
        }
        return new Layout(ihdr.getInt(0), ihdr.getInt(4), ihdr.get(8), ihdr.get(9), ihdr.get(12) == 1).checked();
    }

    static Layout of(Bitmap bitmap) {
        PixelType type = bitmap.type();
        int colorType = type.isIndexed() ? INDEXED : type.hasAlpha() ? RGBA : type.channels() == 3 ? RGB : GREY;
        return new Layout(bitmap.width(), bitmap.height(), type.bitsPerPixel() / type.channels(), colorType, false);
    }

    Layout checked() throws DamagedImageException {
        boolean valid =
                switch (colorType) {
                    case GREY -> depth <= 16;
                    case INDEXED -> depth <= 8;
                    case RGB, GREY_ALPHA, RGBA -> depth == 8 || depth == 16;
                    default -> false;
                };
        if (!valid || Integer.bitCount(depth) != 1) {
            throw new DamagedImageException("it declares colour type " + colorType + " at " + depth + " bits");
        }
        if (width < 1 || height < 1) {
            throw new DamagedImageException("it declares a size of " + width + "x" + height);
        }
        return this;
    }

    byte[] toBytes() {
        return ByteBuffer.allocate(SIZE)
                .putInt(width)
                .putInt(height)
                .put((byte) depth)
                .put((byte) colorType)
                .put(12, (byte) (interlaced ? 1 : 0))
                .array();
    }

    int channels() {
        return switch (colorType) {
            case GREY_ALPHA -> 2;
            case RGB -> 3;
            case RGBA -> 4;
            default -> 1;
        };
    }

    /** How far back a filter looks. */
    int step() {
        return Math.max(1, channels() * depth / 8);
    }

    int rowSize(int pixels) {
        return Math.toIntExact(((long) pixels * channels() * depth + 7) / 8);
    }
}
