package dev.fimg.ops.internal.paint;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.ops.Region.Connectivity;
import dev.fimg.ops.internal.Plain;
import dev.fimg.ops.internal.Rasters;
import dev.fimg.ops.internal.paint.Painter.Stroke;
import dev.fimg.ops.internal.paint.PixelSet.Runs;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The region of like colour around a seed. It spreads run by run from a queue, and remembers one bit a pixel. */
public record Flood(Point seed, double tolerance, Connectivity connectivity) {
    private record Run(int y, int left, int right) {}

    public Bitmap fill(Bitmap source, Ink ink) {
        return withRegion(source, region -> Painter.paint(source, List.of(new Stroke(region, ink))));
    }

    public Bitmap select(Bitmap source, int level) {
        return withRegion(
                source,
                region -> Inheritance.derive(
                        source,
                        source.width(),
                        source.height(),
                        PixelType.GREY8,
                        (from, to) -> new Painter(to).paint(new Stroke(region, new Ink.Value(level)))));
    }

    private Bitmap withRegion(Bitmap source, Function<PixelSet, Bitmap> work) {
        if (seed.x() < 0 || seed.y() < 0 || seed.x() >= source.width() || seed.y() >= source.height()) {
            throw new IllegalArgumentException("the seed (" + seed.x() + ", " + seed.y() + ") is not inside the "
                    + source.width() + "x" + source.height() + " image; choose one of its pixels");
        }
        return Plain.samples(
                source,
                plain -> Rasters.asStored(
                        plain,
                        raster -> work.apply((width, height, runs) ->
                                spread(new Likeness(raster, seed, tolerance), width, height, runs))));
    }

    private void spread(Likeness likeness, int width, int height, Runs runs) {
        int reach = connectivity == Connectivity.EIGHT ? 1 : 0;
        // The like pixels that are not yet taken, in each row that has been reached.
        @Nullable BitSet[] open = new BitSet[height];
        Queue<Run> toSearch = new ArrayDeque<>(List.of(new Run(seed.y(), seed.x(), seed.x() + 1)));
        while (!toSearch.isEmpty()) {
            Run search = toSearch.remove();
            int y = search.y();
            BitSet row = open[y];
            if (row == null) {
                row = likeness.ofRow(y);
                open[y] = row;
            }
            for (int x = search.left(); x < search.right(); x++) {
                if (row.get(x)) {
                    int left = row.previousClearBit(x) + 1;
                    x = row.nextClearBit(x);
                    row.clear(left, x);
                    runs.add(y, left, x);
                    for (int next = y - 1; next <= y + 1; next += 2) {
                        if (next >= 0 && next < height) {
                            toSearch.add(new Run(next, Math.max(0, left - reach), Math.min(width, x + reach)));
                        }
                    }
                }
            }
        }
    }
}
