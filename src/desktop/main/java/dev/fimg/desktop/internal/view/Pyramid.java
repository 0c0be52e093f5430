package dev.fimg.desktop.internal.view;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** An image and its halvings, made on demand. Java2D looks at four pixels only, and so aliases below half size. */
public final class Pyramid {
    private final BufferedImage image;
    private @Nullable Pyramid half;

    public Pyramid(BufferedImage image) {
        this.image = image;
    }

    /** Draws into a rectangle, smoothly unless {@code graphics} has an interpolation of its own. */
    public void draw(Graphics2D graphics, double x, double y, double width, double height) {
        Graphics2D g = (Graphics2D) graphics.create();
        try {
            BufferedImage level = image;
            if (g.getRenderingHint(RenderingHints.KEY_INTERPOLATION) == null) {
                g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
                AffineTransform device = g.getTransform();
                level = atLeast(
                        Math.abs(width) * Math.hypot(device.getScaleX(), device.getShearY()),
                        Math.abs(height) * Math.hypot(device.getShearX(), device.getScaleY()));
            }
            g.drawImage(
                    level, new AffineTransform(width / level.getWidth(), 0, 0, height / level.getHeight(), x, y), null);
        } finally {
            g.dispose();
        }
    }

    /** The smallest level that is no smaller than this, on either side that can still be halved. */
    synchronized BufferedImage atLeast(double width, double height) {
        int halfWidth = (image.getWidth() + 1) / 2;
        int halfHeight = (image.getHeight() + 1) / 2;
        boolean tooSmall =
                (halfWidth < width && image.getWidth() > 1) || (halfHeight < height && image.getHeight() > 1);
        if (tooSmall || (image.getWidth() == 1 && image.getHeight() == 1)) {
            return image;
        }
        if (half == null) {
            half = new Pyramid(scaled(halfWidth, halfHeight));
        }
        return half.atLeast(width, height);
    }

    private BufferedImage scaled(int width, int height) {
        boolean alpha = image.getColorModel().hasAlpha();
        BufferedImage result =
                new BufferedImage(width, height, alpha ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB);
        Graphics2D g = result.createGraphics();
        g.setComposite(AlphaComposite.Src);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(image, 0, 0, width, height, null);
        g.dispose();
        return result;
    }
}
