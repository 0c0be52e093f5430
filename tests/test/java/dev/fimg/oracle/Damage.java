package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.ImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.io.Source;
import dev.fimg.testing.Picture;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** What a reader must do with a file that was cut or changed. */
final class Damage {
    private static final int CUTS = 23;

    private Damage() {}

    static Picture load(byte[] file) throws IOException {
        return Picture.take(Fimg.load(Source.of(file)));
    }

    /** Each cut gives an error, or the whole picture. */
    static void assertCutsAreNoticed(byte[] file) throws IOException {
        Picture whole = load(file);
        for (int length : IntStream.concat(
                        IntStream.range(1, CUTS).map(i -> (int) ((long) file.length * i / CUTS)),
                        IntStream.of(20, file.length - 9, file.length - 1))
                .toArray()) {
            try {
                assertThat(load(Arrays.copyOf(file, length)).maxDifference(whole))
                        .as("cut at %d of %d", length, file.length)
                        .isZero();
            } catch (ImageException refused) {
                assertThat(refused).hasMessageContaining(";");
            }
        }
    }

    /** Only for what Java parses: the header alone, unless the pixels are ours too. */
    static void assertMutationsAreContained(byte[] file, boolean withPixels) throws IOException {
        Random random = new Random(file.length);
        LoadOptions small = LoadOptions.defaults().withLimits(Limits.defaults().withMaxPixels(100_000));
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            byte[] changed = file.clone();
            changed[4 + random.nextInt(Math.min(file.length - 4, i % 2 == 0 ? 120 : 2000))] = (byte) random.nextInt();
            try {
                if (withPixels) {
                    Fimg.load(Source.of(changed), small).close();
                } else {
                    Fimg.info(Source.of(changed));
                }
            } catch (ImageException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }
}
