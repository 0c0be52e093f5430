package dev.fimg.ops.internal.filter;

import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.internal.kernel.Window;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The median of samples of any type, from a histogram that gains and loses a column at each step (Huang). It works in
 * tiles, so that a sample too deep for a histogram can stand in it as its place among the tile's sorted samples. NaN
 * sorts last.
 */
final class SlidingMedian {
    private static final int LEAST_TILE_SIDE = 48;

    private final Plane source;
    private final Plane target;
    private final Window window;
    private final SampleType samples;
    private final int channels;
    private final int tileWidth;
    private final int tileHeight;
    /** The width of a tile with the margins that its windows reach. */
    private final int stride;

    private final boolean sorts;
    private final double[] values;
    private final double[] sorted;
    private final int[] keys;
    private final RankCounts counts;

    private SlidingMedian(Raster from, Raster to, Window window) {
        source = from.plane();
        target = to.plane();
        this.window = window;
        samples = SampleType.of(from.type());
        channels = from.type().channels();
        tileWidth = Math.min(from.width(), Math.max(LEAST_TILE_SIDE, 4 * window.width()));
        tileHeight = Math.min(from.height(), Math.max(LEAST_TILE_SIDE, 4 * window.height()));
        stride = tileWidth + window.width() - 1;
        values = new double[stride * (tileHeight + window.height() - 1)];
        keys = new int[values.length];
        sorts = from.type().bitsPerPixel() / channels > Short.SIZE;
        sorted = new double[sorts ? values.length : 0];
        counts = new RankCounts(sorts ? values.length : (int) (samples.white - samples.black));
    }

    static void filter(Raster from, Raster to, Window window) {
        SlidingMedian median = new SlidingMedian(from, to, window);
        for (int top = 0; top < from.height(); top += median.tileHeight) {
            for (int left = 0; left < from.width(); left += median.tileWidth) {
                for (int channel = 0; channel < median.channels; channel++) {
                    median.readTile(left, top, channel);
                    median.writeTile(left, top, channel);
                }
            }
        }
    }

    private void readTile(int left, int top, int channel) {
        for (int y = 0; y < values.length / stride; y++) {
            ByteBuffer row = source.row(Math.max(0, Math.min(source.height() - 1, top + y - window.above())));
            for (int x = 0; x < stride; x++) {
                int column = Math.max(0, Math.min(source.width() - 1, left + x - window.left()));
                values[y * stride + x] = samples.get(row, column * channels + channel);
            }
        }
        System.arraycopy(values, 0, sorted, 0, sorted.length);
        Arrays.sort(sorted);
        for (int i = 0; i < keys.length; i++) {
            keys[i] = sorts ? Arrays.binarySearch(sorted, values[i]) : (int) (values[i] - samples.black);
        }
    }

    private void writeTile(int left, int top, int channel) {
        int width = Math.min(tileWidth, target.width() - left);
        int rank = window.width() * window.height() / 2;
        for (int y = 0; y < Math.min(tileHeight, target.height() - top); y++) {
            ByteBuffer row = target.row(top + y);
            countColumns(0, y, window.width() - 1, 1);
            for (int x = 0; x < width; x++) {
                countColumns(x + window.width() - 1, y, 1, 1);
                int key = counts.find(rank);
                samples.put(row, (left + x) * channels + channel, sorts ? sorted[key] : key + samples.black);
                countColumns(x, y, 1, -1);
            }
            countColumns(width, y, window.width() - 1, -1);
        }
    }

    private void countColumns(int left, int top, int columns, int change) {
        for (int x = left; x < left + columns; x++) {
            counts.count(keys, top * stride + x, (top + window.height()) * stride, stride, change);
        }
    }
}
