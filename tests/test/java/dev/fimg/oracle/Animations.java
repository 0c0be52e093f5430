package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes and plays the animations of the GIF and WebP tests. */
final class Animations {
    static final Encoding GIF = Encoding.of(Format.GIF);
    static final Encoding LOSSLESS = Encoding.webp().withLossless(true);

    private Animations() {}

    /** Frame {@code i} lasts {@code 20 + 10 * i} ms. */
    static byte[] write(List<Picture> frames, Encoding encoding, int plays) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Fimg.savePages(Sink.of(file), encoding, writer -> {
            for (int i = 0; i < frames.size(); i++) {
                try (Bitmap frame = Samples.of(frames.get(i))) {
                    frame.metadata().setFrameDelay(Duration.ofMillis(20 + 10L * i));
                    frame.metadata().setLoopCount(plays);
                    writer.add(frame);
                }
            }
        });
        return file.toByteArray();
    }

    static List<Picture> play(byte[] file) throws IOException {
        List<Picture> frames = new ArrayList<>();
        try (Pages pages = Fimg.pages(Source.of(new ByteArrayInputStream(file)))) {
            for (int page = 0; page < pages.count(); page++) {
                frames.add(Picture.take(pages.read(page)));
            }
        }
        return frames;
    }

    static void assertSameFrames(List<Picture> seen, List<Picture> expected, double tolerance) {
        assertThat(seen).hasSameSizeAs(expected);
        for (int i = 0; i < seen.size(); i++) {
            assertThat(seen.get(i).maxDifference(expected.get(i)))
                    .as("frame %d", i)
                    .isLessThanOrEqualTo(tolerance);
        }
    }

    /** The frames as libvips composes them. */
    static List<Picture> vips(Path file, int width, int height, int frames, Path scratch) throws IOException {
        Path raw = scratch.resolve("frames.raw");
        Program.of("vips", "rawsave", file + "[n=-1]", raw).succeed();
        return split(Files.readAllBytes(raw), width, height, frames);
    }

    static List<Picture> magick(Path file, int width, int height, int frames) {
        return split(
                Magick.convert(file, "-background", "none", "-coalesce", "-depth", 8, "rgba:-")
                        .succeed()
                        .bytes(),
                width,
                height,
                frames);
    }

    private static List<Picture> split(byte[] samples, int width, int height, int frames) {
        int bands = samples.length / (width * height * frames);
        assertThat(samples.length).isIn(width * height * frames * 3, width * height * frames * 4);
        return IntStream.range(0, frames)
                .mapToObj(frame -> Picture.of(width, height, (x, y) -> {
                    int at = ((frame * height + y) * width + x) * bands;
                    return (bands == 4 ? samples[at + 3] : 255) << 24
                            | (samples[at] & 255) << 16
                            | (samples[at + 1] & 255) << 8
                            | samples[at + 2] & 255;
                }))
                .toList();
    }

    /**
     * 41x30 frames in which seeded rectangles take colours from the list; some frames repeat, and the first is opaque.
     */
    static List<Picture> scribbles(int count, int... colors) {
        Random random = new Random(count);
        List<Picture> frames =
                new ArrayList<>(List.of(Picture.of(41, 30, (x, y) -> 0xFF000000 | x / 4 * 20 << 16 | y / 4 * 30)));
        while (frames.size() < count) {
            Picture frame = frames.get(frames.size() - 1);
            for (int strokes = random.nextInt(3); strokes > 0; strokes--) {
                Picture before = frame;
                int left = random.nextInt(41);
                int top = random.nextInt(30);
                int color = colors[random.nextInt(colors.length)];
                frame = Picture.of(
                        41, 30, (x, y) -> Math.abs(x - left) < 6 && Math.abs(y - top) < 4 ? color : before.at(x, y));
            }
            frames.add(frame);
        }
        return frames;
    }
}
