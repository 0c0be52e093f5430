package dev.fimg.desktop.internal;

import dev.fimg.desktop.BufferedImages;
import dev.fimg.image.Bitmap;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageTypeSpecifier;
import org.jspecify.annotations.Nullable;

/** Puts decoded pixels where an ImageReadParam wants them: in its image or type, at its offset, in its bands. */
final class Destinations {
    private Destinations() {}

    static BufferedImage deliver(Bitmap bitmap, ImageReadParam param, Point at) {
        BufferedImage target = param.getDestination();
        ImageTypeSpecifier type = target != null ? new ImageTypeSpecifier(target) : param.getDestinationType();
        boolean byBands = param.getSourceBands() != null || param.getDestinationBands() != null;
        BufferedImage image = type == null || byBands ? BufferedImages.toBufferedImage(bitmap) : convert(bitmap, type);
        if (target == null && !byBands && at.x == 0 && at.y == 0) {
            return image;
        }
        if (target == null) {
            target = (type == null ? new ImageTypeSpecifier(image) : type)
                    .createBufferedImage(at.x + image.getWidth(), at.y + image.getHeight());
        }
        Raster from = bands(image.getRaster(), param.getSourceBands());
        WritableRaster to = bands(target.getRaster(), param.getDestinationBands());
        if (from.getNumBands() != to.getNumBands()) {
            throw new IllegalArgumentException(from.getNumBands() + " source bands cannot fill " + to.getNumBands()
                    + " destination bands; choose as many of each");
        }
        double[] row = new double[from.getWidth() * from.getNumBands()];
        for (int y = 0; y < from.getHeight(); y++) {
            to.setPixels(at.x, at.y + y, from.getWidth(), 1, from.getPixels(0, y, from.getWidth(), 1, row));
        }
        return target;
    }

    static WritableRaster bands(WritableRaster raster, int @Nullable [] bands) {
        for (int i = 0; bands != null && i < bands.length; i++) {
            if (bands[i] >= raster.getNumBands()) {
                throw new IllegalArgumentException("there is no band " + bands[i] + " among " + raster.getNumBands());
            }
        }
        return raster.createWritableChild(0, 0, raster.getWidth(), raster.getHeight(), 0, 0, bands);
    }

    private static BufferedImage convert(Bitmap bitmap, ImageTypeSpecifier type) {
        int standard = type.getBufferedImageType();
        if (standard != BufferedImage.TYPE_CUSTOM && !(type.getColorModel() instanceof IndexColorModel)) {
            return BufferedImages.toBufferedImage(bitmap, standard);
        }
        BufferedImage nearest = BufferedImages.toBufferedImage(bitmap);
        int width = bitmap.width();
        BufferedImage image = type.createBufferedImage(width, bitmap.height());
        if (type.getColorModel().equals(nearest.getColorModel())) {
            image.getRaster().setRect(nearest.getRaster());
            return image;
        }
        BufferedImage colors = BufferedImages.toBufferedImage(
                bitmap, type.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < bitmap.height(); y++) {
            image.setRGB(0, y, width, 1, colors.getRGB(0, y, width, 1, row, 0, width), 0, width);
        }
        return image;
    }
}
