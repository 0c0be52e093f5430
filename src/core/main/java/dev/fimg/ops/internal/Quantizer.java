package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.ops.Quantize.Dither;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Chooses the palettes of indexed bitmaps. */
public final class Quantizer {
    /** Enough for any picture at 5 bits a channel, and for most at 6. */
    private static final int MOST_CELLS = 1 << 16;

    private Quantizer() {}

    public static Bitmap quantize(Bitmap source, PixelType type) {
        return exactly(source, type, false)
                .orElseGet(() ->
                        type == PixelType.INDEXED1 ? blackAndWhite(source, 1) : approximately(source, type, false));
    }

    /** At most so many colours, in the smallest type that holds that many. */
    public static Bitmap quantize(Bitmap source, int colors, Dither dither) {
        PixelType type = IndexedImages.typeFor(colors);
        return Plain.colors(
                source,
                plain -> exactly(plain, type, colors, false)
                        .orElseGet(() -> Remapper.remap(
                                plain, type, Palette.of(choose(finestHistogram(plain), colors, false)), dither)));
    }

    /** The same colours, if they fit. With {@code transparentEntry} the palette has one even if no pixel needs it. */
    public static Optional<Bitmap> exactly(Bitmap source, PixelType type, boolean transparentEntry) {
        return exactly(source, type, 1 << type.bitsPerPixel(), transparentEntry);
    }

    private static Optional<Bitmap> exactly(Bitmap source, PixelType type, int capacity, boolean transparentEntry) {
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
        int[] palette = choose(histogram, 1 << type.bitsPerPixel(), transparentEntry);
        int[] opaque = Arrays.stream(palette).filter(argb -> argb != 0).toArray();
        return map(
                source,
                type,
                palette,
                histogram,
                Quantizer::cut,
                argb -> argb == 0 ? opaque.length : ColorClusters.nearest(opaque, argb));
    }

    private static int[] choose(ColorHistogram histogram, int capacity, boolean transparentEntry) {
        int transparent = histogram.cellOf(0);
        int[] cells = IntStream.range(0, histogram.size())
                .filter(cell -> cell != transparent)
                .toArray();
        int reserved = transparentEntry || transparent >= 0 ? 1 : 0;
        int[] opaque = ColorClusters.choose(
                Arrays.stream(cells).map(histogram::color).toArray(),
                Arrays.stream(cells).mapToLong(histogram::count).toArray(),
                capacity - reserved);
        return Arrays.copyOf(opaque, opaque.length + reserved);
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
        return Rasters.asStored(source, raster -> ColorHistogram.of(raster, seen, droppedBits, mostCells));
    }

    /** All invisible pixels share one entry. */
    static int visible(int argb) {
        return Argb.alpha(argb) == 0 ? 0 : argb;
    }

    static int cut(int argb) {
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
        int[] indexOfCell = IntStream.range(0, histogram.size())
                .map(histogram::color)
                .map(indexOfColor)
                .toArray();
        return IndexedImages.derive(source, type, Palette.of(palette), from -> {
            ArgbRows rows = new ArgbRows(from);
            int[] colors = new int[from.width()];
            return (y, indices) -> {
                rows.read(y, colors);
                for (int x = 0; x < colors.length; x++) {
                    // Another thread may have written a new colour since they were counted.
                    indices[x] = (byte) indexOfCell[Math.max(0, histogram.cellOf(seen.applyAsInt(colors[x])))];
                }
            };
        });
    }

    /** Floyd-Steinberg dithering, over white. White gets the given index, and black the other. */
    public static Bitmap blackAndWhite(Bitmap source, int white) {
        return white == 1
                ? IndexedImages.binary(source, Halftones::diffused)
                : IndexedImages.derive(
                        source,
                        PixelType.INDEXED1,
                        Palette.of(Colors.WHITE, Colors.BLACK),
                        from -> Halftones.diffused(from).inverse()::mark);
    }
}
