package dev.fimg.oracle;

import static dev.fimg.capi.FreeImage.FIF_JPEG;
import static dev.fimg.capi.FreeImage.FreeImage_Load;
import static dev.fimg.capi.FreeImage.FreeImage_Unload;
import static dev.fimg.capi.FreeImage.JPEG_ACCURATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our JPEG decoding must give FreeImage's pixels exactly. */
class FastJpegTest {
    @TempDir
    Path folder;

    private static void assertSame(Path file) throws IOException {
        try (Bitmap plain = Bitmap.adopt(FreeImage_Load(FIF_JPEG, file.toString(), JPEG_ACCURATE));
                Bitmap ours = Fimg.load(
                        file, LoadOptions.defaults().withAutoOrient(false).withLenient(true))) {
            assertThat(Arrays.equals(CorpusStreamTest.samples(ours), CorpusStreamTest.samples(plain)))
                    .as("%s", file)
                    .isTrue();
        }
    }

    @Test
    void photos() throws IOException {
        for (Path photo : Corpus.photos()) {
            assertSame(photo);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1x1", "2x1", "1x2", "2x2", "4x1"})
    void everySamplingAtBothEndsOfQuality(String sampling) throws IOException {
        Path source = folder.resolve("noise.ppm");
        try (Bitmap noise = Samples.noise(251, 133, PixelType.RGB8, 1)) {
            Fimg.save(noise, source);
        }
        for (int quality : new int[] {3, 100}) {
            for (String restart : List.of("0", "1B", "7B", "1")) {
                Path file = folder.resolve("a.jpg");
                Program.of(
                                "cjpeg",
                                "-quality",
                                quality,
                                "-sample",
                                sampling,
                                "-restart",
                                restart,
                                "-optimize",
                                "-outfile",
                                file,
                                source)
                        .succeed();
                assertSame(file);
            }
        }
    }

    @Test
    void damagedScans() throws IOException {
        byte[] whole = Samples.file(200, 200, Format.JPEG);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            byte[] damaged = whole.clone();
            damaged[700 + random.nextInt(whole.length - 702)] = (byte) random.nextInt(255);
            Path file = Files.write(folder.resolve("a.jpg"), damaged);
            FIBITMAP plain = FreeImage_Load(FIF_JPEG, file.toString(), JPEG_ACCURATE);
            FreeImage_Unload(plain);
            if (plain != null) {
                assertSame(file);
            }
        }
    }

    @Test
    void resizingWhileDecodingGivesWhatResizingAfterwardsGives() throws IOException {
        try (Bitmap noise = Samples.noise(300, 900, PixelType.RGB8, 2)) {
            byte[] file = Fimg.encode(noise, Encoding.jpeg());
            try (Bitmap whole = Fimg.load(file)) {
                for (Resize resize : List.of(
                        Resize.exact(200, 7), Resize.cover(290, 10), Resize.exact(9, 2000), Resize.scale(0.4))) {
                    assertThat(Picture.take(
                                    Fimg.load(file, LoadOptions.defaults().withResize(resize))))
                            .isEqualTo(Picture.take(whole.apply(resize)));
                }
            }
        }
    }
}
