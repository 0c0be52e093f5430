package dev.fimg.format.internal.png;

import dev.fimg.format.DamagedImageException;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorOrder;
import java.nio.ByteOrder;

/**
 * PNG's work on rows, in C where that is here. A line is an array that holds a filter's number, then a row's
 * {@code size} bytes, then some slack. The step is the bytes in a pixel, and at least 1.
 */
final class Scanlines {
    static final int NONE = 0;
    static final int SUB = 1;
    static final int UP = 2;
    static final int AVERAGE = 3;
    static final int PAETH = 4;

    private static final int SLACK = 8;

    private Scanlines() {}

    static byte[] newLine(int size) {
        return new byte[1 + size + SLACK];
    }

    /** Of the filters whose bits are set in {@code choices}, uses the first that leaves the smallest residues. */
    static void filter(int choices, byte[] line, byte[] above, byte[] out, int size, int step) {
        if (NativePng.AVAILABLE) {
            NativePng.fimg_png_filter(choices, line, above, out, size, step);
        } else {
            filterInJava(choices, line, above, out, size, step);
        }
    }

    static void filterInJava(int choices, byte[] line, byte[] above, byte[] out, int size, int step) {
        int best = NONE;
        int last = NONE;
        long least = Long.MAX_VALUE;
        for (int filter = NONE; filter <= PAETH; filter++) {
            if ((choices & (1 << filter)) != 0) {
                long cost = subtract(filter, line, above, out, size, step);
                last = filter;
                if (cost < least) {
                    least = cost;
                    best = filter;
                }
            }
        }
        if (best != last) {
            subtract(best, line, above, out, size, step);
        }
        out[0] = (byte) best;
    }

    private static long subtract(int filter, byte[] line, byte[] above, byte[] out, int size, int step) {
        long cost = 0;
        for (int i = 1; i <= size; i++) {
            out[i] = (byte) (line[i] - predict(filter, line, above, i, step));
            cost += Math.abs(out[i]);
        }
        return cost;
    }

    static void unfilter(byte[] line, byte[] above, int size, int step) throws DamagedImageException {
        if (line[0] < NONE || line[0] > PAETH) {
            throw new DamagedImageException("a row has the unknown filter " + (line[0] & 0xFF));
        }
        if (line[0] == NONE) {
            return;
        }
        if (NativePng.AVAILABLE) {
            NativePng.fimg_png_unfilter(line, above, size, step);
        } else {
            unfilterInJava(line, above, size, step);
        }
    }

    static void unfilterInJava(byte[] line, byte[] above, int size, int step) {
        int filter = line[0];
        for (int i = 1; i <= size; i++) {
            line[i] = (byte) (line[i] + predict(filter, line, above, i, step));
        }
    }

    private static int predict(int filter, byte[] line, byte[] above, int i, int step) {
        int left = i > step ? line[i - step] & 0xFF : 0;
        int up = above[i] & 0xFF;
        return switch (filter) {
            case SUB -> left;
            case UP -> up;
            case AVERAGE -> (left + up) >> 1;
            case PAETH -> paeth(left, up, i > step ? above[i - step] & 0xFF : 0);
            default -> 0;
        };
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        return fromLeft <= Math.min(fromUp, fromCorner) ? left : fromUp <= fromCorner ? up : corner;
    }

    /** Copies a line of this type from PNG's order of bytes into a bitmap's, or back. */
    static void reorder(PixelType type, byte[] line, byte[] out, int size) {
        boolean deep = type.bitsPerPixel() / type.channels() == Short.SIZE;
        boolean differs = deep
                ? ByteOrder.nativeOrder() != ByteOrder.BIG_ENDIAN
                : type.channels() > 1 && ColorOrder.redOffset() != 0;
        int step = deep ? Short.BYTES : type.channels();
        if (!differs) {
            System.arraycopy(line, 1, out, 1, size);
        } else if (NativePng.AVAILABLE) {
            NativePng.fimg_png_swap(line, out, size, step);
        } else {
            swapInJava(line, out, size, step);
        }
    }

    static void swapInJava(byte[] line, byte[] out, int size, int step) {
        System.arraycopy(line, 1, out, 1, size);
        int last = step == Short.BYTES ? 1 : 2;
        for (int i = 1; i <= size; i += step) {
            out[i] = line[i + last];
            out[i + last] = line[i];
        }
    }
}
