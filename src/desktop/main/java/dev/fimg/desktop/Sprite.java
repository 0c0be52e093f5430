package dev.fimg.desktop;

import dev.fimg.desktop.internal.view.Pyramid;
import dev.fimg.image.Anchor;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Rect;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.Optional;

/**
 * A bitmap's pixels, ready to be drawn on any {@link Graphics2D} as often as you like. It is an immutable copy on the
 * heap, so it outlives the bitmap and is not closed. It needs no display.
 *
 * <p>The transform, clip and composite of the graphics apply. Scaling is smooth, unless they have an
 * interpolation hint.
 */
public final class Sprite {
    private final BufferedImage image;
    private final Rect part;
    private final Optional<Pyramid> pixels;
    private final Anchor anchor;

    private Sprite(BufferedImage image, Rect part, Optional<Pyramid> pixels, Anchor anchor) {
        this.image = image;
        this.part = part;
        this.pixels = pixels;
        this.anchor = anchor;
    }

    /** The whole bitmap as {@link BufferedImages#toBufferedImage} gives it, anchored at its top left corner. */
    public static Sprite of(Bitmap bitmap) {
        BufferedImage image = BufferedImages.toBufferedImage(bitmap);
        return new Sprite(image, Rect.of(bitmap), Optional.of(new Pyramid(image)), Anchor.TOP_LEFT);
    }

    /** Only this rectangle of the bitmap, without another copy. Where it reaches outside, nothing is drawn. */
    public Sprite withPart(Rect part) {
        Optional<Pyramid> cut = inside(part)
                .map(area -> new Pyramid(image.getSubimage(area.left(), area.top(), area.width(), area.height())));
        return new Sprite(image, part, cut, anchor);
    }

    /** The point of the drawn part that lands on the position given to {@code draw}. */
    public Sprite withAnchor(Anchor anchor) {
        return new Sprite(image, part, pixels, Objects.requireNonNull(anchor, "anchor"));
    }

    /** Draws it at its own size. */
    public void draw(Graphics2D graphics, double x, double y) {
        draw(graphics, x, y, part.width(), part.height());
    }

    /** Draws it at another size. A negative width or height mirrors it. */
    public void draw(Graphics2D graphics, double x, double y, double width, double height) {
        if (!Double.isFinite(x + y + width + height)) {
            throw new IllegalArgumentException(
                    "a position and size must be finite, were " + x + ", " + y + " and " + width + "x" + height);
        }
        if (width == 0 || height == 0 || pixels.isEmpty()) {
            return;
        }
        Rect area = inside(part).orElseThrow();
        double across = width / part.width();
        double down = height / part.height();
        pixels.get()
                .draw(
                        graphics,
                        x - anchor.x(width) + (area.left() - part.left()) * across,
                        y - anchor.y(height) + (area.top() - part.top()) * down,
                        area.width() * across,
                        area.height() * down);
    }

    private Optional<Rect> inside(Rect area) {
        return area.intersection(new Rect(0, 0, image.getWidth(), image.getHeight()));
    }
}
