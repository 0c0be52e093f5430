package dev.fimg.ops.internal.filter;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.ColorSpace;
import dev.fimg.ops.internal.ColorSpaces;
import dev.fimg.ops.internal.Plain;

/**
 * Smooths along edges more than across them. Rows stream through the rounds, each of which keeps three, with
 * components from 0 to 1.
 */
public final class Repairer {
    private static final int ALPHA = 3;
    /** The formula's slopes are in levels of 255 a pixel. */
    private static final double LEVELS_SQUARED = 255 * 255;

    private final SampleType samples;
    private final ColorSpace space;
    private final double radius;
    private final int channels;
    private final int colors;
    private final int height;
    private final SampleRows reader;
    /** By the number of rounds done, the latest three rows: row y is at y % 3. */
    private final double[][][] rows;

    private final double[] near = new double[9];

    private Repairer(Raster from, double radius, int rounds, ColorSpace space) {
        samples = SampleType.of(from.type());
        channels = from.type().channels();
        colors = Math.min(3, channels);
        height = from.height();
        this.space = colors == 3 ? space : ColorSpace.RGB;
        this.radius = radius;
        reader = new SampleRows(from);
        rows = new double[rounds + 1][Math.min(3, height)][from.width() * channels];
    }

    public static Bitmap repair(Bitmap source, double radius, int rounds, ColorSpace space) {
        return Plain.colors(
                source,
                plain -> Inheritance.derive(
                        plain, (from, to) -> new Repairer(from, radius, rounds, space).run(new SampleRows(to))));
    }

    /** Each round is one row behind the round before. */
    private void run(SampleRows writer) {
        int rounds = rows.length - 1;
        for (int newest = 0; newest < height + rounds; newest++) {
            if (newest < height) {
                read(newest, row(0, newest));
            }
            for (int round = Math.max(1, newest - height + 1); round <= Math.min(rounds, newest); round++) {
                int y = newest - round;
                smooth(row(round - 1, y - 1), row(round - 1, y), row(round - 1, y + 1), row(round, y));
            }
            if (newest >= rounds) {
                write(writer, newest - rounds, row(rounds, newest - rounds));
            }
        }
    }

    private double[] row(int round, int y) {
        return rows[round][Math.max(0, Math.min(height - 1, y)) % 3];
    }

    private void read(int y, double[] row) {
        reader.read(y, row);
        double scale = 1 / (samples.white - samples.black);
        for (int i = 0; i < row.length; i++) {
            row[i] = (row[i] - samples.black) * scale;
        }
        ColorSpaces.fromRgb(space, row, channels);
    }

    private void write(SampleRows writer, int y, double[] row) {
        ColorSpaces.toRgb(space, row, channels);
        for (int i = 0; i < row.length; i++) {
            row[i] = row[i] * (samples.white - samples.black) + samples.black;
        }
        writer.write(y, row);
    }

    private void smooth(double[] above, double[] row, double[] below, double[] result) {
        boolean clamps = !samples.isLinear();
        for (int pixel = 0; pixel < row.length; pixel += channels) {
            int left = pixel > 0 ? pixel - channels : pixel;
            int right = pixel + channels < row.length ? pixel + channels : pixel;
            for (int color = 0; color < colors; color++) {
                double own = row[pixel + color];
                gather(0, above, left, pixel, right, color, own);
                gather(3, row, left, pixel, right, color, own);
                gather(6, below, left, pixel, right, color, own);
                boolean isHue = color == 0 && space == ColorSpace.HSL;
                for (int i = 0; isHue && i < near.length; i++) {
                    near[i] -= Math.rint(near[i]);
                }
                double value = own + radius * curvature();
                result[pixel + color] = isHue || !clamps ? value : value < 0 ? 0 : value > 1 ? 1 : value;
            }
            if (channels > ALPHA) {
                result[pixel + ALPHA] = row[pixel + ALPHA];
            }
        }
    }

    /** Notes how three neighbours differ from the pixel, each as far as it is opaque. */
    private void gather(int start, double[] row, int left, int middle, int right, int color, double own) {
        near[start] = row[left + color] - own;
        near[start + 1] = row[middle + color] - own;
        near[start + 2] = row[right + color] - own;
        if (channels > ALPHA) {
            weigh(start, row[left + ALPHA]);
            weigh(start + 1, row[middle + ALPHA]);
            weigh(start + 2, row[right + ALPHA]);
        }
    }

    private void weigh(int neighbor, double alpha) {
        near[neighbor] = alpha > 0 ? near[neighbor] * alpha : 0;
    }

    private double curvature() {
        double x = (near[5] - near[3]) * 0.5;
        double y = (near[7] - near[1]) * 0.5;
        double xx = near[3] + near[5];
        double yy = near[1] + near[7];
        double xy = (near[0] + near[8] - near[2] - near[6]) * 0.25;
        return (xx + yy + LEVELS_SQUARED * (y * y * xx - x * y * xy + x * x * yy))
                / (1 + LEVELS_SQUARED * (x * x + y * y));
    }
}
