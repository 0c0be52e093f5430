package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Raster;
import dev.fimg.ops.Quantize.Dither;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Renders brightness, over white, in black and white. */
public final class Halftones {
    private Halftones() {}

    public static Bitmap dither(Bitmap source, Dither dither, int size) {
        return Plain.colors(
                source,
                plain -> IndexedImages.binary(
                        plain,
                        from -> dither == Dither.FLOYD_STEINBERG
                                ? diffused(from)
                                : ordered(from, screen(dither, size))));
    }

    /** Marks white by Floyd and Steinberg's error diffusion. */
    static RowMarker diffused(Raster raster) {
        LevelRows brightness = LevelRows.shown(raster, 255);
        int[] levels = new int[raster.width()];
        // Sixteenths of a level owed to the pixels of the next row, after a spare place.
        int[] owed = new int[raster.width() + 1];
        return (y, marks) -> {
            brightness.read(y, levels);
            int error = 0;
            int below = 0;
            for (int x = 0; x < marks.length; x++) {
                int sixteenths = owed[x + 1] + 7 * error;
                int level = (levels[x] >> LevelRows.FRACTION_BITS) + ((sixteenths + ((sixteenths >> 31) & 15)) >> 4);
                int white = (127 - level) >> 31;
                int previous = error;
                error = level - (white & 255);
                owed[x] = below + 3 * error;
                below = previous + 5 * error;
                marks[x] = (byte) -white;
            }
            owed[marks.length] = below;
        };
    }

    private static RowMarker ordered(Raster raster, double[][] screen) {
        int size = screen.length;
        return RowMarker.greater(raster.width(), LevelRows.shown(raster, 255), (y, levels) -> {
            for (int x = 0; x < Math.min(size, levels.length); x++) {
                levels[x] = LevelRows.fixed(255 * screen[y % size][x]);
            }
            for (int done = size; done < levels.length; done *= 2) {
                System.arraycopy(levels, 0, levels, done, Math.min(done, levels.length - done));
            }
        });
    }

    /** A square of thresholds that are spread evenly between 0 and 1. With no ordered dither it is a single half. */
    static double[][] screen(Dither dither, int size) {
        return switch (dither) {
            case NONE, FLOYD_STEINBERG -> new double[][] {{0.5}};
            case BAYER -> ranked(size, (x, y) -> bayer(x, y, size));
            case CLUSTERED -> ranked(size, (x, y) -> (int) Math.round(1e6 * (wave(x, size) + wave(y, size))));
        };
    }

    private static int bayer(int x, int y, int size) {
        return size == 1 ? 0 : size * size / 4 * (2 * ((x ^ y) & 1) + (y & 1)) + bayer(x / 2, y / 2, size / 2);
    }

    /** Highest in the middle of a cell, where a round black dot grows. */
    private static double wave(int x, int size) {
        return -StrictMath.cos(2 * Math.PI * (x + 0.5) / size);
    }

    private static double[][] ranked(int size, IntBinaryOperator height) {
        List<Integer> cells = IntStream.range(0, size * size)
                .boxed()
                .sorted(Comparator.comparingInt(i -> height.applyAsInt(i % size, i / size)))
                .toList();
        double[][] screen = new double[size][size];
        for (int rank = 0; rank < cells.size(); rank++) {
            screen[cells.get(rank) / size][cells.get(rank) % size] = (rank + 0.5) / cells.size();
        }
        return screen;
    }
}
