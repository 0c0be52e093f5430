package dev.fimg.ops.internal.filter;

import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Lines of doubles, for any depth. On 8-bit sources it rounds each step to a float, and so is the twin of filter.c. */
final class JavaLines extends Lines {
    private final SampleType from;
    private final SampleType to;
    private final double range;
    private final boolean single;
    private double[] memory = {};

    JavaLines(Raster source, Raster target, int boxSize) {
        super(source, target, boxSize);
        from = SampleType.of(source.type());
        to = SampleType.of(target.type());
        range = from.white - from.black;
        single = from == SampleType.UINT8;
    }

    @Override
    void withMemory(int samples, Runnable work) {
        memory = new double[samples];
        work.run();
    }

    @Override
    void read(int line, int x, int y, int pixels) {
        ByteBuffer row = source.plane().row(y);
        if (takesLuma()) {
            for (int i = 0; i < pixels; i++) {
                memory[line + i] = rounded(luma(row, (x + i) * source.type().channels()));
            }
            return;
        }
        for (int i = 0; i < pixels * channels; i++) {
            memory[line + i] = from.get(row, x * channels + i) - from.black;
        }
        for (int at = line; source.type().hasAlpha() && at < line + pixels * 4; at += 4) {
            double alpha = memory[at + 3];
            for (int i = at; i < at + 3; i++) {
                memory[i] = alpha == 0 ? 0 : rounded(memory[i] * alpha / range);
            }
            memory[at + 3] = rounded((range - alpha) / range);
        }
    }

    private double luma(ByteBuffer row, int at) {
        int red = source.position(0);
        double grey =
                (2126 * from.get(row, at + red) + 7152 * from.get(row, at + 1) + 722 * from.get(row, at + 2 - red))
                        / 10000;
        double alpha = source.type().hasAlpha() ? from.get(row, at + 3) : range;
        return alpha == 0 ? range : grey * (alpha / range) + (range - alpha);
    }

    @Override
    void repeat(int pixel, int start, int times) {
        for (int x = 0; x < times; x++) {
            System.arraycopy(memory, pixel, memory, start + x * channels, channels);
        }
    }

    @Override
    void blend(int[] targets, int[] starts, double[] weights, int margin) {
        int taps = starts.length / targets.length;
        for (int i = 0; i < targets.length; i++) {
            blendOne(
                    targets[i],
                    targets[i] + samples() + margin * channels,
                    Arrays.copyOfRange(starts, i * taps, (i + 1) * taps),
                    Arrays.copyOfRange(weights, i * taps, (i + 1) * taps));
        }
    }

    private void blendOne(int line, int end, int[] starts, double[] weights) {
        double[] all = memory;

        int tap = 0;
        if (starts.length == 0 || starts[0] != line) {
            Arrays.fill(all, line, end, 0);
        } else {
            tap++;
        }
        for (; !single && tap + 4 <= starts.length; tap += 4) {
            addFour(line, end, starts, weights, tap);
        }
        for (; tap < starts.length; tap++) {
            int shift = starts[tap] - line;
            double weight = rounded(weights[tap]);
            for (int i = line; i < end; i++) {
                all[i] = rounded(all[i] + rounded(weight * all[i + shift]));
            }
        }
    }

    /** Several taps to a pass take half the time. */
    private void addFour(int line, int end, int[] starts, double[] weights, int tap) {
        double[] all = memory;
        int a = starts[tap] - line;
        int b = starts[tap + 1] - line;
        int c = starts[tap + 2] - line;
        int d = starts[tap + 3] - line;
        double wa = weights[tap];
        double wb = weights[tap + 1];
        double wc = weights[tap + 2];
        double wd = weights[tap + 3];
        for (int i = line; i < end; i++) {
            all[i] += wa * all[i + a] + wb * all[i + b] + wc * all[i + c] + wd * all[i + d];
        }
    }

    @Override
    void sumWindows(int line, int in, int size) {
        int pixels = pixels();
        for (int channel = 0; channel < channels; channel++) {
            for (int start = 0; start < pixels; start += size) {
                double tail = 0;
                for (int x = start + size - 1; x >= start; x--) {
                    tail = rounded(tail + memory[in + x * channels + channel]);
                    if (x < pixels) {
                        memory[line + x * channels + channel] = tail;
                    }
                }
                double head = 0;
                for (int x = start + 1; x < start + size && x < pixels; x++) {
                    head = rounded(head + memory[in + (x + size - 1) * channels + channel]);
                    int at = line + x * channels + channel;
                    memory[at] = rounded(memory[at] + head);
                }
            }
        }
    }

    @Override
    void hypot(int line, int other) {
        int samples = samples();
        for (int i = 0; i < samples; i++) {
            double x = memory[line + i];
            double y = memory[other + i];
            memory[line + i] = rounded(Math.sqrt(rounded(rounded(x * x) + rounded(y * y))));
        }
    }

    @Override
    void store(int line, int y, Finish finish) {
        ByteBuffer in = source.plane().row(y);
        ByteBuffer out = target.plane().row(y);
        boolean alpha = target.type().hasAlpha();
        boolean average = finish.kind() == Finish.Kind.AVERAGE;
        boolean needsOwn = !average && (alpha || finish.kind() == Finish.Kind.SHARPEN);
        int first = left() * channels;
        int samples = samples();
        for (int i = 0; i < samples; i++) {
            double own = needsOwn ? from.get(in, first + i) - from.black : 0;
            double clear = alpha ? memory[line + (i | 3)] : 0;
            double value;
            if (alpha && i % 4 == 3) {
                value = !average ? own : 1 - clear < Finish.LEAST_OPACITY ? 0 : (1 - clear) * range;
            } else {
                value = finish.of(memory[line + i], own, clear);
            }
            to.put(out, first + i, value + to.black);
        }
    }

    private double rounded(double value) {
        return single ? (float) value : value;
    }
}
