package dev.fimg.desktop;

import static java.awt.image.BufferedImage.*;

import dev.fimg.image.Bitmap;
import java.awt.image.BufferedImage;

/**
 * Copies the four standard types that have an int for each pixel. It goes through the raster, a strip at a time, since
 * Java2D stops caching an image on the graphics card once its array has been taken.
 */
final class IntPixels {
    /** Small enough to stay in the processor's cache. */
    private static final int STRIP = 32 * 1024;

    private IntPixels() {}

    static boolean holds(BufferedImage image) {
        return image.getType() >= TYPE_INT_RGB && image.getType() <= TYPE_INT_BGR;
    }

    static void fill(BufferedImage image, Bitmap bitmap) {
        int width = image.getWidth();
        int[] strip = newStrip(image);
        for (int top = 0, rows; top < image.getHeight(); top += rows) {
            rows = Math.min(strip.length / width, image.getHeight() - top);
            if (image.isAlphaPremultiplied() && bitmap.type().hasAlpha()) {
                bitmap.readPremultipliedRows(top, rows, strip);
            } else {
                bitmap.readRows(top, rows, strip);
            }
            if (image.getType() == TYPE_INT_BGR) {
                swapRedAndBlue(strip);
            }
            image.getRaster().setDataElements(0, top, width, rows, strip);
        }
    }

    static void fill(Bitmap bitmap, BufferedImage image) {
        int width = image.getWidth();
        int[] strip = newStrip(image);
        for (int top = 0, rows; top < image.getHeight(); top += rows) {
            rows = Math.min(strip.length / width, image.getHeight() - top);
            image.getRaster().getDataElements(0, top, width, rows, strip);
            if (image.getType() == TYPE_INT_BGR) {
                swapRedAndBlue(strip);
            }
            if (image.isAlphaPremultiplied()) {
                bitmap.writePremultipliedRows(top, rows, strip);
            } else {
                bitmap.writeRows(top, rows, strip);
            }
        }
    }

    private static int[] newStrip(BufferedImage image) {
        return new int[image.getWidth() * Math.max(1, Math.min(image.getHeight(), STRIP / image.getWidth()))];
    }

    private static void swapRedAndBlue(int[] pixels) {
        for (int i = 0; i < pixels.length; i++) {
            int pixel = pixels[i];
            pixels[i] = (pixel & 0xFF00FF00) | ((pixel & 0xFF) << 16) | ((pixel >>> 16) & 0xFF);
        }
    }
}
