package dev.fimg.desktop.internal.view;

import dev.fimg.image.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Shows a slide, which it owns, at some zoom. Its methods take Swing's units, and convert to the screen's pixels. */
@SuppressWarnings("serial")
final class ImageView extends JComponent {
    private static final BasicStroke DASHES =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {4, 4}, 0);

    private final Runnable onChange;
    private @Nullable Slide slide;
    private Viewport viewport = Viewport.fitting(1, 1, 1, 1);
    private @Nullable BufferedImage rendered;
    private @Nullable Point2D pointer;
    private boolean crossHairs;

    ImageView(Runnable onChange) {
        this.onChange = onChange;
        setOpaque(true);
    }

    Optional<Slide> slide() {
        return Optional.ofNullable(slide);
    }

    /** A slide of the same size keeps the zoom and the place. */
    void setSlide(@Nullable Slide next) {
        slide().ifPresent(Slide::close);
        slide = next;
        if (next != null
                && (next.width != viewport.across().pixels()
                        || next.height != viewport.down().pixels())) {
            viewport = Viewport.fitting(next.width, next.height, 1, 1);
        }
        rendered = null;
        change(UnaryOperator.identity());
    }

    /** The size that shows a slide at 100%. */
    Dimension sizeFor(Slide shown) {
        return new Dimension((int) Math.ceil(shown.width / scale()), (int) Math.ceil(shown.height / scale()));
    }

    double zoom() {
        return viewport.zoom();
    }

    void zoomAboutMiddle(double zoom) {
        change(now -> now.zoomed(zoom, now.across().view() / 2.0, now.down().view() / 2.0));
    }

    /** About the pointer, if it is in the view. */
    void zoomTo(double zoom) {
        Point2D fixed = pointer;
        if (fixed == null) {
            zoomAboutMiddle(zoom);
        } else {
            change(now -> now.zoomed(zoom, onScreen(fixed.getX()) + 0.5, onScreen(fixed.getY()) + 0.5));
        }
    }

    void zoomBy(int steps) {
        if (steps != 0) {
            zoomTo(viewport.zoomAfter(steps));
        }
    }

    void fit() {
        change(Viewport::fit);
    }

    void pan(double x, double y) {
        change(now -> now.moved(x * scale(), y * scale()));
    }

    void setPointer(@Nullable Point2D place) {
        pointer = place;
        onChange.run();
        if (crossHairs) {
            repaint();
        }
    }

    void setCrossHairs(boolean shown) {
        crossHairs = shown;
        setCursor(shown ? Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR) : null);
        repaint();
    }

    Optional<Point> pixelAt(Point2D place) {
        return slide().flatMap(shown -> viewport.pixelAt(onScreen(place.getX()), onScreen(place.getY())));
    }

    Optional<Point> pixelAtPointer() {
        return Optional.ofNullable(pointer).flatMap(this::pixelAt);
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        change(UnaryOperator.identity());
    }

    private void change(UnaryOperator<Viewport> change) {
        Viewport next = change.apply(inCurrentSize());
        if (rendered == null || !next.equals(viewport)) {
            viewport = next;
            rendered = null;
            repaint();
            onChange.run();
        }
    }

    private Viewport inCurrentSize() {
        return viewport.inView(Math.max(1, onScreen(getWidth())), Math.max(1, onScreen(getHeight())));
    }

    private int onScreen(double units) {
        return (int) Math.round(units * scale());
    }

    private double scale() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (!inCurrentSize().equals(viewport)) {
            // The window has moved to a screen of another scale.
            change(UnaryOperator.identity());
        }
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(Theme.BACKDROP);
        g.fillRect(0, 0, getWidth(), getHeight());
        AffineTransform units = g.getTransform();
        g.setTransform(AffineTransform.getTranslateInstance(
                Math.rint(units.getTranslateX()), Math.rint(units.getTranslateY())));
        if (slide != null) {
            if (rendered == null) {
                rendered = Renderer.render(slide, viewport, scale());
            }
            g.drawImage(
                    rendered, viewport.across().firstVisible(), viewport.down().firstVisible(), null);
        }
        if (crossHairs && pointer != null) {
            paintCrossHairs(g, onScreen(pointer.getX()), onScreen(pointer.getY()));
        }
        g.dispose();
    }

    /** White dashes on black show on any picture. */
    private void paintCrossHairs(Graphics2D g, int x, int y) {
        for (Color color : new Color[] {Color.BLACK, Color.WHITE}) {
            g.setColor(color);
            g.drawLine(0, y, viewport.across().view(), y);
            g.drawLine(x, 0, x, viewport.down().view());
            g.setStroke(DASHES);
        }
    }
}
