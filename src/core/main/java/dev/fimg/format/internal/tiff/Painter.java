package dev.fimg.format.internal.tiff;

import dev.fimg.format.internal.tiff.Layout.Model;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Plane;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns rows of a file's samples into a bitmap's pixels. Inks and Lab stay as they are, for a later step. */
final class Painter {
    /** From CIE XYZ to linear sRGB, keeping white: LogLuv's neutral is the point of equal energy. */
    private static final double[][] FROM_XYZ = {{2.690, -1.276, -0.414}, {-1.022, 1.978, 0.044}, {0.061, -0.224, 1.163}
    };

    private final Layout layout;
    private final Coding coding;
    private final PixelType type;
    private final SampleType depth;
    private final Plane plane;
    private final @Nullable Plane alphaPlane;
    private final int red;
    private final double[] levels = new double[4];

    /** Alpha goes to a plane of its own, if one is given. */
    Painter(Layout layout, Bitmap target, @Nullable Bitmap alpha) {
        this.layout = layout;
        coding = layout.coding;
        type = target.type();
        depth = SampleType.of(type);
        plane = planeOf(target);
        alphaPlane = alpha == null ? null : planeOf(alpha);
        red = redOffset(type);
    }

    /** For a bitmap that the caller keeps open. */
    static Plane planeOf(Bitmap bitmap) {
        PixelType type = bitmap.type();
        return bitmap.lend(dib -> new Raster(dib, type).plane());
    }

    private static int redOffset(PixelType type) {
        return type == PixelType.RGB8 || type == PixelType.RGBA8 ? ColorOrder.redOffset() : 0;
    }

    /** Copies bytes from the start of one buffer to the position of another, between a file's order and a bitmap's. */
    static void copyBytes(ByteBuffer source, ByteBuffer target, int length, PixelType type) {
        if (redOffset(type) == 0) {
            target.put(target.position(), source, 0, length);
            return;
        }
        ByteBuffer from = source.slice(0, length).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer to = target.slice().order(ByteOrder.LITTLE_ENDIAN);
        int at = type.hasAlpha() ? swapPairs(from, to, 4) : swapPairs(from, to, 3);
        for (; at < length; at++) {
            int channel = at % type.channels();
            to.put(at, from.get(channel % 2 == 0 ? at + 2 - 2 * channel : at));
        }
    }

    /** Swaps red and blue two pixels at a time, which is several times as fast, and returns where it stopped. */
    private static int swapPairs(ByteBuffer from, ByteBuffer to, int pixelSize) {
        long firsts = 0xFFL | (0xFFL << (8 * pixelSize));
        long others = ~(firsts | (firsts << 16));
        int last = from.limit() - Long.BYTES;
        int at = 0;
        for (; at <= last; at += 2 * pixelSize) {
            long pair = from.getLong(at);
            to.putLong(at, (pair & others) | ((pair & firsts) << 16) | ((pair >>> 16) & firsts));
        }
        return at;
    }

    /**
     * Paints {@code count} pixels from ({@code left}, {@code y}). The row has {@code samples} a pixel.
     */
    void paint(ByteBuffer row, int samples, int left, int y, int count) {
        ByteBuffer target = plane.row(y);
        if (isStoredAlike(samples) && (long) left * type.bitsPerPixel() % 8 == 0) {
            copy(row, target.position((int) ((long) left * type.bitsPerPixel() / 8)), (int)
                    (((long) count * type.bitsPerPixel() + 7) / 8));
        } else if (type.isIndexed()) {
            for (int x = 0; x < count; x++) {
                plane.setIndex(target, left + x, (int) coding.raw(row, (long) x * samples));
            }
        } else if (coding.isComplex()) {
            Coding part = coding.part();
            for (int i = 0; i < count * 2; i++) {
                depth.put(target, left * 2 + i, part.number(part.raw(row, i)));
            }
        } else {
            ByteBuffer alphas = alphaPlane == null ? null : alphaPlane.row(y);
            for (int x = 0; x < count; x++) {
                double alpha = readPixel(row, (long) x * samples);
                writePixel(target, left + x, alpha);
                if (alphas != null) {
                    depth.put(alphas, left + x, alpha * depth.white);
                }
            }
        }
    }

