package dev.fimg.ops.internal;

import static dev.fimg.capi.FreeImage.FIQ_WUQUANT;
import static dev.fimg.capi.FreeImage.FreeImage_ColorQuantizeEx;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Makes indexed bitmaps. */
public final class Quantizer {
    private Quantizer() {}

    static Bitmap quantize(Bitmap source, PixelType type) {
        int capacity = 1 << type.bitsPerPixel();
        PixelType sourceType = source.type();
        Set<Integer> colors = source.lend(dib -> colors(new Raster(dib, sourceType), capacity + 1));
        if (colors.size() <= capacity) {
            return exactly(source, type, colors);
        }
        return capacity == 2 ? blackAndWhite(source, 1) : approximately(source, type);
    }

    /** The distinct colours, or at least {@code enough} of them. */
    private static Set<Integer> colors(Raster raster, int enough) {
        Set<Integer> colors = new HashSet<>();
        ArgbRows rows = new ArgbRows(raster);
        int[] row = new int[raster.width()];
        for (int y = 0; y < raster.height() && colors.size() < enough; y++) {
            rows.read(0, y, row);
            for (int x = 0; x < row.length; x++) {
                if (x == 0 || row[x] != row[x - 1]) {
                    colors.add(visible(row[x]));
                }
            }
        }
        return colors;
    }

    /** All invisible pixels share one entry. */
    private static int visible(int argb) {
        return Argb.alpha(argb) == 0 ? 0 : argb;
    }

    private static Bitmap exactly(Bitmap source, PixelType type, Set<Integer> colors) {
        Map<Integer, Integer> indices = new HashMap<>();
        int[] palette = colors.stream()
                .sorted(Comparator.comparingInt(Argb::luma).thenComparingInt(argb -> argb))
                .mapToInt(argb -> argb)
                .toArray();
        for (int color : palette) {
            indices.put(color, indices.size());
        }
        return Inheritance.derive(source, source.width(), source.height(), type, (from, to) -> {
            Dibs.setPalette(to.dib(), Palette.of(palette));
            index(from, to, (x, y, argb) -> indices.getOrDefault(visible(argb), 0));
        });
    }

    /** Wu's method knows no alpha, so the last index is kept for transparent pixels. */
    private static Bitmap approximately(Bitmap source, PixelType type) {
        PixelType sourceType = source.type();
        boolean alpha =
                ColorModel.of(source) == ColorModel.RGBA && source.lend(dib -> hasHoles(new Raster(dib, sourceType)));
        int opaqueColors = (1 << type.bitsPerPixel()) - (alpha ? 1 : 0);
        try (Bitmap rgb = Conversions.convert(source, PixelType.RGB8);
                Bitmap reduced = Bitmap.adopt(rgb.lend(dib -> wu(dib, opaqueColors, rgb)))) {
            return reduced.lend(dib -> Inheritance.derive(source, rgb.width(), rgb.height(), type, (from, to) -> {
                int[] palette = Arrays.copyOf(Dibs.palette(dib).toArray(), opaqueColors);
                Dibs.setPalette(to.dib(), Palette.of(Arrays.copyOf(palette, 1 << type.bitsPerPixel())));
                Raster indices = new Raster(dib, PixelType.INDEXED8);
                index(from, to, (x, y, argb) -> Argb.alpha(argb) < 128 ? opaqueColors : (int) indices.sample(x, y, 0));
            }));
        }
    }

    private static boolean hasHoles(Raster raster) {
        ArgbRows rows = new ArgbRows(raster);
        int[] row = new int[raster.width()];
        for (int y = 0; y < raster.height(); y++) {
            rows.read(0, y, row);
            if (Arrays.stream(row).anyMatch(argb -> Argb.alpha(argb) < 128)) {
                return true;
            }
        }
        return false;
    }

    private static FIBITMAP wu(FIBITMAP dib, int colors, Bitmap rgb) {
        FIBITMAP reduced = FreeImage_ColorQuantizeEx(dib, FIQ_WUQUANT, colors);
        if (reduced == null) {
            throw Dibs.outOfMemory(rgb.width(), rgb.height(), PixelType.INDEXED8);
        }
        return reduced;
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
