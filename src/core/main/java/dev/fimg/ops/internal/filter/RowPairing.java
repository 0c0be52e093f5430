package dev.fimg.ops.internal.filter;

import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.Pairing;
import java.nio.ByteBuffer;

/** A pairing for rows of any sample type. The least and the greatest pass over a NaN. */
record RowPairing(Pairing pairing, SampleType samples, Backend backend) {
    void apply(ByteBuffer first, ByteBuffer second, ByteBuffer result) {
        int sampleSize =
                switch (samples) {
                    case UINT8 -> 1;
                    case UINT16, INT16 -> 2;
                    case UINT32, INT32, FLOAT -> 4;
                    case DOUBLE -> 8;
                };
        if (samples == SampleType.UINT8 || samples == SampleType.UINT16) {
            pairing.apply(first, second, result, sampleSize, backend);
            return;
        }
        int count = result.capacity() / sampleSize;
        for (int i = 0; i < count; i++) {
            samples.put(result, i, of(samples.get(first, i), samples.get(second, i)));
        }
    }

    private double of(double first, double second) {
        return switch (pairing) {
            case LEAST -> second < first || Double.isNaN(first) ? second : first;
            case GREATEST -> second > first || Double.isNaN(first) ? second : first;
            case LIKENESS -> samples.white - (first - second);
        };
    }
}