    private boolean isStoredAlike(int samples) {
        if (type.isIndexed()) {
            return samples == 1 && coding.bits() == type.bitsPerPixel();
        }
        boolean plain =
                switch (layout.model) {
                    case GREY -> layout.photometric != Tag.MIN_IS_WHITE && layout.alpha < 0;
                    case RGB, CMYK, RENDERED -> !layout.premultiplied;
                    case PALETTE, LAB, XYZ -> false;
                };
        return plain && coding.equals(Coding.of(type)) && samples == (coding.isComplex() ? 1 : type.channels());
    }

    private void copy(ByteBuffer row, ByteBuffer target, int length) {
        switch (row.order() == target.order() ? SampleType.UINT8 : depth) {
            case UINT8 -> copyBytes(row, target, length, type);
            case UINT16, INT16 -> target.asShortBuffer().put(row.asShortBuffer().limit(length / 2));
            case UINT32, INT32, FLOAT ->
                target.asIntBuffer().put(row.asIntBuffer().limit(length / 4));
            case DOUBLE -> target.asLongBuffer().put(row.asLongBuffer().limit(length / 8));
        }
    }

    /** Fills the levels, and returns alpha. */
    private double readPixel(ByteBuffer row, long first) {
        double alpha = layout.alpha < 0 ? 1 : coding.level(coding.raw(row, first + layout.alpha));
        if (layout.model == Model.PALETTE) {
            for (int c = 0; c < 3; c++) {
                levels[c] = layout.mapped((int) coding.raw(row, first), c);
            }
        } else if (layout.model == Model.LAB) {
            readLab(row, first);
            return alpha;
        } else {
            for (int c = 0; c < layout.model.colors; c++) {
                levels[c] = coding.level(coding.raw(row, first + c));
            }
        }
        if (layout.premultiplied && alpha > 0) {
            for (int c = 0; c < levels.length; c++) {
                levels[c] /= alpha;
            }
        }
        if (layout.model == Model.GREY) {
            Arrays.fill(levels, layout.photometric == Tag.MIN_IS_WHITE ? 1 - levels[0] : levels[0]);
        } else if (layout.model == Model.XYZ) {
            double x = levels[0];
            double y = levels[1];
            double z = levels[2];
            for (int c = 0; c < 3; c++) {
                levels[c] = FROM_XYZ[c][0] * x + FROM_XYZ[c][1] * y + FROM_XYZ[c][2] * z;
            }
        }
        return alpha;
    }

    /** As ICC encodes it: L from 0 to 100, and a and b from -128 to 127, each over the whole range. */
    private void readLab(ByteBuffer row, long first) {
        boolean floating = coding.kind() == Coding.FLOATING;
        double unit = Math.scalb(1.0, 8 - coding.bits());
        long lightness = coding.raw(row, first);
        double white = layout.photometric == Tag.ICC_LAB ? 255 : 256 - unit;
        levels[0] = floating ? coding.number(lightness) / 100 : (double) lightness * unit / white;
        for (int c = 1; c < 3; c++) {
            long raw = coding.raw(row, first + c);
            double value = floating
                    ? coding.number(raw)
                    : layout.photometric == Tag.ICC_LAB ? (double) raw * unit - 128 : coding.number(raw) * unit;
            levels[c] = (value + 128) / 255;
        }
    }

    private void writePixel(ByteBuffer target, int x, double alpha) {
        int channels = type.channels();
        for (int c = 0; c < channels; c++) {
            double level = c == 3 && type.hasAlpha() ? alpha : levels[c];
            depth.put(
                    target,
                    x * channels + (c % 2 == 0 ? c ^ red : c),
                    depth.black + level * (depth.white - depth.black));
        }
    }
}
