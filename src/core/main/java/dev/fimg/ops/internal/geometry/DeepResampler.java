package dev.fimg.ops.internal.geometry;

import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Taps;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Resamples samples of more than 8 bits in double precision. Floating-point results are not clamped. */
final class DeepResampler {
    private final Raster source;
    private final Raster target;
    private final Taps columns;
    private final Taps rows;
    private final SampleType samples;
    private final int channels;
    private final boolean alpha;

    DeepResampler(Raster source, Raster target, Taps columns, Taps rows) {
        this.source = source;
        this.target = target;
        this.columns = columns;
        this.rows = rows;
        samples = SampleType.of(source.type());
        channels = source.type().channels();
        alpha = source.type().hasAlpha();
    }

    void run() {
        double[] decoded = new double[source.width() * channels];
        // A ring of the source rows under the filter, each already narrowed to the target's width.
        double[][] narrowed = new double[rows.count()][target.width() * channels];
        double[] sums = new double[target.width() * channels];
        int nextRow = 0;
        for (int y = 0; y < target.height(); y++) {
            for (nextRow = Math.max(nextRow, rows.first(y)); nextRow < rows.first(y) + rows.count(); nextRow++) {
                decode(nextRow, decoded);
                narrow(decoded, narrowed[nextRow % narrowed.length]);
            }
            Arrays.fill(sums, 0);
            for (int tap = 0; tap < rows.count(); tap++) {
                add(narrowed[(rows.first(y) + tap) % narrowed.length], 0, rows.weight(y, tap), sums, 0, sums.length);
            }
            encode(sums, y);
        }
    }

    private void decode(int y, double[] decoded) {
        ByteBuffer row = source.plane().row(y);
        for (int i = 0; i < decoded.length; i++) {
            decoded[i] = samples.get(row, i) * (alpha && (i & 3) != 3 ? samples.get(row, i | 3) : 1);
        }
    }

    private void narrow(double[] decoded, double[] narrowed) {
        Arrays.fill(narrowed, 0);
        for (int x = 0; x < columns.size(); x++) {
            for (int tap = 0; tap < columns.count(); tap++) {
                int from = (columns.first(x) + tap) * channels;
                add(decoded, from, columns.weight(x, tap), narrowed, x * channels, channels);
            }
        }
    }

    /** Skips a zero weight, which would turn an infinite sample outside the filter into NaN. */
    private static void add(double[] values, int from, double weight, double[] sums, int to, int count) {
        for (int i = 0; weight != 0 && i < count; i++) {
            sums[to + i] += values[from + i] * weight;
        }
    }

    private void encode(double[] sums, int y) {
        ByteBuffer row = target.plane().row(y);
        for (int i = 0; i < sums.length; i++) {
            if (!alpha) {
                samples.put(row, i, sums[i]);
            } else if ((i & 3) == 3) {
                samples.put(row, i, Math.max(0, Math.min(samples.white, sums[i])));
            } else {
                samples.put(row, i, sums[i | 3] > 1e-9 * samples.white ? sums[i] / sums[i | 3] : 0);
            }
        }
    }
}
