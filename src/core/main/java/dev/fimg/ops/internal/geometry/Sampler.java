package dev.fimg.ops.internal.geometry;

import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Plane;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads an image between its pixels. Beyond its edges lies a backdrop, so the edges come out smooth. */
abstract class Sampler {
    final int width;
    final int height;
    final ByteBuffer[] rows;

    private Sampler(Raster source) {
        width = source.width();
        height = source.height();
        rows = new ByteBuffer[height];
        Arrays.setAll(rows, source.plane()::row);
    }

    static Sampler nearest(Raster source) {
        return new Nearest(source);
    }

    /** For a type that is neither indexed nor packed. */
    static Sampler bilinear(Raster source, Backdrop backdrop) {
        return SampleType.of(source.type()) == SampleType.UINT8
                ? new Bytes(source, backdrop)
                : new Deep(source, backdrop);
    }

    /**
     * Stores the colour at a place in a pixel of {@code target}, which holds the backdrop so far. The place is counted
     * from the middle of the top left pixel, and is less than a pixel outside.
     */
    abstract void sample(double x, double y, ByteBuffer target, int targetX);

    final boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }

    /** The floor of a number above -1, which is much faster than {@link Math#floor}. */
    private static int floor(double value) {
        return (int) (value + 1) - 1;
    }

    private static final class Nearest extends Sampler {
        private final Plane plane;

        Nearest(Raster source) {
            super(source);
            plane = source.plane();
        }

        @Override
        void sample(double x, double y, ByteBuffer target, int targetX) {
            int column = floor(x + 0.5);
            int row = floor(y + 0.5);
            if (contains(column, row)) {
                plane.copyPixel(rows[row], column, target, targetX);
            }
        }
    }

    /** Blends pixels packed into an int, with their first byte lowest. */
    private static final class Bytes extends Sampler {
        /** The four weights sum to 2^24, so that a weighted byte fills half of a long. */
        private static final int STEPS = 1 << 12;

        private static final long ROUNDING = 0x0080_0000_0080_0000L;

        private final int size;
        private final boolean alpha;
        private final int backdrop;

        Bytes(Raster source, Backdrop backdrop) {
            super(source);
            size = source.type().channels();
            alpha = source.type().hasAlpha();
            this.backdrop = bytewise(backdrop.pixel(), 0);
            for (ByteBuffer row : rows) {
                row.order(ByteOrder.LITTLE_ENDIAN);
            }
        }

        @Override
        void sample(double x, double y, ByteBuffer target, int targetX) {
            int left = floor(x);
            int top = floor(y);
            long across = (int) ((x - left) * STEPS + 0.5);
            long down = (int) ((y - top) * STEPS + 0.5);
            int a = pixel(left, top);
            int b = pixel(left + 1, top);
            int c = pixel(left, top + 1);
            int d = pixel(left + 1, top + 1);
            int mixed = alpha && (a & b & c & d) >>> 24 != 0xFF
                    ? mixByAlpha(a, b, c, d, across, down)
                    : mixEvenBytes(a, b, c, d, across, down)
                            | (mixEvenBytes(a >> 8, b >> 8, c >> 8, d >> 8, across, down) << 8);
            for (int i = 0; i < size; i++) {
                target.put(targetX * size + i, (byte) (mixed >> (i * 8)));
            }
        }

        /** The bytes above the pixel's own are arbitrary. */
        private int pixel(int x, int y) {
            if (!contains(x, y)) {
                return backdrop;
            }
            return (width - x) * size >= Integer.BYTES ? rows[y].getInt(x * size) : bytewise(rows[y], x);
        }

        private int bytewise(ByteBuffer row, int x) {
            int pixel = 0;
            for (int i = 0; i < size; i++) {
                pixel |= (row.get(x * size + i) & 0xFF) << (i * 8);
            }
            return pixel;
        }

        private static int mixEvenBytes(int a, int b, int c, int d, long across, long down) {
            long sums = weigh(spread(a), spread(b), spread(c), spread(d), across, down) + ROUNDING;
            return (int) (((sums >>> 24) & 0xFF) | ((sums >>> 40) & 0xFF0000));
        }

        private static long spread(int pixel) {
            return (pixel & 0xFF) | ((pixel & 0xFF0000L) << 16);
        }

        private static int mixByAlpha(int a, int b, int c, int d, long across, long down) {
            long cover = weigh(a >>> 24, b >>> 24, c >>> 24, d >>> 24, across, down);
            int mixed = (int) (cover + (1 << 23)) & 0xFF000000;
            for (int shift = 0; mixed != 0 && shift < 24; shift += 8) {
                long sum =
                        weigh(visible(a, shift), visible(b, shift), visible(c, shift), visible(d, shift), across, down);
                mixed |= (int) ((double) sum / cover + 0.5) << shift;
            }
            return mixed;
        }

        private static int visible(int pixel, int shift) {
            return ((pixel >> shift) & 0xFF) * (pixel >>> 24);
        }

        private static long weigh(long a, long b, long c, long d, long across, long down) {
            return (a * (STEPS - across) + b * across) * (STEPS - down) + (c * (STEPS - across) + d * across) * down;
        }
    }

    private static final class Deep extends Sampler {
        private final SampleType samples;
        private final boolean alpha;
        private final ByteBuffer backdrop;
        private final double[] sums;

        Deep(Raster source, Backdrop backdrop) {
            super(source);
            samples = SampleType.of(source.type());
            alpha = source.type().hasAlpha();
            this.backdrop = backdrop.pixel();
            sums = new double[source.type().channels()];
        }

        @Override
        void sample(double x, double y, ByteBuffer target, int targetX) {
            int left = floor(x);
            int top = floor(y);
            double across = x - left;
            double down = y - top;
            Arrays.fill(sums, 0);
            add(left, top, (1 - across) * (1 - down));
            add(left + 1, top, across * (1 - down));
            add(left, top + 1, (1 - across) * down);
            add(left + 1, top + 1, across * down);
            for (int i = 0; i < sums.length; i++) {
                samples.put(
                        target,
                        targetX * sums.length + i,
                        alpha && i < 3 && sums[3] != 0 ? sums[i] / sums[3] : sums[i]);
            }
        }

        /** Skips a zero weight, which would turn an infinite sample into NaN. */
        private void add(int x, int y, double weight) {
            boolean inside = contains(x, y);
            ByteBuffer row = inside ? rows[y] : backdrop;
            int at = inside ? x * sums.length : 0;
            double share = alpha ? weight * samples.get(row, at + 3) : weight;
            for (int i = 0; share != 0 && i < sums.length; i++) {
                sums[i] += alpha && i == 3 ? share : share * samples.get(row, at + i);
            }
        }
    }
}
