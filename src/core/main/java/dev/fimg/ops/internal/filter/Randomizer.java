package dev.fimg.ops.internal.filter;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.ops.internal.Plain;
import java.nio.ByteBuffer;

/** Seeded noise. A pixel's random bits depend on the seed and its place alone, through whole-number arithmetic. */
public final class Randomizer {
    private static final int BITS_PER_COLOR = 21;
    private static final int COLOR_MASK = (1 << BITS_PER_COLOR) - 1;
    private static final int FRACTION_BITS = 52;

    private Randomizer() {}

    public static Bitmap addNoise(Bitmap source, double level, int seed) {
        return Plain.colors(source, plain -> Inheritance.derive(plain, (from, to) -> addNoise(from, to, level, seed)));
    }

    private static void addNoise(Raster from, Raster to, double level, int seed) {
        SampleType samples = SampleType.of(from.type());
        if (samples == SampleType.UINT8) {
            addNoiseToBytes(from, to, level, seed);
            return;
        }
        double spread = samples.ofLevel(level) - samples.black;
        double step = spread / COLOR_MASK;
        int channels = from.type().channels();
        int colors = Math.min(3, channels);
        SampleRows reader = new SampleRows(from);
        SampleRows writer = new SampleRows(to);
        double[] row = reader.newRow();
        for (int y = 0; y < from.height(); y++) {
            reader.read(y, row);
            long rowSeed = rowSeed(seed, y);
            for (int x = 0; x < from.width(); x++) {
                long bits = splitMix(rowSeed, x);
                for (int i = x * channels; i < x * channels + colors; i++) {
                    row[i] += ((int) bits & COLOR_MASK) * step - spread / 2;
                    bits >>>= BITS_PER_COLOR;
                }
            }
            writer.write(y, row);
        }
    }

    /** The same sums in fixed point, which spares converting each sample there and back. */
    private static void addNoiseToBytes(Raster from, Raster to, double level, int seed) {
        long step = Math.round(Math.scalb(level / COLOR_MASK, FRACTION_BITS));
        long lowest = Math.round(Math.scalb(0.5 - level / 2, FRACTION_BITS));
        int channels = from.type().channels();
        int red = from.position(0);
        byte[] row = new byte[from.width() * channels];
        for (int y = 0; y < from.height(); y++) {
            from.plane().row(y).get(row);
            long rowSeed = rowSeed(seed, y);
            for (int x = 0, at = 0; at < row.length; x++, at += channels) {
                long bits = splitMix(rowSeed, x);
                shift(row, at + red, bits, step, lowest);
                if (channels > 1) {
                    shift(row, at + 1, bits >>> BITS_PER_COLOR, step, lowest);
                    shift(row, at + 2 - red, bits >>> (2 * BITS_PER_COLOR), step, lowest);
                }
            }
            to.plane().row(y).put(row);
        }
    }

    private static void shift(byte[] row, int at, long bits, long step, long lowest) {
        int offset = (int) (((bits & COLOR_MASK) * step + lowest) >> FRACTION_BITS);
        row[at] = (byte) Math.max(0, Math.min(255, (row[at] & 0xFF) + offset));
    }

    public static Bitmap jitter(Bitmap source, int radius, int seed) {
        return Inheritance.derive(source, (from, to) -> jitter(from.plane(), to.plane(), radius, seed));
    }

    private static void jitter(Plane from, Plane to, int radius, int seed) {
        int side = 2 * radius + 1;
        ByteBuffer[] near = new ByteBuffer[side];
        for (int y = -side + 1; y < from.height(); y++) {
            System.arraycopy(near, 1, near, 0, side - 1);
            near[side - 1] = from.row(Math.max(0, Math.min(from.height() - 1, y + radius)));
            if (y >= 0) {
                ByteBuffer row = to.row(y);
                long rowSeed = rowSeed(seed, y);
                for (int x = 0; x < from.width(); x++) {
                    long bits = splitMix(rowSeed, x);
                    int column = Math.max(0, Math.min(from.width() - 1, x - radius + below(side, (int) bits)));
                    from.copyPixel(near[below(side, (int) (bits >>> 32))], column, row, x);
                }
            }
        }
    }

    private static int below(int limit, int bits) {
        return (int) ((Integer.toUnsignedLong(bits) * limit) >>> 32);
    }

    private static long rowSeed(int seed, int y) {
        return splitMix(splitMix(seed, 0), y);
    }

    /** The number at {@code index} in the SplitMix64 sequence of a seed. */
    private static long splitMix(long seed, int index) {
        long bits = seed + (index + 1L) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
