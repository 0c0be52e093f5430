package dev.fimg.desktop.internal.view;

import dev.fimg.image.Point;
import java.util.Optional;

/**
 * Where an image lies in a view. All is in the screen's own pixels, so that 100% is sharp at any scale of the desktop.
 * Painting and picking both go through {@link Axis#pixelAt}, so a click gives the pixel that is seen.
 */
record Viewport(Axis across, Axis down, double zoom, boolean fitted) {
    static final double SMALLEST = 1 / 64.0;
    static final double LARGEST = 256;

    /** One direction: the image's pixels, the length that they are drawn at, where that begins, and the view's. */
    record Axis(int pixels, long length, double offset, int view) {
        Axis {
            // An image that fits is centred, and a larger one leaves no gap.
            double spare = (double) (view - length);
            offset = spare >= 0 ? Math.floor(spare / 2) : Math.max(spare, Math.min(0, offset));
        }

        long start() {
            return Math.round(offset);
        }

        int firstVisible() {
            return (int) Math.max(0, start());
        }

        int visible() {
            return (int) Math.min(length, view);
        }

        boolean covers(int place) {
            return place >= firstVisible() && place < firstVisible() + visible();
        }

        int pixelAt(int place) {
            return (int) ((place + 0.5 - start()) * pixels / length);
        }

        Axis zoomed(double zoom, double fixed) {
            long newLength = Math.max(1, Math.round(pixels * zoom));
            return new Axis(pixels, newLength, fixed - (fixed - offset) * newLength / length, view);
        }

        Axis moved(double distance) {
            return new Axis(pixels, length, offset + distance, view);
        }

        Axis inView(int newView) {
            return new Axis(pixels, length, offset + (newView - view) / 2.0, newView);
        }
    }

    /** At 100% where that fits, and otherwise shrunk to fit. */
    static Viewport fitting(int width, int height, int viewWidth, int viewHeight) {
        return new Viewport(new Axis(width, width, 0, viewWidth), new Axis(height, height, 0, viewHeight), 1, true)
                .fit();
    }

    Viewport fit() {
        double fit = fittingZoom();
        return new Viewport(across.zoomed(fit, 0), down.zoomed(fit, 0), fit, true);
    }

    private double fittingZoom() {
        return Math.min(1, Math.min((double) across.view / across.pixels, (double) down.view / down.pixels));
    }

    /** Keeps what is at a place of the view where it is. */
    Viewport zoomed(double wanted, double x, double y) {
        double allowed = Math.max(Math.min(SMALLEST, fittingZoom()), Math.min(LARGEST, wanted));
        return new Viewport(across.zoomed(allowed, x), down.zoomed(allowed, y), allowed, false);
    }

    /** The zoom so many steps along 1/3, 1/2, 2/3, 1, 1.5, 2, 3, 4 and so on. */
    double zoomAfter(int steps) {
        int rung = (int) Math.round(2 * Math.log(zoom) / Math.log(2));
        int direction = Integer.signum(steps);
        boolean nearestIsAhead = direction * Double.compare(zoomOfRung(rung), zoom) > 0;
        return steps == 0 ? zoom : zoomOfRung(rung + steps - (nearestIsAhead ? direction : 0));
    }

    private static double zoomOfRung(int rung) {
        double factor = Math.scalb(rung % 2 == 0 ? 1 : 1.5, Math.abs(rung) / 2);
        return rung < 0 ? 1 / factor : factor;
    }

    Viewport moved(double x, double y) {
        return new Viewport(across.moved(x), down.moved(y), zoom, fitted);
    }

    Viewport inView(int width, int height) {
        Viewport resized = new Viewport(across.inView(width), down.inView(height), zoom, fitted);
        return fitted ? resized.fit() : resized;
    }

    Optional<Point> pixelAt(int x, int y) {
        return across.covers(x) && down.covers(y)
                ? Optional.of(new Point(across.pixelAt(x), down.pixelAt(y)))
                : Optional.empty();
    }
}
