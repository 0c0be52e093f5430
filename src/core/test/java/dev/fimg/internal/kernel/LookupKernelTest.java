package dev.fimg.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookupKernelTest {
    private static final int HEIGHT = 3;

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4})
    void everyBackendLooksUpTheSameBytes(int channels) {
        byte[] tables = new byte[channels * 256];
        random.nextBytes(tables);
        assertTwins(channels, backend -> (from, to) -> LookupKernel.byChannel(from, to, tables, backend));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void everyBackendGivesTheSameBytesByLuma(int channels) {
        int[] weights = {4_732, 46_871, 13_933};
        int[] terms = IntStream.range(0, 1024)
                .map(i -> random.nextInt(-LookupKernel.ONE, 2 * LookupKernel.ONE) * (i % 4 == 3 ? 1 : 128))
                .toArray();
        assertTwins(channels, backend -> (from, to) -> LookupKernel.byLuma(from, to, weights, terms, backend));
    }

    /** The bytes between the target's rows are compared too, as no kernel may touch them. */
    private void assertTwins(int channels, Function<Backend, BiConsumer<Plane, Plane>> kernel) {
        for (int width : new int[] {1, 2, 5, 15, 16, 17, 21, 22, 63, 64, 65, 255, 256, 257, 777}) {
            int pitch = width * channels + 5;
            byte[] noise = new byte[pitch * HEIGHT - 5];
            random.nextBytes(noise);
            List<byte[]> results = new ArrayList<>();
            for (Backend backend : Backend.available()) {
                try (Memory from = new Memory(noise.length);
                        Memory to = new Memory(noise.length)) {
                    from.write(0, noise, 0, noise.length);
                    to.clear();
                    kernel.apply(backend)
                            .accept(
                                    new Plane(from, pitch, width, HEIGHT, channels * 8),
                                    new Plane(to, pitch, width, HEIGHT, channels * 8));
                    results.add(to.getByteArray(0, noise.length));
                }
                assertThat(results.get(results.size() - 1))
                        .as("%s, %d wide", backend, width)
                        .isEqualTo(results.get(0));
            }
        }
    }
}
