package dev.fimg.ops.internal.paint;

import dev.fimg.image.Point;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** Finds the pixels of a plain image that are within a tolerance of one of them. One thread uses it. */
final class Likeness {
    private final Raster raster;
    private final SampleType samples;
    private final int channels;
    private final int colors;
    private final double tolerance;

    /** In the order of storage, with the colours multiplied by alpha. */
    private final double[] seed;

    private final byte[] bytes;

    Likeness(Raster raster, Point place, double levels) {
        this.raster = raster;
        samples = SampleType.of(raster.type());
        channels = raster.type().channels();
        colors = Canvas.colors(raster.type());
        tolerance = levels * (samples.white - samples.black) / 255;
        bytes = new byte[samples == SampleType.UINT8 ? raster.width() * channels : 0];
        seed = new double[channels];
        Arrays.setAll(seed, channel -> visible(raster.plane().row(place.y()), place.x() * channels, channel));
    }

    BitSet ofRow(int y) {
        ByteBuffer row = raster.plane().row(y);
        long[] words = new long[(raster.width() + 63) / 64];
        if (samples == SampleType.UINT8) {
            row.get(bytes);
            markBytes(bytes, words);
        } else {
            for (int x = 0; x < raster.width(); x++) {
                words[x >> 6] |= isLike(row, x * channels) ? 1L << x : 0;
            }
        }
        return BitSet.valueOf(words);
    }

    /** Counts in 255ths of a level, in which a colour times its alpha is whole. */
    private void markBytes(byte[] row, long[] words) {
        int most = (int) (tolerance * 255);
        int[] wanted = Arrays.stream(seed)
                .mapToInt(value -> (int) Math.round(value * 255))
                .toArray();
        int step = channels;
        int count = colors;
        for (int x = 0, at = 0; at < row.length; x++, at += step) {
            int alpha = step > count ? row[at + 3] & 0xFF : 255;
            int difference = step > count ? alpha * 255 - wanted[3] : 0;
            int room = (most - difference) | (most + difference);
            for (int c = 0; c < count; c++) {
                difference = (row[at + c] & 0xFF) * alpha - wanted[c];
                room |= (most - difference) | (most + difference);
            }
            words[x >> 6] |= (long) (~room >>> 31) << x;
        }
    }

    private boolean isLike(ByteBuffer row, int at) {
        for (int channel = 0; channel < channels; channel++) {
            double value = visible(row, at, channel);
            // An infinity or a NaN is like itself alone.
            if (!(Math.abs(value - seed[channel]) <= tolerance) && Double.compare(value, seed[channel]) != 0) {
                return false;
            }
        }
        return true;
    }

    private double visible(ByteBuffer row, int at, int channel) {
        double value = samples.get(row, at + channel);
        return channels > colors && channel < colors
                ? Fade.between(0, value, Fade.share(samples.get(row, at + 3) / samples.white))
                : value;
    }
}
