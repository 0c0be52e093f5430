package dev.fimg.desktop;

import dev.fimg.desktop.internal.view.Display;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Rect;
import java.awt.AWTException;
import java.awt.GraphicsEnvironment;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;

/**
 * Screenshots. Places are in the desktop's units, as a window's bounds are; the result has all the screen's pixels, so
 * it is twice as wide on a desktop scaled by 2. With no display, {@link UnsupportedOperationException} says why.
 */
public final class Screen {
    private Screen() {}

    /** All the screens, as a new bitmap that the caller closes. */
    public static Bitmap grab() {
        return grab(desktop());
    }

    /** A rectangle inside the desktop, as a new bitmap that the caller closes. */
    public static Bitmap grab(Rect area) {
        Rect desktop = desktop();
        if (area.intersection(desktop).filter(area::equals).isEmpty()) {
            throw new IllegalArgumentException(area + " reaches outside the desktop, which is " + desktop);
        }
        try {
            List<Image> sizes = new Robot()
                    .createMultiResolutionScreenCapture(
                            new Rectangle(area.left(), area.top(), area.width(), area.height()))
                    .getResolutionVariants();
            return BufferedImages.toBitmap((BufferedImage) sizes.get(sizes.size() - 1));
        } catch (AWTException | SecurityException e) {
            throw new UnsupportedOperationException("this desktop allows no screenshots: " + e.getMessage(), e);
        }
    }

    private static Rect desktop() {
        Display.require();
        Rectangle all = Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
                .map(screen -> screen.getDefaultConfiguration().getBounds())
                .reduce(Rectangle::union)
                .orElseThrow();
        return new Rect(all.x, all.y, all.width, all.height);
    }
}
