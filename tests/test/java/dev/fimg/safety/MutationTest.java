package dev.fimg.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.fimg.batch.Recipe;
import dev.fimg.batch.Sandbox;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.Limits;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests our containment, not the decoders. The property fimg.mutations asks for more than CI's share. */
class MutationTest {
    @Test
    void theCallerAlwaysGetsAResultOrAnException(@TempDir Path folder) throws IOException {
        List<Map.Entry<Format, byte[]>> files =
                List.copyOf(Specimens.of(45, 37, folder).entrySet());
        assertThat(files).hasSizeGreaterThan(25);
        Limits limits = Limits.defaults().withMaxPixels(4_000_000).withMaxTotalPixels(16_000_000);
        Map<String, Integer> outcomes = new ConcurrentHashMap<>();
        try (Sandbox sandbox = Sandbox.start().withTimeout(Duration.ofSeconds(20))) {
            IntStream.range(0, Integer.getInteger("fimg.mutations", 500))
                    .parallel()
                    .forEach(seed -> {
                        Map.Entry<Format, byte[]> file = files.get(seed % files.size());
                        Recipe recipe = Recipe.of(Resize.fit(20, 20))
                                .from(Specimens.hint(file.getKey())
                                        .withLimits(limits)
                                        .withLenient(seed % 7 == 0))
                                .to(Encoding.png());
                        Throwable thrown = catchThrowable(() -> sandbox.run(
                                recipe,
                                Source.of(mutated(file.getValue(), seed)).named("mutant"),
                                Sink.of(OutputStream.nullOutputStream())));
                        if (thrown != null) {
                            assertThat(thrown)
                                    .as("%s, seed %d", file.getKey(), seed)
                                    .isInstanceOf(ImageException.class)
                                    .hasMessageStartingWith("mutant: ");
                        }
                        String text = String.valueOf(thrown);
                        outcomes.merge(
                                thrown == null
                                        ? "converted"
                                        : text.contains("crashed")
                                                ? "crashed"
                                                : text.contains("--timeout") ? "timed out" : "refused",
                                1,
                                Integer::sum);
                    });
        }
        System.out.println("mutants of " + files.stream().map(Map.Entry::getKey).toList() + ": " + outcomes);
        assertThat(outcomes).containsKeys("converted", "refused");
    }

    private static byte[] mutated(byte[] file, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] mutant = file.clone();
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            mutant[random.nextInt(random.nextBoolean() ? Math.min(200, file.length) : file.length)] =
                    (byte) random.nextInt(256);
        }
        return mutant;
    }
}
