package dev.fimg.desktop;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.util.Optional;
import java.util.function.Function;

/**
 * Copies pixels between {@link Bitmap} and {@link BufferedImage}. The copy shares nothing with the original.
 *
 * <p>Grey samples keep their values, as in ImageIO and {@code drawImage}. {@code getRGB} takes Java's grey for linear
 * light, and so shows it brighter.
 */
public final class BufferedImages {
    private BufferedImages() {}

    /**
     * A copy in the type nearest to the bitmap's, which keeps its depth, alpha and palette. Colours under an ICC
     * profile become sRGB.
     *
     * @throws IllegalArgumentException if the pixels do not fit in a Java array
     */
    public static BufferedImage toBufferedImage(Bitmap bitmap) {
        return inSrgb(bitmap, ImageMaker::nearest);
    }

    /**
     * An sRGB copy of one of the {@code TYPE_} constants of {@link BufferedImage}. Pixels are converted as {@link
     * Convert#to} does it, so alpha is flattened on white if the type has none.
     */
    public static BufferedImage toBufferedImage(Bitmap bitmap, int type) {
        if (type < BufferedImage.TYPE_INT_RGB || type > BufferedImage.TYPE_BYTE_INDEXED) {
            throw new IllegalArgumentException(
                    "the type must be one of BufferedImage's TYPE_ constants other than TYPE_CUSTOM, was " + type);
        }
        return inSrgb(bitmap, srgb -> ImageMaker.ofType(srgb, type));
    }

    /**
     * A copy that keeps the values of 8 and 16-bit grey, RGB and CMYK pixels, with their ICC profile as its colour
     * space. Java2D draws such an image slowly. Any other bitmap gives what {@link #toBufferedImage(Bitmap)} gives.
     */
    public static BufferedImage toBufferedImageWithProfile(Bitmap bitmap) {
        return ImageMaker.withProfile(bitmap).orElseGet(() -> toBufferedImage(bitmap));
    }

    /**
     * A copy of an image of any type, which the caller closes. It keeps the depth, the palette and an ICC profile.
     * Alpha is no longer premultiplied.
     */
    public static Bitmap toBitmap(BufferedImage image) {
        return BitmapMaker.copy(image);
    }

    private static BufferedImage inSrgb(Bitmap bitmap, Function<Bitmap, BufferedImage> copy) {
        if (bitmap.metadata().iccProfile().isEmpty()) {
            return copy.apply(bitmap);
        }
        try (Bitmap srgb = toSrgb(bitmap)) {
            return copy.apply(srgb);
        }
    }

    private static Bitmap toSrgb(Bitmap bitmap) {
        try {
            return bitmap.apply(Convert.toSrgb());
        } catch (UnsupportedOperationException noLcms) {
            // A system's FreeImage may come without lcms2, but Java has its own.
            Optional<BufferedImage> tagged = ImageMaker.withProfile(bitmap);
            if (tagged.isEmpty()) {
                throw noLcms;
            }
            PixelType type = bitmap.type().hasAlpha() ? PixelType.RGBA8 : PixelType.RGB8;
            BufferedImage srgb = Layouts.create(bitmap.width(), bitmap.height(), type);
            return toBitmap(new ColorConvertOp(null).filter(tagged.get(), srgb));
        }
    }
}
