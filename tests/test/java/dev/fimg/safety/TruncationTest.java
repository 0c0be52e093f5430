package dev.fimg.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.batch.Recipe;
import dev.fimg.batch.Result;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.oracle.Corpus;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TruncationTest {
    @Test
    void aCutCorpusFileIsRefusedOrRight() throws IOException {
        List<String> wrong = new ArrayList<>();
        int refused = 0;
        for (Path path : Corpus.files()) {
            byte[] file = Files.readAllBytes(path);
            Optional<byte[]> whole = pixels(path, file);
            for (int cut = 1; cut <= 10 && whole.isPresent(); cut++) {
                int length = cut == 10 ? file.length - 3 : (int) ((long) file.length * cut / 10);
                Optional<byte[]> part = pixels(path, Arrays.copyOf(file, length));
                refused += part.isEmpty() ? 1 : 0;
                if (part.isPresent() && !Arrays.equals(part.get(), whole.get())) {
                    wrong.add(path.getFileName() + " at " + length + " of " + file.length);
                }
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(refused).isGreaterThan(2500);
    }

    private static Optional<byte[]> pixels(Path name, byte[] file) throws IOException {
        try (Bitmap bitmap = Fimg.load(Source.of(file).named(name.toString()))) {
            byte[] samples = new byte[bitmap.width() * bitmap.height() * 4];
            bitmap.readRows(0, bitmap.height(), ChannelOrder.RGBA, samples);
            return Optional.of(samples);
        } catch (ImageException e) {
            assertThat(e).hasMessageStartingWith(name + ": ");
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "png", "gif", "bmp", "tga", "ppm", "pcx", "qoi"})
    void aLenientRunKeepsThePartAndWarns(String name) throws IOException {
        Format format = Formats.byName(name).orElseThrow();
        byte[] file = Samples.file(400, 400, format);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Result result = Recipe.of()
                .from(Specimens.hint(format).withLenient(true))
                .to(Encoding.png())
                .run(Source.of(Arrays.copyOf(file, file.length * 2 / 3)), Sink.of(out));
        assertThat(result.warnings()).isNotEmpty();
        Picture whole = Picture.take(Fimg.load(file, Specimens.hint(format)));
        Picture part = Picture.take(Fimg.load(out.toByteArray()));
        assertThat(IntStream.range(0, 400)
                        .filter(y -> part.at(200, y) == whole.at(200, y))
                        .count())
                .isBetween(100L, 399L);
    }
}
