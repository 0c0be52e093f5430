package dev.fimg.desktop;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Copies pixels between {@link Bitmap} and {@link BufferedImage}. */
public final class BufferedImages {
    private BufferedImages() {}

    /** A copy of the bitmap. */
    public static BufferedImage toBufferedImage(Bitmap bitmap) {
        boolean alpha = bitmap.type().hasAlpha()
                || bitmap.palette().map(Palette::hasAlpha).orElse(false);
        BufferedImage image = new BufferedImage(
                bitmap.width(), bitmap.height(), alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        bitmap.readRows(0, bitmap.height(), ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
        return image;
    }

    /** A copy of the image, which the caller closes. */
    public static Bitmap toBitmap(BufferedImage image) {
        int width = image.getWidth();
        int[] argb = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        Bitmap bitmap = Bitmap.allocate(
                width, image.getHeight(), image.getColorModel().hasAlpha() ? PixelType.RGBA8 : PixelType.RGB8);
        bitmap.writeRows(0, image.getHeight(), argb);
        return bitmap;
    }
}
