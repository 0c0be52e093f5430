package dev.fimg.ops.internal.paint;

import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;

/**
 * Moves pixels part of the way to others, with each colour weighted by its alpha. The others have the same samples and
 * colours, with or without alpha. One thread uses it.
 */
final class Fade {
    /** The whole way, in the fixed point of 8-bit samples. */
    private static final int ONE = 1 << 16;

    private final SampleType samples;
    private final int size;
    private final int channels;
    private final int otherChannels;
    private final int colors;
    private final byte[] bytes;
    private final byte[] otherBytes;

    Fade(PixelType type, PixelType otherType, int longestRun) {
        samples = SampleType.of(type);
        size = type.bitsPerPixel() / 8;
        channels = type.channels();
        otherChannels = otherType.channels();
        colors = Canvas.colors(type);
        bytes = new byte[samples == SampleType.UINT8 ? longestRun * channels : 0];
        otherBytes = new byte[samples == SampleType.UINT8 ? longestRun * otherChannels : 0];
    }

    /** Moves each pixel, alpha too, by its share from 0 to 1. */
    void toward(ByteBuffer run, ByteBuffer others, double[] shares) {
        int count = run.capacity() / size;
        if (samples != SampleType.UINT8) {
            for (int x = 0; x < count; x++) {
                move(run, others, x, shares[x], otherAlpha(others, x));
            }
            return;
        }
        load(run, others, count);
        for (int x = 0, at = 0; x < count; x++, at += channels) {
            int share = (int) (shares[x] * ONE + 0.5);
            if (share > 0) {
                moveBytes(at, at, share, channels > colors ? otherBytes[at + 3] & 0xFF : 255);
            }
        }
        run.put(0, bytes, 0, count * channels);
    }

    /** Lays the others over the pixels, which is to move them to opaque colours by those colours' alpha. */
    void cover(ByteBuffer run, ByteBuffer others, double opacity) {
        int count = run.capacity() / size;
        if (samples != SampleType.UINT8) {
            for (int x = 0; x < count; x++) {
                move(run, others, x, opacity * otherAlpha(others, x), 1);
            }
            return;
        }
        load(run, others, count);
        long perLevel = Math.round(opacity * ONE * ONE / 255);
        boolean translucent = otherChannels > colors;
        for (int at = 0, from = 0, end = count * channels; at < end; at += channels, from += otherChannels) {
            int share = (int) (((translucent ? otherBytes[from + 3] & 0xFF : 255) * perLevel + ONE / 2) >> 16);
            if (share > 0) {
                moveBytes(at, from, share, 255);
            }
        }
        run.put(0, bytes, 0, count * channels);
    }

    private void load(ByteBuffer run, ByteBuffer others, int count) {
        run.get(0, bytes, 0, count * channels);
        others.get(0, otherBytes, 0, count * otherChannels);
    }

    private void moveBytes(int at, int from, int share, int otherAlpha) {
        byte[] own = bytes;
        byte[] other = otherBytes;
        int weight = share;
        if (channels > colors && (own[at + 3] & otherAlpha) != 255) {
            int theirs = otherAlpha * share;
            int total = theirs + (own[at + 3] & 0xFF) * (ONE - share);
            own[at + 3] = (byte) ((total + ONE / 2) >> 16);
            weight = total == 0 ? share : (int) ((float) theirs / total * ONE);
        }
        own[at] = between(own[at] & 0xFF, other[from] & 0xFF, weight);
        if (colors > 1) {
            own[at + 1] = between(own[at + 1] & 0xFF, other[from + 1] & 0xFF, weight);
            own[at + 2] = between(own[at + 2] & 0xFF, other[from + 2] & 0xFF, weight);
        }
        if (colors > 3) {
            own[at + 3] = between(own[at + 3] & 0xFF, other[from + 3] & 0xFF, weight);
        }
    }

    /** The weight of {@code to} is in 65,536ths. */
    static byte between(int from, int to, int weight) {
        return (byte) (from + (((to - from) * weight + ONE / 2) >> 16));
    }

    /** Exact at both ends, even if the value that does not count is not a number. */
    static double between(double from, double to, double weight) {
        return weight <= 0 ? from : weight >= 1 ? to : from * (1 - weight) + to * weight;
    }

    /** From 0 to 1, and 0 for NaN. */
    static double share(double value) {
        return value >= 1 ? 1 : value > 0 ? value : 0;
    }

    private double otherAlpha(ByteBuffer others, int x) {
        return otherChannels > colors ? share(samples.get(others, x * otherChannels + 3) / samples.white) : 1;
    }

    private void move(ByteBuffer run, ByteBuffer others, int x, double share, double otherAlpha) {
        if (share == 0) {
            return;
        }
        int at = x * channels;
        double weight = share;
        if (channels > colors) {
            double total = between(share(samples.get(run, at + 3) / samples.white), otherAlpha, share);
            samples.put(run, at + 3, total * samples.white);
            weight = total == 0 ? share : otherAlpha * share / total;
        }
        for (int c = 0; c < colors; c++) {
            samples.put(
                    run, at + c, between(samples.get(run, at + c), samples.get(others, x * otherChannels + c), weight));
        }
    }
}
