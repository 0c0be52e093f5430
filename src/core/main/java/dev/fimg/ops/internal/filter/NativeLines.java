package dev.fimg.ops.internal.filter;

import static dev.fimg.internal.kernel.FilterKernel.*;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.FilterKernel;
import dev.fimg.internal.kernel.Plane;

/** Lines of floats for 8-bit sources, worked by the vector kernels. */
final class NativeLines extends Lines {
    private static final int ALIGNMENT = 64;

    private final int simd;
    private final int alpha;
    private Pointer memory = new Pointer(0);

    NativeLines(Raster source, Raster target, int boxSize, Backend backend) {
        super(source, target, boxSize);
        simd = FilterKernel.simd(backend);
        alpha = target.type().hasAlpha() ? 1 : 0;
    }

    @Override
    Ring.Maker rowBlender(double[] weights, int size) {
        if (alpha != 0) {
            return super.rowBlender(weights, size);
        }
        float[] singles = singles(weights);
        Plane plane = source.plane();
        return (line, top) -> load(
                line,
                size,
                (start, x, pixels) -> fimg_filter_blend_rows(
                        simd,
                        plane.address(x, 0),
                        plane.stride(),
                        top,
                        height() - 1,
                        memory,
                        start,
                        pixels * channels,
                        singles,
                        singles.length));
    }

    @Override
    void withMemory(int samples, Runnable work) {
        try (Memory block = new Memory((long) samples * Float.BYTES + ALIGNMENT)) {
            block.clear();
            memory = block.align(ALIGNMENT);
            work.run();
        }
    }

    @Override
    void read(int line, int x, int y, int pixels) {
        Pointer in = source.plane().address(x, y);
        if (takesLuma()) {
            fimg_filter_load_luma(simd, in, memory, line, pixels, source.type().channels(), source.position(0));
        } else {
            fimg_filter_load(simd, in, memory, line, pixels * channels, alpha);
        }
    }

    @Override
    void repeat(int pixel, int to, int times) {
        if (times > 0) {
            fimg_filter_repeat(memory, pixel, to, times, channels);
        }
    }

    @Override
    void blend(int[] targets, int[] starts, double[] weights, int margin) {
        fimg_filter_blend(
                simd,
                memory,
                targets,
                targets.length,
                samples() + margin * channels,
                starts,
                singles(weights),
                starts.length / targets.length);
    }

    @Override
    void sumWindows(int line, int from, int size) {
        fimg_filter_sum_windows(memory, line, from, pixels(), size, channels);
    }

    @Override
    void hypot(int line, int other) {
        fimg_filter_hypot(memory, line, other, samples());
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The kinds stand in the order of the C enum.
    void store(int line, int y, Finish finish) {
        Pointer out = target.plane().address(left(), y);
        if (target.type() == PixelType.FLOAT) {
            // Only a signed gradient has this type, and it needs no finish.
            long bytes = (long) samples() * Float.BYTES;
            out.getByteBuffer(0, bytes).put(memory.getByteBuffer((long) line * Float.BYTES, bytes));
        } else {
            Pointer own = source.plane().address(left(), y);
            fimg_filter_store(
                    simd,
                    finish.kind().ordinal(),
                    memory,
                    line,
                    own,
                    out,
                    samples(),
                    alpha,
                    finish.level(),
                    finish.amount());
        }
    }

    private static float[] singles(double[] weights) {
        float[] singles = new float[weights.length];
        for (int i = 0; i < singles.length; i++) {
            singles[i] = (float) weights[i];
        }
        return singles;
    }
}
