package dev.fimg.desktop;

import dev.fimg.desktop.internal.view.Display;
import dev.fimg.desktop.internal.view.ErrorDialog;
import dev.fimg.desktop.internal.view.EventThread;
import dev.fimg.desktop.internal.view.ImageWindow;
import dev.fimg.desktop.internal.view.Slide;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Point;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A window that shows a bitmap, with zoom and the pixel's value: {@code Figure.show(bitmap)}.
 *
 * <p>It has its own copy of the pixels, and keeps the JVM running until the user or {@link #close()} closes it. Any
 * thread may call any method, except that waiting on Swing's event thread throws {@link IllegalStateException}.
 *
 * <p>The user may close the window at any moment, so that is no error: drawing then does nothing, and waits return at
 * once.
 */
public final class Figure implements AutoCloseable {
    private static final AtomicInteger UNTITLED = new AtomicInteger();

    private final ImageWindow window;
    private volatile boolean closed;

    private Figure(ImageWindow window) {
        this.window = window;
    }

    /** Opens a window with a numbered title. See {@link #show(Bitmap, String)}. */
    public static Figure show(Bitmap bitmap) {
        return show(bitmap, "Figure " + UNTITLED.incrementAndGet());
    }

    /**
     * Opens a window, at 100% where that fits. Grey numbers that are not light from 0 to 1, such as a gradient or
     * labels, are spread from black to white.
     *
     * @throws UnsupportedOperationException if there is no display; the message says why
     */
    public static Figure show(Bitmap bitmap, String title) {
        Objects.requireNonNull(title, "title");
        Display.require();
        Slide slide = Slide.adopt(bitmap.copy());
        return EventThread.call(() -> {
            ImageWindow window = new ImageWindow();
            window.setTitle(title);
            window.show(slide, slide.describe());
            window.reveal();
            return new Figure(window);
        });
    }

    /**
     * Shows an exception, and where it was thrown, in a dialog. It returns when that is dismissed, and may be called on
     * the event thread.
     *
     * @throws UnsupportedOperationException if there is no display, with {@code error} as suppressed
     */
    public static void showError(Throwable error) {
        try {
            Display.require();
        } catch (UnsupportedOperationException noDisplay) {
            noDisplay.addSuppressed(error);
            throw noDisplay;
        }
        EventThread.run(() -> ErrorDialog.show(error));
    }

    /** Waits until no figure or viewer is open. */
    public static void awaitAllClosed() throws InterruptedException {
        ImageWindow.awaitAllClosed();
    }

    /** Replaces the picture. One of the same size keeps the zoom and the place. */
    public void draw(Bitmap bitmap) {
        requireNotClosed();
        Slide slide = Slide.adopt(bitmap.copy());
        EventThread.run(() -> window.show(slide, slide.describe()));
    }

    /** Zooms about the middle of the window, from 1/64 to 256. At 1, a pixel is one of the screen's own. */
    public void setZoom(double zoom) {
        requireNotClosed();
        ImageWindow.requireZoom(zoom);
        EventThread.run(() -> window.setZoom(zoom));
    }

    /**
     * Shows cross-hairs, and waits for a click of the left button on the picture. The user can zoom and pan meanwhile.
     *
     * @return the bitmap's pixel, or empty if the window is closed first
     */
    public Optional<Point> awaitClick() throws InterruptedException {
        requireNotClosed();
        EventThread.requireOther("awaitClick");
        CompletableFuture<Optional<Point>> click = EventThread.call(window::nextClick);
        try {
            return EventThread.await(click);
        } catch (InterruptedException e) {
            EventThread.run(() -> window.forget(click));
            throw e;
        }
    }

    /** Waits until the window is closed. */
    public void awaitClose() throws InterruptedException {
        EventThread.requireOther("awaitClose");
        window.awaitClose();
    }

    /** Whether neither the user nor {@link #close()} has closed the window. */
    public boolean isOpen() {
        return window.isOpen();
    }

    /**
     * Closes the window, which ends any wait. Closing again does nothing; drawing, zooming or asking for a click
     * afterwards throws {@link IllegalStateException}.
     */
    @Override
    public void close() {
        closed = true;
        EventThread.run(window::close);
    }

    private void requireNotClosed() {
        if (closed) {
            throw new IllegalStateException("the figure is closed; open another with Figure.show");
        }
    }
}
