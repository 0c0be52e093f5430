package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Makes indexed bitmaps. */
public final class Quantizer {
    /** Enough for any picture at 5 bits a channel, and for most at 6. */
    private static final int MOST_CELLS = 1 << 16;

    private Quantizer() {}

    public static Bitmap quantize(Bitmap source, PixelType type) {
        return exactly(source, type, false)
                .orElseGet(() ->
                        type == PixelType.INDEXED1 ? blackAndWhite(source, 1) : approximately(source, type, false));
    }

    /** The same colours, if they fit. With {@code transparentEntry} the palette has one even if no pixel needs it. */
    public static Optional<Bitmap> exactly(Bitmap source, PixelType type, boolean transparentEntry) {
        int capacity = 1 << type.bitsPerPixel();
        return count(source, Quantizer::visible, 0, capacity).flatMap(histogram -> {
            List<Integer> colors = IntStream.concat(
                            IntStream.range(0, histogram.size()).map(histogram::color),
                            transparentEntry ? IntStream.of(0) : IntStream.empty())
                    .distinct()
                    .boxed()
                    .sorted(Comparator.comparingInt(Argb::luma).thenComparingInt(argb -> argb))
                    .toList();
            int[] palette = colors.stream().mapToInt(argb -> argb).toArray();
            return palette.length > capacity
                    ? Optional.empty()
                    : Optional.of(map(source, type, palette, histogram, Quantizer::visible, colors::indexOf));
        });
    }

    /** The best colours that fit, undithered. Pixels become opaque or transparent, and a transparent entry is last. */
    public static Bitmap approximately(Bitmap source, PixelType type, boolean transparentEntry) {
        ColorHistogram histogram = finestHistogram(source);
        int transparent = histogram.cellOf(0);
        int[] cells = IntStream.range(0, histogram.size())
                .filter(cell -> cell != transparent)
                .toArray();
        int reserved = transparentEntry || transparent >= 0 ? 1 : 0;
        int[] opaque = ColorClusters.choose(
                Arrays.stream(cells).map(histogram::color).toArray(),
                Arrays.stream(cells).mapToLong(histogram::count).toArray(),
                (1 << type.bitsPerPixel()) - reserved);
        return map(
                source,
                type,
                Arrays.copyOf(opaque, opaque.length + reserved),
                histogram,
                Quantizer::cut,
                argb -> argb == 0 ? opaque.length : ColorClusters.nearest(opaque, argb));
    }

    private static ColorHistogram finestHistogram(Bitmap source) {
        for (int droppedBits = 0; ; droppedBits++) {
            Optional<ColorHistogram> histogram = count(source, Quantizer::cut, droppedBits, MOST_CELLS);
            if (histogram.isPresent()) {
                return histogram.get();
            }
        }
    }

    private static Optional<ColorHistogram> count(
            Bitmap source, IntUnaryOperator seen, int droppedBits, int mostCells) {
        PixelType type = source.type();
        return source.lend(dib -> ColorHistogram.of(new Raster(dib, type), seen, droppedBits, mostCells));
    }

    /** All invisible pixels share one entry. */
    private static int visible(int argb) {
        return Argb.alpha(argb) == 0 ? 0 : argb;
    }

    private static int cut(int argb) {
        int alpha = Argb.alpha(argb);
        return alpha == 255 ? argb : alpha < 128 ? 0 : Argb.over(argb, Colors.WHITE);
    }

    private static Bitmap map(
            Bitmap source,
            PixelType type,
            int[] palette,
            ColorHistogram histogram,
            IntUnaryOperator seen,
            IntUnaryOperator indexOfColor) {
        int[] indices = IntStream.range(0, histogram.size())
                .map(histogram::color)
                .map(indexOfColor)
                .toArray();
        return Inheritance.derive(source, source.width(), source.height(), type, (from, to) -> {
            Dibs.setPalette(to.dib(), Palette.of(palette));
            // Another thread may have written a new colour since they were counted.
            index(from, to, (x, y, argb) -> indices[Math.max(0, histogram.cellOf(seen.applyAsInt(argb)))]);
        });
    }

    /** Floyd-Steinberg dithering, over white. White gets the given index, and black the other. */
    public static Bitmap blackAndWhite(Bitmap source, int white) {
        return Inheritance.derive(source, source.width(), source.height(), PixelType.INDEXED1, (from, to) -> {
            Dibs.setPalette(to.dib(), white == 1 ? Palette.greys(2) : Palette.of(Colors.WHITE, Colors.BLACK));
            // Sixteenths of a level owed to this row and the next, with a spare place at each end.
            int[][] errors = new int[2][from.width() + 2];
            index(from, to, (x, y, argb) -> {
                int[] here = errors[y & 1];
                int[] below = errors[~y & 1];
                if (x == 0) {
                    Arrays.fill(below, 0);
                }
                int level = Argb.luma(Argb.over(argb, Colors.WHITE)) + here[x + 1] / 16;
                int error = level < 128 ? level : level - 255;
                here[x + 2] += 7 * error;
                below[x] += 3 * error;
                below[x + 1] += 5 * error;
                below[x + 2] += error;
                return level < 128 ? 1 - white : white;
            });
        });
    }

    private interface Chooser {
        int indexOf(int x, int y, int argb);
    }

    /** Asks for each pixel's index, in reading order. */
    private static void index(Raster from, Raster to, Chooser chooser) {
        ArgbRows rows = new ArgbRows(from);
        int[] colors = new int[from.width()];
        for (int y = 0; y < from.height(); y++) {
            rows.read(0, y, colors);
            ByteBuffer row = to.plane().row(y);
            for (int x = 0; x < colors.length; x++) {
                to.plane().setIndex(row, x, chooser.indexOf(x, y, colors[x]));
            }
        }
    }
}
