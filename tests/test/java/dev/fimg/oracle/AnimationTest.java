package dev.fimg.oracle;

import static dev.fimg.oracle.Animations.*;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Diagnostics;
import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.ImageInfo;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What GIF and WebP have in common. */
class AnimationTest {
    @TempDir
    Path folder;

    static List<Encoding> exactEncodings() {
        return List.of(GIF, LOSSLESS);
    }

    static List<Path> corpus() throws IOException {
        return Corpus.files().stream()
                .filter(file ->
                        file.getParent().endsWith("gif") || file.getParent().endsWith("webp"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("corpus")
    void realAnimationsPlayAsInOtherReaders(Path file) throws IOException {
        try (Pages pages = Fimg.pages(file)) {
            if (pages.count() > 1) {
                ImageInfo info = pages.info(0);
                // libvips, unlike browsers, clears an opaque GIF frame to the background colour.
                List<Picture> expected = pages.format().equals(Format.GIF)
                        ? magick(file, info.width(), info.height(), pages.count())
                        : vips(file, info.width(), info.height(), pages.count(), folder);
                for (int page : List.of(1, pages.count() / 2, pages.count() - 1)) {
                    assertThat(Picture.take(pages.read(page)).maxDifference(expected.get(page)))
                            .as("frame %d", page)
                            .isLessThanOrEqualTo(3);
                }
            }
            assertThat(pages.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("corpus")
    void realFilesThatAreCutAreRefused(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int tenth = 1; tenth < 10; tenth++) {
            assertCutIsNoticed(whole, whole.length * tenth / 10);
        }
    }

    @ParameterizedTest
    @MethodSource("exactEncodings")
    void everyCutIsNoticed(Encoding encoding) throws IOException {
        byte[] whole = write(scribbles(4, 0, 0xFFFFFF00), encoding, 0);
        for (int length = 0; length < whole.length - 1; length++) {
            assertCutIsNoticed(whole, length);
        }
    }

    /** A GIF that is cut between two frames is like one whose writer left out the trailer, and gives a warning. */
    private static void assertCutIsNoticed(byte[] whole, int length) throws IOException {
        try (Pages pages = Fimg.pages(Source.of(Arrays.copyOf(whole, length)))) {
            pages.read(0).close();
            assertThat(pages.warnings())
                    .as("cut at %d", length)
                    .singleElement()
                    .asString()
                    .contains("no end mark");
        } catch (ImageException refused) {
            assertThat(refused).hasMessageContaining(": ");
        }
    }

    @ParameterizedTest
    @MethodSource("exactEncodings")
    void transparencyComesAndGoes(Encoding encoding) throws IOException {
        List<Picture> frames =
                scribbles(40, 0, 0, 0xFFFFFF00, 0xFF00FFFF, encoding.isLossless() ? 0x8040C020 : 0xFF000000);
        byte[] bytes = write(frames, encoding, 0);
        Path file = Files.write(
                folder.resolve("a." + encoding.format().orElseThrow().extension()), bytes);
        assertSameFrames(play(bytes), frames, 0);
        assertSameFrames(vips(file, 41, 30, 40, folder), frames, encoding.isLossless() ? 2 : 0);
        if (encoding.equals(GIF)) {
            assertSameFrames(magick(file, 41, 30, 40), frames, 0);
        }
    }

    @ParameterizedTest
    @MethodSource("exactEncodings")
    void timingTravelsAndFramesComeInAnyOrder(Encoding encoding) throws IOException {
        List<Picture> frames = scribbles(6, 0, 0xFFFFFF00);
        for (int plays : new int[] {0, 1, 3}) {
            try (Pages pages = Fimg.pages(Source.of(write(frames, encoding, plays)))) {
                for (int page : new int[] {4, 4, 1, 5, 0}) {
                    try (Bitmap frame = pages.read(page)) {
                        assertThat(Picture.of(frame).maxDifference(frames.get(page)))
                                .isZero();
                        assertThat(frame.metadata().frameDelay()).contains(Duration.ofMillis(20 + 10L * page));
                        assertThat(frame.metadata().loopCount()).hasValue(plays);
                    }
                }
            }
        }
        Path file = Files.write(folder.resolve("timed"), write(frames, encoding, 3));
        assertThat(Program.of("vipsheader", "-a", file + "[n=-1]").succeed().out())
                .contains("\nloop: 3", "delay: 20 30 40 50 60 70");
    }

    @Test
    void unchangedAreasCostLittle() throws IOException {
        Picture noise = Picture.take(Samples.noise(160, 120, PixelType.RGB8, 1));
        List<Picture> frames = IntStream.range(0, 20)
                .mapToObj(i -> Picture.of(
                        160,
                        120,
                        (x, y) -> (x < 4 && y < 4) || (x > 155 && y > 115) ? 0xFF000000 | i * 12 : noise.at(x, y)))
                .toList();
        for (Encoding encoding : List.of(GIF, LOSSLESS, Encoding.webp())) {
            assertThat(write(frames, encoding, 0).length)
                    .as("%s", encoding)
                    .isLessThan(2 * write(frames.subList(0, 1), encoding, 0).length);
        }
    }

    @ParameterizedTest
    @MethodSource("exactEncodings")
    void memoryDoesNotGrowWithTheFrames(Encoding encoding) throws IOException {
        byte[] file = write(scribbles(60, 0, 0xFFFFFF00), encoding, 0);
        long before = Diagnostics.liveBitmaps();
        try (Pages pages = Fimg.pages(Source.of(file))) {
            Fimg.savePages(Sink.of(OutputStream.nullOutputStream()), encoding, writer -> {
                for (int page = 0; page < pages.count(); page++) {
                    try (Bitmap frame = pages.read(page)) {
                        writer.add(frame);
                    }
                    assertThat(Diagnostics.liveBitmaps() - before).isLessThanOrEqualTo(3);
                }
            });
        }
    }

    @ParameterizedTest
    @MethodSource("exactEncodings")
    void lenientLoadsKeepTheTopOfACutFile(Encoding encoding) throws IOException {
        Picture picture = Picture.take(Samples.noise(64, 200, PixelType.GREY8, 2));
        for (int count = 1; count <= 2; count++) {
            byte[] whole = write(Collections.nCopies(count, picture), encoding, 0);
            try (Pages pages = Fimg.pages(
                    Source.of(Arrays.copyOf(whole, whole.length / 2)),
                    LoadOptions.defaults().withLenient(true))) {
                assertThat(Picture.take(pages.read(0)).argb().subList(0, 64 * 32))
                        .isEqualTo(picture.argb().subList(0, 64 * 32));
                assertThat(pages.warnings()).singleElement().asString().contains("cut short");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("exactEncodings")
    void aHugeCanvasIsRefusedFromItsHeader(Encoding encoding) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(write(scribbles(2, 0), encoding, 0)).order(LITTLE_ENDIAN);
        file.putShort(encoding.isLossless() ? 24 : 6, (short) 60_000)
                .putShort(encoding.isLossless() ? 27 : 8, (short) 60_000);
        assertThatThrownBy(() -> play(file.array())).isInstanceOf(LimitExceededException.class);
    }
}
