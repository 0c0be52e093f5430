package dev.fimg.ops.internal.paint;

import dev.fimg.image.Point;
import dev.fimg.image.Rect;
import dev.fimg.ops.internal.paint.PixelSet.Runs;

/**
 * The geometry of shapes. Each visits only the image's own rows or columns, and computes in doubles, which hold sums of
 * any two coordinates exactly.
 */
public final class Shapes {
    private Shapes() {}

    public static PixelSet rectangle(Rect rect, int thickness) {
        return (width, height, runs) -> {
            for (int y = Math.max(0, rect.top()); y < Math.min(height, rect.bottom()); y++) {
                boolean solid = Math.min(y - rect.top(), rect.bottom() - 1 - y) < thickness;
                ring(runs, width, y, rect.left(), rect.right(), 0, solid ? Double.POSITIVE_INFINITY : thickness);
            }
        };
    }

    public static PixelSet circle(Point center, int radius, int thickness) {
        return new Ellipse(center.x() + 0.5, center.y() + 0.5, radius + 0.5, radius + 0.5, thickness);
    }

    public static PixelSet ellipse(Rect bounds, int thickness) {
        double across = bounds.width() / 2.0;
        double down = bounds.height() / 2.0;
        return new Ellipse(bounds.left() + across, bounds.top() + down, across, down, thickness);
    }

    public static PixelSet line(Point from, Point to, int thickness) {
        if (thickness == 1) {
            return (width, height, runs) -> thinLine(from, to, width, height, runs);
        }
        // An even thickness has no middle pixel, so its axis runs between two.
        double shift = thickness % 2 == 0 ? 0.5 : 0;
        return new ThickLine(from.x() - shift, from.y() - shift, to.x() - shift, to.y() - shift, thickness / 2.0);
    }

    private static void thinLine(Point from, Point to, int width, int height, Runs runs) {
        if (Math.abs((long) to.x() - from.x()) >= Math.abs((long) to.y() - from.y())) {
            steps(from.x(), from.y(), to.x(), to.y(), width, height, (x, y) -> runs.add(y, x, x + 1));
        } else {
            steps(from.y(), from.x(), to.y(), to.x(), height, width, (y, x) -> runs.add(y, x, x + 1));
        }
    }

    private interface Step {
        void take(int along, int across);
    }

    /** The nearest pixel across, for each step along the longer side. */
    private static void steps(int start, int startAcross, int end, int endAcross, int length, int breadth, Step step) {
        if (start > end) {
            steps(end, endAcross, start, startAcross, length, breadth, step);
            return;
        }
        double run = Math.max(1, (double) end - start);
        double rise = (double) endAcross - startAcross;
        for (int along = Math.max(0, start); along <= Math.min(length - 1, end); along++) {
            long across = startAcross + Math.round(((double) along - start) * rise / run);
            if (across >= 0 && across < breadth) {
                step.take(along, (int) across);
            }
        }
    }

    /** The pixels of a row that are from {@code outer} to {@code inner} pixels in from the nearer of two sides. */
    private static void ring(Runs runs, int width, int y, double left, double right, double outer, double inner) {
        if (left + inner >= right - inner) {
            clip(runs, width, y, left + outer, right - outer);
        } else {
            clip(runs, width, y, left + outer, left + inner);
            clip(runs, width, y, right - inner, right - outer);
        }
    }

    private static void clip(Runs runs, int width, int y, double left, double right) {
        int start = (int) Math.max(0, left);
        int end = (int) Math.min(width, right);
        if (start < end) {
            runs.add(y, start, end);
        }
    }

    /** A centre and two half-axes, where a pixel reaches from one whole number to the next. */
    private record Ellipse(double x, double y, double across, double down, int thickness) implements PixelSet {
        @Override
        public void trace(int width, int height, Runs runs) {
            for (int row = (int) Math.max(0, y - down); row < Math.min(height, y + down); row++) {
                double below = row + 0.5 - y;
                double outer = inset(below, 0);
                // The smaller ellipse alone comes too near the edge of a narrow one, and would leave gaps.
                double inner = Math.max(
                        inset(below, thickness), Math.max(outer + thickness, inset(Math.abs(below) + thickness, 0)));
                ring(runs, width, row, x - across, x + across, outer, inner);
            }
        }

        /** The pixels between a side of the bounds and this ellipse, shrunk. Infinite in a row that it misses. */
        private double inset(double below, int shrunk) {
            double a = across - shrunk;
            double b = down - shrunk;
            return a <= 0 || Math.abs(below) >= b
                    ? Double.POSITIVE_INFINITY
                    : Math.ceil(across - 0.5 - a * Math.sqrt((b - below) * (b + below)) / b);
        }
    }

    /** The pixels within a radius of a segment, where their centres are at whole numbers. */
    private record ThickLine(double x1, double y1, double x2, double y2, double radius) implements PixelSet {
        @Override
        public void trace(int width, int height, Runs runs) {
            double length = Math.hypot(x2 - x1, y2 - y1);
            double sideX = (y1 - y2) * radius / length;
            double sideY = (x2 - x1) * radius / length;
            double last = Math.min(height - 1, Math.max(y1, y2) + radius);
            for (int y = (int) Math.max(0, Math.min(y1, y2) - radius); y <= last; y++) {
                double first = Math.sqrt(radius * radius - (y - y1) * (y - y1));
                double second = Math.sqrt(radius * radius - (y - y2) * (y - y2));
                double left = Double.POSITIVE_INFINITY;
                double right = Double.NEGATIVE_INFINITY;
                // The row meets the two round ends and the two sides. What it misses is NaN.
                for (double x : new double[] {
                    x1 - first,
                    x1 + first,
                    x2 - second,
                    x2 + second,
                    crossing(y - sideY) + sideX,
                    crossing(y + sideY) - sideX
                }) {
                    left = x < left ? x : left;
                    right = x > right ? x : right;
                }
                clip(runs, width, y, Math.ceil(left), Math.floor(right) + 1);
            }
        }

        private double crossing(double y) {
            double share = (y - y1) / (y2 - y1);
            return share >= 0 && share <= 1 ? x1 + share * (x2 - x1) : Double.NaN;
        }
    }
}
