package dev.fimg.image.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import java.util.Arrays;

/** What a pixel type's channels mean, apart from their depth. */
public enum ColorModel {
    GREY,
    RGB,
    RGBA,
    CMYK;

    /** An indexed type counts as RGB, as its palette is. */
    public static ColorModel of(PixelType type) {
        if (type == PixelType.CMYK8 || type == PixelType.CMYK16) {
            return CMYK;
        }
        return type.hasAlpha() ? RGBA : type.channels() == 3 || type.isIndexed() ? RGB : GREY;
    }

    /** The least that holds this bitmap's colours. */
    public static ColorModel of(Bitmap bitmap) {
        return bitmap.palette().map(ColorModel::of).orElse(of(bitmap.type()));
    }

    private static ColorModel of(Palette palette) {
        if (palette.hasAlpha()) {
            return RGBA;
        }
        return Arrays.stream(palette.toArray()).allMatch(argb -> (argb & 0xFFFFFF) == (argb & 0xFF) * 0x010101)
                ? GREY
                : RGB;
    }

    /** The plain type of this model that is nearest to the given depth. */
    public PixelType at(SampleType depth) {
        boolean shallow = depth == SampleType.UINT8;
        return switch (this) {
            case GREY -> shallow ? PixelType.GREY8 : depth.isLinear() ? PixelType.FLOAT : PixelType.GREY16;
            case RGB -> shallow ? PixelType.RGB8 : depth.isLinear() ? PixelType.RGBF : PixelType.RGB16;
            case RGBA -> shallow ? PixelType.RGBA8 : depth.isLinear() ? PixelType.RGBAF : PixelType.RGBA16;
            case CMYK -> shallow ? PixelType.CMYK8 : PixelType.CMYK16;
        };
    }
}
