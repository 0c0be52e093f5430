package dev.fimg.format.internal.png;

import dev.fimg.format.Encoding;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Writes a bitmap's pixels as IDAT, with the filters and the level that trials on a sample of its rows favour. */
final class PixelWriter {
    /** The filters to choose from for each row, as bits, and a level of {@link Deflation}. */
    private record Method(int filters, int level) {}

    private record Trial(Method method, long size) {}

    /** The level to aim for, and how much larger a file may be if a faster one makes it. */
    private record Effort(int level, double tolerance) {}

    private static final List<Effort> EFFORTS = List.of(
            new Effort(0, 1),
            new Effort(1, 1.3),
            new Effort(2, 1.2),
            new Effort(4, 1.15),
            new Effort(5, 1.12),
            new Effort(6, 1.09),
            new Effort(6, 1.03),
            new Effort(7, 1),
            new Effort(9, 1),
            new Effort(11, 1));
    private static final int DEFAULT_EFFORT = 5;

    private static final int UNFILTERED = 1 << Scanlines.NONE;
    private static final int ADAPTIVE = 0b11111;

    private static final List<Integer> PHOTO_FILTERS =
            List.of(1 << Scanlines.PAETH, 1 << Scanlines.UP, 1 << Scanlines.SUB, 1 << Scanlines.AVERAGE, ADAPTIVE);

    /** What packs to less than this share is taken for flat art, on which a high level is cheap and gains much. */
    private static final double FLAT_SHARE = 0.08;

    /** The same share where filters do not help as they do in a photo. */
    private static final double FLAT_SHARE_UNHELPED = 0.2;

    private static final double PHOTO_GAIN = 1.25;

    private static final int BANDS = 16;
    private static final int LEAST_SAMPLE = 32 * 1024;
    private static final int LARGEST_SAMPLE = 384 * 1024;

    /** Flat art may have all its detail in a few rows, and is quick to try. */
    private static final int FLAT_SAMPLE = 3 << 20;

    private final Raster raster;
    private final Layout layout;
    private final int rowSize;
    private final byte[] stored;
    private final byte[] filtered;
    private byte[] line;
    private byte[] above;

    private PixelWriter(Raster raster, Layout layout) {
        this.raster = raster;
        this.layout = layout;
        rowSize = layout.rowSize(layout.width());
        stored = Scanlines.newLine(rowSize);
        filtered = Scanlines.newLine(rowSize);
        line = Scanlines.newLine(rowSize);
        above = Scanlines.newLine(rowSize);
    }

    static void write(Bitmap bitmap, Encoding encoding, ChunkWriter out) throws IOException {
        bitmap.lend(dib -> {
            PixelWriter writer = new PixelWriter(new Raster(dib, bitmap.type()), Layout.of(bitmap));
            Method method = writer.choose(EFFORTS.get(encoding.effort().orElse(DEFAULT_EFFORT)));
            writer.pack(method, bitmap.height(), piece -> out.write("IDAT", piece));
            return dib;
        });
    }

    private Method choose(Effort effort) throws IOException {
        if (effort.level() == 0) {
            return new Method(UNFILTERED, 0);
        }
        int rows = rowsIn(Math.max(LEAST_SAMPLE, Math.min(LARGEST_SAMPLE, sizeOf(layout.height()) / 16)));
        Trial adaptive = trial(ADAPTIVE, effort.level(), rows);
        Trial unfiltered = trial(UNFILTERED, effort.level(), rows);
        Trial aim = unfiltered.size() < adaptive.size() ? unfiltered : adaptive;
        boolean filtersHelp = unfiltered.size() > PHOTO_GAIN * adaptive.size();
        if (aim.size() < sizeOf(rows) * (filtersHelp ? FLAT_SHARE : FLAT_SHARE_UNHELPED)) {
            Trial wider = best(List.of(UNFILTERED, ADAPTIVE), Math.min(4, effort.level()), rowsIn(FLAT_SAMPLE));
            return new Method(wider.method().filters(), effort.level() + 1);
        }
        return fastestNear(aim, effort, rows);
    }

    private Method fastestNear(Trial aim, Effort effort, int rows) throws IOException {
        double allowed = aim.size() * effort.tolerance();
        Trial runs = best(PHOTO_FILTERS, Deflation.RUNS, rows);
        if (runs.size() <= allowed) {
            return runs.method();
        }
        List<Integer> candidates = Stream.of(
                        aim.method().filters(), runs.method().filters())
                .distinct()
                .toList();
        for (int level = 1; level < effort.level() && effort.tolerance() > 1; level *= 2) {
            Trial faster = best(candidates, level, rows);
            if (faster.size() <= allowed) {
                return faster.method();
            }
        }
        return aim.method();
    }

    private Trial best(List<Integer> candidates, int level, int rows) throws IOException {
        List<Trial> trials = new ArrayList<>();
        for (int filters : candidates) {
            trials.add(trial(filters, level, rows));
        }
        return Collections.min(trials, Comparator.comparingLong(Trial::size));
    }

    private Trial trial(int filters, int level, int rows) throws IOException {
        Method method = new Method(filters, level);
        long[] size = {0};
        pack(method, rows, piece -> size[0] += piece.remaining());
        return new Trial(method, size[0]);
    }

    private int rowsIn(long size) {
        return (int) Math.min(layout.height(), size / sizeOf(1) + 1);
    }

    private long sizeOf(int rows) {
        return rows * (1L + rowSize);
    }

    /** Packs so many of the rows, from the middles of even bands. All the rows make the real thing. */
    private void pack(Method method, int rows, Deflation.Receiver receiver) throws IOException {
        // Unfiltered rows find their matches in the rows above, so a band must have several.
        int bands = rows == layout.height() ? 1 : Math.max(1, Math.min(BANDS, rows / 4));
        try (Deflation deflation = Deflation.open(sizeOf(rows), method.level(), receiver)) {
            for (int band = 0; band < bands; band++) {
                int skipped = (layout.height() - rows) * (2 * band + 1) / (2 * bands);
                int top = skipped + rows * band / bands;
                load(top - 1);
                for (int y = top; y < skipped + rows * (band + 1) / bands; y++) {
                    load(y);
                    Scanlines.filter(method.filters(), line, above, filtered, rowSize, layout.step());
                    deflation.write(filtered, 1 + rowSize);
                }
            }
            deflation.finish();
        }
    }

    /** Makes row {@code y} the line, and the last line the one above. Above the top there are zeros. */
    private void load(int y) {
        byte[] spare = above;
        above = line;
        line = spare;
        if (y < 0) {
            Arrays.fill(line, (byte) 0);
            return;
        }
        raster.plane().row(y).get(stored, 1, rowSize);
        // In a view, the rest of the last byte belongs to other pixels.
        int unusedBits = (-layout.width() * raster.type().bitsPerPixel()) & 7;
        stored[rowSize] = (byte) (stored[rowSize] & (0xFF << unusedBits));
        Scanlines.reorder(raster.type(), stored, line, rowSize);
    }
}
