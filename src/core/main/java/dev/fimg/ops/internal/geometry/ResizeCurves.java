package dev.fimg.ops.internal.geometry;

import dev.fimg.internal.kernel.Taps;
import dev.fimg.ops.Resize.Kernel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The curves of the resize kernels. */
public final class ResizeCurves {
    private static final int LONGEST_REMEMBERED = 8192;
    private static final int MOST_REMEMBERED = 32;

    /** Photos come in few sizes, and their weights take a millisecond to work out. */
    private static final Map<Span, Taps> RECENT = new ConcurrentHashMap<>();

    private record Span(Kernel kernel, int sourceSize, double start, double end, int size) {}

    private ResizeCurves() {}

    /** The weights that map a span of the source onto {@code size} pixels. */
    public static Taps taps(Kernel kernel, int sourceSize, double start, double end, int size) {
        if (Math.max(sourceSize, size) > LONGEST_REMEMBERED) {
            return compute(kernel, sourceSize, start, end, size);
        }
        if (RECENT.size() >= MOST_REMEMBERED) {
            RECENT.clear();
        }
        return RECENT.computeIfAbsent(
                new Span(kernel, sourceSize, start, end, size), span -> compute(kernel, sourceSize, start, end, size));
    }

    private static Taps compute(Kernel kernel, int sourceSize, double start, double end, int size) {
        return switch (kernel) {
            case BOX -> new Taps(sourceSize, start, end, size, x -> x > -0.5 && x <= 0.5 ? 1 : 0, 0.5);
            case BILINEAR -> new Taps(sourceSize, start, end, size, x -> Math.max(0, 1 - Math.abs(x)), 1);
            case BICUBIC -> new Taps(sourceSize, start, end, size, x -> cubic(Math.abs(x), 1 / 3.0, 1 / 3.0), 2);
            case BSPLINE -> new Taps(sourceSize, start, end, size, x -> cubic(Math.abs(x), 1, 0), 2);
            case CATMULL_ROM -> new Taps(sourceSize, start, end, size, x -> cubic(Math.abs(x), 0, 0.5), 2);
            case LANCZOS3 -> new Taps(sourceSize, start, end, size, ResizeCurves::lanczos3, 3);
            case NEAREST -> throw new IllegalArgumentException("the nearest pixel is copied, not weighted");
        };
    }

    /** Mitchell and Netravali's family of cubics. */
    private static double cubic(double x, double b, double c) {
        if (x < 1) {
            return (((12 - 9 * b - 6 * c) * x + (12 * b + 6 * c - 18)) * x * x + (6 - 2 * b)) / 6;
        }
        if (x < 2) {
            return ((((-b - 6 * c) * x + (6 * b + 30 * c)) * x - (12 * b + 48 * c)) * x + (8 * b + 24 * c)) / 6;
        }
        return 0;
    }

    private static double lanczos3(double x) {
        if (Math.abs(x) >= 3) {
            return 0;
        }
        double third = Math.PI * x / 3;
        double sine = Math.sin(third);
        // sin 3a = 3 sin a - 4 sin^3 a, so one sine serves the sinc and its window.
        return Math.abs(x) < 1e-9 ? 1 : (3 - 4 * sine * sine) * sine * sine / (3 * third * third);
    }
}
