package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.testing.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorpusStreamTest {
    @Test
    void aTricklingStreamGivesWhatThePathGives() throws IOException {
        int loaded = 0;
        for (Path file : Corpus.files()) {
            Bitmap fromPath;
            try {
                fromPath = Fimg.load(file);
            } catch (ImageException refused) {
                continue;
            }
            Format format = Fimg.info(file).format();
            boolean hasSignature = !List.of(Format.WBMP, Format.PICT, Format.G3).contains(format);
            LoadOptions options = hasSignature
                    ? LoadOptions.defaults()
                    : LoadOptions.defaults().withFormatHint(format);
            try (fromPath;
                    Bitmap fromStream = Fimg.load(Streams.trickle(Files.readAllBytes(file)), options)) {
                assertThat(fromStream).as("%s", file).hasToString(fromPath.toString());
                assertThat(Arrays.equals(samples(fromStream), samples(fromPath)))
                        .as("%s", file)
                        .isTrue();
            }
            loaded++;
        }
        assertThat(loaded).isGreaterThan(280);
    }

    static byte[] samples(Bitmap bitmap) {
        byte[] samples = new byte[bitmap.width() * bitmap.height() * 4];
        bitmap.readRows(0, bitmap.height(), ChannelOrder.RGBA, samples);
        return samples;
    }
}
