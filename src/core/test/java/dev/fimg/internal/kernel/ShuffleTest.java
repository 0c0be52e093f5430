package dev.fimg.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShuffleTest {
    @Test
    void everyBackendPicksTheSameBytesAndStaysInsideTheRow() {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            byte[] opaque = new byte[1 << random.nextInt(3)];
            random.nextBytes(opaque);
            int size = opaque.length;
            int channels = 1 + random.nextInt(4);
            int[] picks =
                    random.ints(1 + random.nextInt(4), Shuffle.OPAQUE, channels).toArray();
            int count = 1 + random.nextInt(70);
            byte[] source = new byte[count * channels * size];
            random.nextBytes(source);
            byte[] expected = new byte[count * picks.length * size + 16];
            for (int i = 0; i < expected.length - 16; i++) {
                int pick = picks[i / size % picks.length];
                expected[i] = pick < 0
                        ? opaque[i % size]
                        : source[(i / size / picks.length * channels + pick) * size + i % size];
            }
            for (Backend backend : Backend.available()) {
                ByteBuffer target = ByteBuffer.allocateDirect(expected.length);
                new Shuffle(channels, picks, opaque)
                        .run(
                                ByteBuffer.allocateDirect(source.length).put(0, source),
                                target.slice(0, expected.length - 16),
                                backend);
                assertThat(target).as("%s, trial %d", backend, trial).isEqualTo(ByteBuffer.wrap(expected));
            }
        }
    }
}
