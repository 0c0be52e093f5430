package dev.fimg.desktop;

import static java.awt.image.BufferedImage.*;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.Optional;
import java.util.function.Function;

/** From a bitmap to a new BufferedImage. */
final class ImageMaker {
    private ImageMaker() {}

    static BufferedImage nearest(Bitmap bitmap) {
        PixelType type =
                switch (bitmap.type()) {
                    case CMYK8 -> PixelType.RGB8;
                    case CMYK16 -> PixelType.RGB16;
                    case INT16, UINT32, INT32 -> PixelType.GREY16;
                    case COMPLEX -> PixelType.DOUBLE;
                    default -> bitmap.type();
                };
        return as(bitmap, type, ImageMaker::copy);
    }

    static BufferedImage ofType(Bitmap bitmap, int type) {
        PixelType needed =
                switch (type) {
                    case TYPE_BYTE_BINARY ->
                        bitmap.type() == PixelType.INDEXED4 ? PixelType.INDEXED4 : PixelType.INDEXED1;
                    case TYPE_BYTE_INDEXED -> PixelType.INDEXED8;
                    case TYPE_BYTE_GRAY -> PixelType.GREY8;
                    case TYPE_USHORT_GRAY -> PixelType.GREY16;
                    case TYPE_USHORT_555_RGB -> PixelType.RGB555;
                    case TYPE_USHORT_565_RGB -> PixelType.RGB565;
                    case TYPE_INT_RGB, TYPE_INT_BGR, TYPE_3BYTE_BGR -> PixelType.RGB8;
                    default -> PixelType.RGBA8;
                };
        if (needed != PixelType.RGB8 && needed != PixelType.RGBA8) {
            return as(bitmap, needed, ImageMaker::copy);
        }
        // These two are widened while they are copied.
        boolean direct = bitmap.type() == PixelType.GREY8 || bitmap.type() == PixelType.RGB8;
        return as(
                bitmap,
                direct ? bitmap.type() : needed,
                plain -> fill(Layouts.standard(plain.width(), plain.height(), type), plain));
    }

    /** Nothing, unless the bitmap has plain integer samples and a profile for them that Java can read. */
    static Optional<BufferedImage> withProfile(Bitmap bitmap) {
        int family =
                switch (bitmap.type()) {
                    case GREY8, GREY16 -> ColorSpace.TYPE_GRAY;
                    case RGB8, RGBA8, RGB16, RGBA16 -> ColorSpace.TYPE_RGB;
                    case CMYK8, CMYK16 -> ColorSpace.TYPE_CMYK;
                    default -> -1;
                };
        return bitmap.metadata()
                .iccProfile()
                .flatMap(ImageMaker::colorSpace)
                .filter(space -> space.getType() == family)
                .map(space -> fill(Layouts.inSpace(bitmap.width(), bitmap.height(), bitmap.type(), space), bitmap));
    }

    private static Optional<ColorSpace> colorSpace(byte[] profile) {
        try {
            return Optional.of(new ICC_ColorSpace(ICC_Profile.getInstance(profile)));
        } catch (IllegalArgumentException | CMMException damaged) {
            return Optional.empty();
        }
    }

    private static BufferedImage as(Bitmap bitmap, PixelType type, Function<Bitmap, BufferedImage> copy) {
        if (bitmap.type() == type) {
            return copy.apply(bitmap);
        }
        try (Bitmap converted = bitmap.apply(Convert.to(type))) {
            return copy.apply(converted);
        }
    }

    private static BufferedImage copy(Bitmap bitmap) {
        int width = bitmap.width();
        int height = bitmap.height();
        return fill(
                bitmap.palette()
                        .map(palette ->
                                Layouts.indexed(width, height, bitmap.type().bitsPerPixel(), palette))
                        .orElseGet(() -> Layouts.create(width, height, bitmap.type())),
                bitmap);
    }

    private static BufferedImage fill(BufferedImage image, Bitmap bitmap) {
        WritableRaster raster = image.getRaster();
        if (IntPixels.holds(image)) {
            IntPixels.fill(image, bitmap);
        } else if (bitmap.type() == PixelType.DOUBLE
                || image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
            double[] row = new double[bitmap.width() * bitmap.type().channels()];
            for (int y = 0; y < bitmap.height(); y++) {
                bitmap.readSamples(y, 1, row);
                raster.setPixels(0, y, bitmap.width(), 1, row);
            }
        } else if (image.isAlphaPremultiplied()) {
            PremultipliedAbgr.fill(RasterRows.of(raster).orElseThrow(), bitmap);
        } else {
            RasterRows.of(raster).orElseThrow().fillFrom(bitmap);
        }
        return image;
    }
}
