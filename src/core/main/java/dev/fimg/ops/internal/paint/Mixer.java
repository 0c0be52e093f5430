package dev.fimg.ops.internal.paint;

import dev.fimg.image.PixelType;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.Blend.Mode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Combines runs of pixels by a mode. The others have the same samples and colours, with or without alpha. */
final class Mixer {
    /** The levels from the background over which {@link Mode#SRC_BLEND} fades. */
    private static final int FRINGE = 16;

    private static final double FLOAT_AS_BITS = 0xFFFF_FFFFL;

    /** The C1 compiler looks a double up faster than it converts an int. */
    private static final double[] LEVELS =
            IntStream.range(0, 256).asDoubleStream().toArray();

    private final Mode mode;
    private final boolean mixesAlpha;
    private final SampleType samples;
    private final int colors;
    private final int channels;
    private final int otherChannels;
    private final double[] background = new double[4];
    private final double[] pixel = new double[4];
    private final double[] other = new double[4];

    /** The result for each pair of 8-bit samples. Empty if they are deeper, or the whole pixel counts. */
    private final byte[] table;

    private final byte[] bytes;
    private final byte[] otherBytes;

    Mixer(Mode mode, boolean mixesAlpha, Ink background, PixelType type, PixelType otherType, int count) {
        this.mode = mode;
        this.mixesAlpha = mixesAlpha;
        samples = SampleType.of(type);
        colors = Canvas.colors(type);
        channels = type.channels();
        otherChannels = otherType.channels();
        read(background.pixel(type, Optional.empty()), 0, channels, this.background);
        boolean bySample =
                switch (mode) {
                    case MASK, SRC_BLEND -> false;
                    case SRC_COPY -> !type.hasAlpha();
                    case SCREEN -> !mixesAlpha;
                    case DST_COPY -> !otherType.hasAlpha();
                    default -> true;
                };
        table = new byte[bySample && samples == SampleType.UINT8 ? 1 << 16 : 0];
        for (int i = 0; i < table.length; i++) {
            table[i] = (byte) Math.max(0, Math.min(255, Math.round(combine(i >> 8, i & 0xFF))));
        }
        bytes = new byte[count * channels];
        otherBytes = new byte[count * otherChannels];
    }

    void mix(ByteBuffer run, ByteBuffer others) {
        if (samples != SampleType.UINT8) {
            mixDeep(run, others);
            return;
        }
        run.get(0, bytes);
        others.get(0, otherBytes);
        if (table.length == 0) {
            mixBytes(bytes, otherBytes);
        } else if (mixesAlpha) {
            lookUpSamples(blackenHidden(bytes), blackenHidden(otherBytes), table);
        } else if (channels == colors && otherChannels == colors) {
            lookUpSamples(bytes, otherBytes, table);
        } else {
            lookUpPixels(bytes, otherBytes, table);
        }
        run.put(0, bytes);
    }

    private void mixBytes(byte[] own, byte[] others) {
        for (int at = 0, from = 0; at < own.length; at += channels, from += otherChannels) {
            for (int c = 0; c < 4; c++) {
                pixel[c] = LEVELS[c < channels ? own[at + c] & 0xFF : 255];
                other[c] = LEVELS[c < otherChannels ? others[from + c] & 0xFF : 255];
            }
            mixPixel();
            for (int c = 0; c < channels; c++) {
                own[at + c] = (byte) Math.max(0, Math.min(255, (int) (pixel[c] + 0.5)));
            }
        }
    }

    private void mixDeep(ByteBuffer run, ByteBuffer others) {
        for (int at = 0, from = 0; at < bytes.length; at += channels, from += otherChannels) {
            read(run, at, channels, pixel);
            read(others, from, otherChannels, other);
            mixPixel();
            for (int c = 0; c < channels; c++) {
                samples.put(run, at + c, pixel[c]);
            }
        }
    }

