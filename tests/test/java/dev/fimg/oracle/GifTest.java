package dev.fimg.oracle;

import static dev.fimg.oracle.Animations.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.ImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GifTest {
    @TempDir
    Path folder;

    @Test
    void disposalsInterlacingAndOffsetsPlayAsInImageMagick() throws IOException {
        Path file = folder.resolve("a.gif");
        Program magick = Magick.convert("-size", "17x13");
        List<String> disposals =
                List.of("previous", "none", "background", "previous", "previous", "none", "background", "none");
        for (int i = 0; i < disposals.size(); i++) {
            magick.with(
                            "(",
                            "-seed",
                            i,
                            "plasma:",
                            "-alpha",
                            "set",
                            "-channel",
                            "A",
                            "-fx",
                            "(i+j+" + i + ")%3>0",
                            "+channel")
                    .with("-set", "dispose", disposals.get(i), "-set", "page", "40x30+" + i * 3 + "+" + i * 2, ")");
        }
        magick.with("-interlace", "GIF", file).succeed();
        assertSameFrames(play(Files.readAllBytes(file)), magick(file, 40, 30, disposals.size()), 0);
    }

    @Test
    void aStillKeepsItsIndicesThroughManyFullTables() throws IOException {
        for (int colors : new int[] {2, 3, 5, 16, 200, 256}) {
            Random random = new Random(colors);
            try (Bitmap source = Bitmap.allocate(301, 200, PixelType.INDEXED8)) {
                source.setPalette(Palette.of(
                        random.ints(colors).map(rgb -> rgb | Colors.BLACK).toArray()));
                for (int i = 0; i < 301 * 200; i++) {
                    source.setSample(i % 301, i / 301, 0, random.nextInt(colors));
                }
                byte[] file = Fimg.encode(source, GIF);
                assertThat(Picture.of(ImageIO.read(new ByteArrayInputStream(file))))
                        .isEqualTo(Picture.of(source));
                try (Bitmap loaded = Fimg.load(new ByteArrayInputStream(file))) {
                    assertThat(loaded.type()).isEqualTo(PixelType.INDEXED8);
                    assertThat(Arrays.equals(Samples.samples(loaded), Samples.samples(source)))
                            .isTrue();
                    assertThat(loaded.metadata().frameDelay()).isEmpty();
                }
            }
        }
    }

    @Test
    void framesOfExactly256ColoursStayExact() throws IOException {
        List<Picture> frames = IntStream.range(0, 3)
                .mapToObj(i -> Picture.of(32, 16, (x, y) -> 0xFF000000 | (y * 16 + x / 2 + x % 2 * i) % 256))
                .toList();
        assertSameFrames(play(write(frames, GIF, 0)), frames, 0);
    }

    @Test
    void theFirstFrameEnlargesTheScreenAndLaterOnesAreClipped() throws IOException {
        List<Picture> frames =
                List.of(Picture.of(8, 8, (x, y) -> Colors.BLACK), Picture.of(8, 8, (x, y) -> Colors.WHITE));
        byte[] file = write(frames, GIF, 0);
        file[6] = 0;
        file[8] = 3;
        file[new String(file, ISO_8859_1).lastIndexOf(",\0\0\0\0\b\0\b") + 1] = 5;
        assertSameFrames(
                play(file), List.of(frames.get(0), Picture.of(8, 8, (x, y) -> x < 5 ? Colors.BLACK : Colors.WHITE)), 0);
    }

    @Test
    void roundedDelaysKeepTheTotal() throws IOException {
        Path file = folder.resolve("a.gif");
        try (Bitmap frame = Samples.picture(4, 4, PixelType.RGB8)) {
            frame.metadata().setFrameDelay(Duration.ofMillis(25));
            Fimg.savePages(Sink.of(file), GIF, writer -> {
                for (int i = 0; i < 4; i++) {
                    writer.add(frame);
                }
            });
        }
        assertThat(Magick.convert(file, "-format", "%T ", "info:").succeed().out())
                .isEqualTo("3 2 3 2 ");
    }

    @Test
    void aCommentSurvives() throws IOException {
        Path file = folder.resolve("a.gif");
        String comment = "word ".repeat(80) + "end";
        Magick.convert("rose:", "-set", "comment", comment, file).succeed();
        try (Bitmap bitmap = Fimg.load(file)) {
            Fimg.save(bitmap, file);
        }
        assertThat(Magick.convert(file, "-format", "%c", "info:").succeed().out())
                .isEqualTo(comment);
    }

    @Test
    void quantizingIsAsGoodAsImageMagicks() throws IOException {
        Path file = folder.resolve("a.png");
        try (Bitmap photo = Fimg.load(Corpus.photos().get(0));
                Bitmap small = photo.apply(Resize.fit(300, 300))) {
            Fimg.save(small, file, Encoding.png().withMetadata(false));
        }
        try (Bitmap bitmap = Fimg.load(file)) {
            Picture source = Picture.of(bitmap);
            assertThat(play(Fimg.encode(bitmap, GIF)).get(0).psnr(source))
                    .isGreaterThan(Magick.read(file, "+dither", "-colors", 256).psnr(source));
        }
    }

    @Test
    void mutatedFilesGivePicturesOrClearErrors() throws IOException {
        byte[] whole = write(scribbles(5, 0, 0xFFFFFF00), GIF, 2);
        LoadOptions options =
                LoadOptions.defaults().withLimits(Limits.defaults().withMaxPixels(100_000));
        Random random = new Random(4);
        for (int round = 0; round < 600; round++) {
            byte[] file = whole.clone();
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            try (Pages pages = Fimg.pages(Source.of(file), options.withLenient(round % 2 == 0))) {
                pages.read(pages.count() - 1).close();
            } catch (ImageException refused) {
                assertThat(refused).hasMessageNotContaining("its structure is impossible");
            }
        }
    }
}
