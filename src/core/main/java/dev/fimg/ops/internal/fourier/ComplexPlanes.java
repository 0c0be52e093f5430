package dev.fimg.ops.internal.fourier;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.FloatRows;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Fourier;
import dev.fimg.ops.internal.Plain;
import java.util.Arrays;
import java.util.Optional;

/** Takes complex images apart into planes of real numbers, and puts them together. */
public final class ComplexPlanes {
    private static final int SHADES = 1 << 12;

    private ComplexPlanes() {}

    /** One part, in a grey type whose black is 0 and whose white is 1. */
    public static Bitmap part(Bitmap source, Fourier.Part part, PixelType type) {
        SampleType samples = SampleType.of(type);
        return ComplexRows.derive(source, type, (from, to) -> {
            SampleRows target = new SampleRows(to);
            double[] numbers = from.newRow();
            double[] row = target.newRow();
            for (int y = 0; y < to.height(); y++) {
                from.read(y, numbers);
                for (int x = 0; x < row.length; x++) {
                    row[x] = samples.black
                            + part(numbers[2 * x], numbers[2 * x + 1], part) * (samples.white - samples.black);
                }
                target.write(y, row);
            }
        });
    }

    private static double part(double re, double im, Fourier.Part part) {
        return switch (part) {
            case REAL -> re;
            case IMAGINARY -> im;
            case MAGNITUDE -> Math.sqrt(re * re + im * im);
            case PHASE -> Math.atan2(im, re);
        };
    }

    /** The source is the given part. Its partner is 0, or 1 for a magnitude. */
    public static Bitmap combine(Bitmap source, Fourier.Part part) {
        return combine(source, part, Optional.empty());
    }

    /** The source is the given part, and {@code other} its partner. */
    public static Bitmap combine(Bitmap source, Fourier.Part part, Bitmap other) {
        if (!Rect.of(other).equals(Rect.of(source))) {
            throw new IllegalArgumentException("the second plane is " + other.width() + "x" + other.height()
                    + " and the image " + source.width() + "x" + source.height() + "; make them the same size");
        }
        return Plain.colors(
                other,
                plain -> plain.lend(dib ->
                        combine(source, part, Optional.of(new ComplexRows(new Raster(dib, plain.type()))))));
    }

    private static Bitmap combine(Bitmap source, Fourier.Part part, Optional<ComplexRows> other) {
        int offset = part == Fourier.Part.REAL || part == Fourier.Part.MAGNITUDE ? 0 : 1;
        boolean polar = part == Fourier.Part.MAGNITUDE || part == Fourier.Part.PHASE;
        return Plain.colors(
                source,
                plain -> ComplexRows.derive(plain, PixelType.COMPLEX, (from, to) -> {
                    double[] row = from.newRow();
                    for (int y = 0; y < to.height(); y++) {
                        Arrays.fill(row, part == Fourier.Part.PHASE ? 1 : 0);
                        from.readReal(y, row, offset);
                        if (other.isPresent()) {
                            other.get().readReal(y, row, 1 - offset);
                        }
                        for (int i = 0; polar && i < row.length; i += 2) {
                            double magnitude = row[i];
                            row[i] = magnitude * Math.cos(row[i + 1]);
                            row[i + 1] = magnitude * Math.sin(row[i + 1]);
                        }
                        ComplexRows.numbers(to, y).put(row);
                    }
                }));
    }

    /** The logarithms of a spectrum's magnitudes, with frequency 0 in the middle, as floats that show in even steps. */
    public static Bitmap logMagnitudes(Bitmap spectrum) {
        return ComplexRows.derive(spectrum, PixelType.FLOAT, (from, to) -> {
            int width = to.width();
            double pixels = (double) width * to.height();
            double scale = SHADES / Math.log(1 + pixels * largestMagnitude(from, to.height()));
            float[] light = lightOfShades();
            double[] numbers = from.newRow();
            float[] row = new float[width];
            for (int y = 0; y < to.height(); y++) {
                from.read(y, numbers);
                for (int x = 0; x < width; x++) {
                    double shade = scale * Math.log(1 + pixels * magnitude(numbers, 2 * x));
                    row[(x + width / 2) % width] = light[4 * Math.min(SHADES, (int) (shade + 0.5))];
                }
                to.plane()
                        .row((y + to.height() / 2) % to.height())
                        .asFloatBuffer()
                        .put(row);
            }
        });
    }

    private static double magnitude(double[] numbers, int at) {
        return Math.sqrt(numbers[at] * numbers[at] + numbers[at + 1] * numbers[at + 1]);
    }

    private static double largestMagnitude(ComplexRows rows, int height) {
        double[] numbers = rows.newRow();
        double largest = 0;
        for (int y = 0; y < height; y++) {
            rows.read(y, numbers);
            for (int i = 0; i < numbers.length; i += 2) {
                double magnitude = magnitude(numbers, i);
                largest = magnitude > largest && Double.isFinite(magnitude) ? magnitude : largest;
            }
        }
        return largest;
    }

    /** Evenly spaced greys, as RGBA in linear light. */
    private static float[] lightOfShades() {
        float[] rgba = new float[4 * (SHADES + 1)];
        for (int shade = 0; shade <= SHADES; shade++) {
            rgba[4 * shade] = (float) shade / SHADES;
        }
        FloatRows.changeCurve(rgba, false, true);
        return rgba;
    }
}
