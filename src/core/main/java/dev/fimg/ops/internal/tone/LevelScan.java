package dev.fimg.ops.internal.tone;

import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Reads one quantity from each pixel of a grey, RGB or RGBA raster. Values that are not finite are left out, and so are
 * the colours of fully transparent pixels.
 */
public enum LevelScan {
    RED(0, 1),
    GREEN(1, 2),
    BLUE(2, 3),
    ALPHA(3, 4),
    /** Red, green and blue, each as a value of its own. */
    COLORS(0, 3),
    LUMA(0, 0);

    private final int firstChannel;
    private final int endChannel;

    LevelScan(int firstChannel, int endChannel) {
        this.firstChannel = firstChannel;
        this.endChannel = endChannel;
    }

    /** How many values are nearest to each of {@code size} even steps from black to white, and their mean level. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Tally(long[] counts, double mean) {}

    /** An 8-bit raster takes only a size of 256. */
    public Tally tally(Raster raster, int size) {
        long[] counts = new long[size];
        double[] sum = {0};
        if (this == ALPHA && !raster.type().hasAlpha()) {
            counts[size - 1] = (long) raster.width() * raster.height();
            return new Tally(counts, 255);
        } else if (SampleType.of(raster.type()) == SampleType.UINT8) {
            countBytes(raster, counts);
            sum[0] = IntStream.range(0, size)
                    .mapToDouble(level -> (double) level * counts[level])
                    .sum();
        } else {
            forEach(raster, level -> {
                counts[(int) (ToneCurve.clamp(level) * (size - 1) / 255 + 0.5)]++;
                sum[0] += level;
            });
        }
        return new Tally(counts, sum[0] / Math.max(1, Arrays.stream(counts).sum()));
    }

    /** Gives each value as a level. */
    void forEach(Raster raster, DoubleConsumer action) {
        SampleType depth = SampleType.of(raster.type());
        int channels = raster.type().channels();
        SampleRows reader = new SampleRows(raster);
        double[] row = reader.newRow();
        for (int y = 0; y < raster.height(); y++) {
            reader.read(y, row);
            for (int i = 0; i < row.length; i++) {
                row[i] = depth.toLevel(row[i]);
            }
            for (int i = 0; i < row.length; i += channels) {
                if (channels == 1) {
                    give(row[i], action);
                } else if (channels == 3 || this == ALPHA || row[i + 3] > 0) {
                    givePixel(row, i, depth, action);
                }
            }
        }
    }

    private void givePixel(double[] row, int i, SampleType depth, DoubleConsumer action) {
        if (this == LUMA) {
            give(Luma.of(row, i, depth), action);
        }
        for (int channel = firstChannel; channel < endChannel; channel++) {
            give(row[i + channel], action);
        }
    }

    private static void give(double level, DoubleConsumer action) {
        if (Double.isFinite(level)) {
            action.accept(level);
        }
    }

    private void countBytes(Raster raster, long[] counts) {
        int channels = raster.type().channels();
        int[] weights = Luma.weights(raster);
        byte[] row = new byte[raster.width() * channels];
        for (int y = 0; y < raster.height(); y++) {
            raster.plane().row(y).get(row);
            if (channels == 1) {
                countChannel(row, 1, 0, counts);
            } else if (this == LUMA) {
                countLuma(row, channels, weights, counts);
            } else {
                for (int channel = firstChannel; channel < endChannel; channel++) {
                    countChannel(row, channels, raster.position(channel), counts);
                }
            }
        }
    }

    private static void countChannel(byte[] row, int channels, int position, long[] counts) {
        boolean hides = channels == 4 && position < 3;
        for (int i = 0; i < row.length; i += channels) {
            if (!hides || row[i + 3] != 0) {
                counts[row[i + position] & 0xFF]++;
            }
        }
    }

    private static void countLuma(byte[] row, int channels, int[] weights, long[] counts) {
        int first = weights[0];
        int second = weights[1];
        int third = weights[2];
        for (int i = 0; i < row.length; i += channels) {
            if (channels == 3 || row[i + 3] != 0) {
                counts[
                        (first * (row[i] & 0xFF) + second * (row[i + 1] & 0xFF) + third * (row[i + 2] & 0xFF) + 32_768)
                                >> 16]++;
            }
        }
    }
}