    private static byte[] blackenHidden(byte[] rgba) {
        for (int at = 0; at < rgba.length; at += 4) {
            if (rgba[at + 3] == 0) {
                Arrays.fill(rgba, at, at + 3, (byte) 0);
            }
        }
        return rgba;
    }

    private static void lookUpSamples(byte[] own, byte[] others, byte[] table) {
        for (int i = 0; i < own.length; i++) {
            own[i] = table[((own[i] & 0xFF) << 8) | (others[i] & 0xFF)];
        }
    }

    private void lookUpPixels(byte[] own, byte[] others, byte[] table) {
        for (int at = 0, from = 0; at < own.length; at += channels, from += otherChannels) {
            int weight = (otherChannels > colors ? others[from + 3] & 0xFF : 255) * 257;
            for (int c = 0; c < 3; c++) {
                int value = own[at + c] & 0xFF;
                own[at + c] = Fade.between(value, table[(value << 8) | (others[from + c] & 0xFF)] & 0xFF, weight);
            }
        }
    }

    /** Alpha goes last, whatever the colours are. */
    private void read(ByteBuffer run, int at, int count, double[] into) {
        into[3] = samples.white;
        for (int c = 0; c < count; c++) {
            into[c] = samples.get(run, at + c);
        }
    }

    private void mixPixel() {
        double strength = Fade.share(other[3] / samples.white);
        boolean hidden = !(pixel[3] > 0);
        switch (mode) {
            case MASK -> mask(strength);
            case SRC_COPY, SRC_BLEND -> {
                if (hidden) {
                    System.arraycopy(other, 0, pixel, 0, 4);
                } else if (mode == Mode.SRC_BLEND) {
                    moveColors(other, strength * nearnessToBackground());
                }
            }
            case DST_COPY -> {
                moveColors(other, Math.ceil(strength));
                pixel[3] = mixesAlpha && strength > 0 ? other[3] : pixel[3];
            }
            case SCREEN -> {
                moveColors(other, strength);
                pixel[3] *= mixesAlpha ? strength : 1;
            }
            default -> {
                for (int c = 0; c < colors; c++) {
                    pixel[c] = mixesAlpha
                            ? combine(hidden ? 0 : pixel[c], strength > 0 ? other[c] : 0)
                            : Fade.between(pixel[c], held(combine(pixel[c], other[c])), strength);
                }
                pixel[3] =
                        mixesAlpha ? Fade.share(combine(pixel[3], other[3]) / samples.white) * samples.white : pixel[3];
            }
        }
    }

    private void mask(double strength) {
        for (int c = 0; c < colors; c++) {
            if (!(other[c] <= samples.black)) {
                return;
            }
        }
        if (mixesAlpha) {
            pixel[3] *= 1 - strength;
        } else {
            moveColors(background, strength);
        }
    }

    private double nearnessToBackground() {
        double distance = 0;
        for (int c = 0; c < colors; c++) {
            distance += Math.abs(pixel[c] - background[c]);
        }
        return Fade.share(1 - distance * 255 / ((samples.white - samples.black) * colors * FRINGE));
    }

    private void moveColors(double[] to, double weight) {
        for (int c = 0; c < colors; c++) {
            pixel[c] = Fade.between(pixel[c], to[c], weight);
        }
    }

    private double held(double value) {
        return samples.isLinear()
                ? value
                : value < samples.black ? samples.black : value > samples.white ? samples.white : value;
    }

    private double combine(double a, double b) {
        return switch (mode) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case AVERAGE -> (a + b) / 2;
            case AND -> ofBits(bits(a) & bits(b));
            case OR -> ofBits(bits(a) | bits(b));
            case XOR -> ofBits(bits(a) ^ bits(b));
            case MASK, SRC_COPY, SRC_BLEND -> a;
            case DST_COPY, SCREEN -> b;
        };
    }

    private long bits(double value) {
        return samples.isLinear() ? Math.round(Fade.share(value) * FLOAT_AS_BITS) : (long) value;
    }

    private double ofBits(long bits) {
        return samples.isLinear() ? bits / FLOAT_AS_BITS : (double) bits;
    }
}
