package dev.fimg.internal.kernel;

import com.sun.jna.Pointer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Resamples 8-bit samples. The Java twin follows resize_plain.c step for step; resize.h explains the arithmetic. */
public final class ResizeKernel {
    private static final int EXTRA_BITS = 6;
    private static final int VERTICAL_SHIFT = Taps.WEIGHT_BITS - EXTRA_BITS;
    private static final int HORIZONTAL_SHIFT = Taps.WEIGHT_BITS + EXTRA_BITS;
    private static final int PREMULTIPLIED_SHIFT = Taps.WEIGHT_BITS + 1;
    private static final float ALPHA_SCALE = 4.0f / (255.0f * (1 << Taps.WEIGHT_BITS));

    private final Plane target;
    private final boolean alpha;
    private final int channels;
    private final Taps columns;
    private final Taps rows;
    private final short[] columnWeights;
    private final short[] rowWeights;

    /** The source and the target have 1, 3 or 4 channels; with {@code alpha} the last of four is opacity. */
    public ResizeKernel(Plane target, boolean alpha, Taps columns, Taps rows) {

        this.target = target;
        this.alpha = alpha;
        this.columns = columns;
        this.rows = rows;
        channels = target.bitsPerPixel() / 8;
        columnWeights = columns.fixedPoint();
        rowWeights = rows.fixedPoint();
    }

    public void run(Plane source, Backend backend) {
        if (backend == Backend.JAVA) {
            runInJava(source);
        } else if (!runInC(backend, null, source.address(0, 0), source.stride(), source.height())) {
            throw new OutOfMemoryError("no native memory for a row of " + source.width() + " pixels");
        }
    }

    /** Takes the rows from a native decoder as they come, so the source is never whole. False if the decoder fails. */
    public boolean run(Pointer rowReader, Pointer decoder, int sourceWidth, int sourceHeight) {
        return runInC(Backend.best(), rowReader, decoder, (long) sourceWidth * channels, sourceHeight);
    }

    private boolean runInC(Backend backend, @Nullable Pointer rowReader, Pointer source, long stride, int height) {
        return NativeKernels.fimg_resize(
                        backend.simd(),
                        channels,
                        alpha ? 1 : 0,
                        rowReader,
                        source,
                        stride,
                        height,
                        target.address(0, 0),
                        target.stride(),
                        columns.size(),
                        columns.firsts(),
                        columnWeights,
                        columns.count(),
                        rows.size(),
                        rows.firsts(),
                        rowWeights,
                        rows.count())
                != 0;
    }

    private void runInJava(Plane source) {
        byte[] samples = new byte[source.width() * channels];
        int[] middle = new int[samples.length];
        byte[] out = new byte[target.width() * channels];
        for (int y = 0; y < target.height(); y++) {
            blendRows(source, y, samples, middle);
            for (int x = 0; x < target.width(); x++) {
                blendColumns(middle, x, out);
            }
            target.row(y).put(0, out);
        }
    }

    private void blendRows(Plane source, int y, byte[] samples, int[] middle) {
        Arrays.fill(middle, 0);
        for (int tap = 0; tap < rows.count(); tap++) {
            int weight = rowWeights[y * rows.pitch() + tap];
            source.row(rows.first(y) + tap).get(0, samples);
            if (alpha) {
                for (int i = 0; i < samples.length; i++) {
                    int factor = (i & 3) == 3 ? 255 : samples[i | 3] & 0xFF;
                    middle[i] += (((samples[i] & 0xFF) * factor + 1) >> 1) * weight;
                }
            } else {
                for (int i = 0; i < samples.length; i++) {
                    middle[i] += (samples[i] & 0xFF) * weight;
                }
            }
        }
        int shift = alpha ? PREMULTIPLIED_SHIFT : VERTICAL_SHIFT;
        for (int i = 0; i < middle.length; i++) {
            middle[i] = Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, roundShift(middle[i], shift)));
        }
    }

    private void blendColumns(int[] middle, int x, byte[] out) {
        if (!alpha) {
            for (int channel = 0; channel < channels; channel++) {
                int value = roundShift(blend(middle, x, channel), HORIZONTAL_SHIFT);
                out[x * channels + channel] = (byte) Math.max(0, Math.min(255, value));
            }
            return;
        }
        float opacity = (float) blend(middle, x, 3);
        float scale = opacity > 0 ? 255.0f / opacity : 0.0f;
        for (int channel = 0; channel < 3; channel++) {
            out[x * 4 + channel] = roundToByte((float) blend(middle, x, channel) * scale);
        }
        out[x * 4 + 3] = roundToByte(opacity * ALPHA_SCALE);
    }

    private int blend(int[] middle, int x, int channel) {
        int sample = columns.first(x) * channels + channel;
        int weight = x * columns.pitch();
        int sum = 0;
        for (int tap = 0; tap < columns.count(); tap++) {
            sum += middle[sample + tap * channels] * columnWeights[weight + tap];
        }
        return sum;
    }

    private static int roundShift(int sum, int shift) {
        return (sum + (1 << (shift - 1))) >> shift;
    }

    private static byte roundToByte(float value) {
        return (byte) (value < 0 ? 0 : value > 255 ? 255 : (int) (value + 0.5f));
    }
}
