package dev.fimg.desktop.internal.view;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Composes what a view shows. It is done in memory, since X servers misplace pixels at large zooms. */
final class Renderer {
    private static final int SQUARE = 8;

    private Renderer() {}

    /** The part of the view that the image covers. */
    static BufferedImage render(Slide slide, Viewport viewport, double screenScale) {
        Viewport.Axis across = viewport.across();
        Viewport.Axis down = viewport.down();
        BufferedImage result = new BufferedImage(across.visible(), down.visible(), BufferedImage.TYPE_INT_RGB);
        if (slide.hasAlpha) {
            chequer(result, (int) Math.round(SQUARE * screenScale));
        }
        Graphics2D g = result.createGraphics();
        if (viewport.zoom() >= 1) {
            g.drawImage(enlarged(slide, across, down), 0, 0, null);
        } else {
            slide.pyramid.draw(
                    g,
                    (double) (across.start() - across.firstVisible()),
                    (double) (down.start() - down.firstVisible()),
                    (double) across.length(),
                    (double) down.length());
        }
        g.dispose();
        return result;
    }

    private static void chequer(BufferedImage image, int square) {
        int[] pixels = pixels(image);
        int[] greys = {Theme.LIGHT_SQUARE.getRGB(), Theme.DARK_SQUARE.getRGB()};
        int width = image.getWidth();
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < width; x += square) {
                int grey = greys[(x / square + y / square) % 2];
                Arrays.fill(pixels, y * width + x, y * width + Math.min(width, x + square), grey);
            }
        }
    }

    private static BufferedImage enlarged(Slide slide, Viewport.Axis across, Viewport.Axis down) {
        int[] columns = new int[across.visible()];
        Arrays.setAll(columns, x -> across.pixelAt(across.firstVisible() + x));
        BufferedImage result = new BufferedImage(
                columns.length,
                down.visible(),
                slide.hasAlpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        int[] pixels = pixels(result);
        for (int y = 0, at = 0; y < down.visible(); y++) {
            int row = down.pixelAt(down.firstVisible() + y) * slide.width;
            for (int column : columns) {
                pixels[at++] = slide.argb[row + column];
            }
        }
        return result;
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
