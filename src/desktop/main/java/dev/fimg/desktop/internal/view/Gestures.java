package dev.fimg.desktop.internal.view;

import dev.fimg.image.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The mouse in a view: the wheel zooms, a drag pans, and a click picks a pixel. */
final class Gestures extends MouseAdapter {
    /** A hand moves this far during a click. */
    private static final int TREMOR = 4;

    private final ImageView view;
    private final Consumer<Point> onClick;
    private @Nullable Point2D held;
    private boolean dragging;

    private Gestures(ImageView view, Consumer<Point> onClick) {
        this.view = view;
        this.onClick = onClick;
    }

    static void install(ImageView view, Consumer<Point> onClick) {
        Gestures gestures = new Gestures(view, onClick);
        view.addMouseListener(gestures);
        view.addMouseMotionListener(gestures);
        view.addMouseWheelListener(gestures);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        held = event.getPoint();
        dragging = false;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (held != null && (dragging || held.distance(event.getPoint()) > TREMOR)) {
            view.pan(event.getX() - held.getX(), event.getY() - held.getY());
            held = event.getPoint();
            dragging = true;
        }
        mouseMoved(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (held != null && !dragging && event.getButton() == MouseEvent.BUTTON1) {
            view.pixelAt(held).ifPresent(onClick);
        }
        held = null;
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        mouseMoved(event);
        if (event.isShiftDown()) {
            // As which sideways scrolling arrives.
            view.pan(-event.getPreciseWheelRotation() * view.getWidth() / 16, 0);
        } else {
            view.zoomBy(-event.getWheelRotation());
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        view.setPointer(event.getPoint());
    }

    @Override
    public void mouseEntered(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mouseExited(MouseEvent event) {
        view.setPointer(null);
    }
}
