package dev.fimg.ops.internal.filter;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.ops.internal.Plain;
import dev.fimg.ops.internal.Rearranger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Softens the stair steps of slanted edges. Where a bright run begins at a step, its first samples become a ramp up
 * from the dark one before it.
 */
public final class StairSmoother {
    private final double threshold;
    private final int decay;
    private final int maxDepth;

    public StairSmoother(double threshold, int decay, int maxDepth) {
        this.threshold = threshold;
        this.decay = decay;
        this.maxDepth = maxDepth;
    }

    /** Both directions find their steps in the source; where both change a sample, the columns win. */
    public Bitmap apply(Bitmap source, boolean rows, boolean columns) {
        return Plain.samples(source, plain -> {
            if (!columns) {
                return alongRows(plain, plain);
            }
            try (Bitmap turned = transpose(plain);
                    Bitmap base = rows
                            ? plain.apply(same -> alongRows(same, same), StairSmoother::transpose)
                            : turned.copy();
                    Bitmap smooth = alongRows(turned, base)) {
                return transpose(smooth);
            }
        });
    }

    private static Bitmap transpose(Bitmap source) {
        return Rearranger.reorient(source, Orientation.TRANSPOSE);
    }

    /** A copy of {@code base} with the ramps that the source's rows call for. */
    private Bitmap alongRows(Bitmap source, Bitmap base) {
        return source.lend(dib -> Inheritance.derive(base, (from, to) -> {
            Window window = new Window(new Raster(dib, source.type()), LinearFilters.span(source, threshold));
            for (int y = 0; y < to.height(); y++) {
                window.advance(y);
                window.smooth(to.plane().row(y).put(from.plane().row(y)));
            }
        }));
    }

    /** Three rows of the source. Invisible colours are NaN, which makes no step and ends any run. */
    private final class Window {
        private final Raster source;
        private final SampleRows rows;
        private final SampleType samples;
        private final int channels;
        private final double jump;
        private double[] above;
        private double[] row;
        private double[] below;

        Window(Raster source, double jump) {
            this.source = source;
            this.jump = jump;
            rows = new SampleRows(source);
            samples = SampleType.of(source.type());
            channels = source.type().channels();
            above = rows.newRow();
            row = read(0, rows.newRow());
            below = row.clone();
        }

        void advance(int y) {
            double[] spare = above;
            above = row;
            row = below;
            below = read(Math.min(y + 1, source.height() - 1), spare);
        }

        private double[] read(int y, double[] into) {
            rows.read(y, into);
            for (int at = 0; source.type().hasAlpha() && at < into.length; at += 4) {
                if (into[at + 3] == 0) {
                    Arrays.fill(into, at, at + 3, Double.NaN);
                }
            }
            return into;
        }

        void smooth(ByteBuffer out) {
            for (int dark = 0; dark < row.length - channels; dark++) {
                if (row[dark + channels] - row[dark] > jump) {
                    smoothStep(out, dark, channels);
                }
            }
            for (int dark = row.length - 1; dark >= channels; dark--) {
                if (row[dark - channels] - row[dark] > jump) {
                    smoothStep(out, dark, -channels);
                }
            }
        }

        /** At a step, the dark goes on along one side of the run, and the bright reaches back along the other. */
        private void smoothStep(ByteBuffer out, int dark, int way) {
            double pivot = row[dark + way] - jump;
            if (above[dark + way] < pivot && below[dark] >= pivot) {
                ramp(out, dark, way, above);
            }
            if (below[dark + way] < pivot && above[dark] >= pivot) {
                ramp(out, dark, way, below);
            }
        }

        private void ramp(ByteBuffer out, int dark, int way, double[] darkSide) {
            double bright = row[dark + way];
            int length = 1;
            for (int at = dark + way;
                    length < maxDepth * decay
                            && at >= 0
                            && at < row.length
                            && row[at] >= bright
                            && darkSide[at] < bright;
                    at += way) {
                length++;
            }
            int depth = Math.min(maxDepth, decay > 1 ? length / decay + 1 : length);
            int stored = dark - dark % channels + source.position(dark % channels);
            for (int i = 1; i < depth; i++) {
                samples.put(out, stored + i * way, row[dark] + (bright - row[dark]) * (i + 1) / (depth + 1));
            }
        }
    }
}
