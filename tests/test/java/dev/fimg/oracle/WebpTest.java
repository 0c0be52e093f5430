package dev.fimg.oracle;

import static dev.fimg.oracle.Animations.*;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.ImageException;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebpTest {
    @TempDir
    Path folder;

    @Test
    void losslessKeepsTheColoursOfTransparentPixels() throws IOException {
        List<Picture> frames = scribbles(30, 0x00123456, 0x00FF0000, 0, 0x01020304, 0xFF808080);
        assertThat(play(write(frames, LOSSLESS, 0))).isEqualTo(frames);
        List<Picture> still = frames.subList(29, 30);
        for (int effort : new int[] {0, 3, 8}) {
            assertThat(play(write(still, LOSSLESS.withEffort(effort), 0))).isEqualTo(still);
        }
    }

    @Test
    void aLossyAnimationPlaysInLibvips() throws IOException {
        List<Picture> frames = scribbles(20, 0, 0xFF808080, 0x80606060);
        byte[] bytes = write(frames, Encoding.webp().withQuality(95), 0);
        List<Picture> seen = vips(Files.write(folder.resolve("a.webp"), bytes), 41, 30, 20, folder);
        assertSameFrames(play(bytes), seen, 3);
        for (int i = 0; i < frames.size(); i++) {
            assertThat(seen.get(i).meanDifference(frames.get(i))).isLessThan(4);
        }
    }

    @Test
    void framesAreBlendedReplacedAndCleared() throws IOException {
        int red = 0xFFFF0000;
        int halfBlue = 0x800000FF;
        byte[] file = write(
                List.of(
                        Picture.of(2, 1, (x, y) -> red),
                        Picture.of(2, 1, (x, y) -> halfBlue),
                        Picture.of(2, 1, (x, y) -> x == 0 ? 0x8000FF00 : halfBlue)),
                LOSSLESS,
                0);
        int[] flags = Pattern.compile("ANMF")
                .matcher(new String(file, ISO_8859_1))
                .results()
                .mapToInt(frame -> frame.end() + 19)
                .toArray();
        file[flags[1]] = 0;
        assertThat(play(file).get(2).argb()).containsExactly(0x8000FF00, 0xFF7F0080);
        file[flags[0]] |= 1;
        file[flags[2]] = 0;
        assertThat(play(file).get(2).argb()).containsExactly(0xC000AA55, halfBlue);
    }

    @Test
    void effortMakesSmallerFiles() throws IOException {
        try (Bitmap photo = Fimg.load(Corpus.photos().get(0));
                Bitmap bitmap = photo.apply(Resize.fit(300, 300))) {
            for (Encoding encoding : List.of(Encoding.webp(), LOSSLESS)) {
                assertThat(Fimg.encode(bitmap, encoding.withEffort(7)).length)
                        .isLessThan(Fimg.encode(bitmap, encoding.withEffort(0)).length);
            }
        }
    }

    @Test
    void metadataTravelsBothWaysWithExiftool() throws IOException {
        Path file = Samples.write(folder.resolve("a.webp"), 30, 20);
        Program.of("exiftool", "-overwrite_original", "-Orientation#=6", "-EXIF:Artist=Ann", "-XMP:Title=Odd", file)
                .succeed();
        Path still = folder.resolve("still.webp");
        Path animated = folder.resolve("animated.webp");
        try (Bitmap bitmap = Fimg.load(file)) {
            assertThat(bitmap.width()).isEqualTo(20);
            bitmap.metadata().setIccProfile(Samples.linearProfile());
            Fimg.save(bitmap, still);
            Fimg.savePages(Sink.of(animated), Encoding.webp(), writer -> {
                writer.add(bitmap);
                writer.add(bitmap);
            });
        }
        for (Path saved : List.of(still, animated)) {
            assertThat(Program.of(
                                    "exiftool",
                                    "-s3",
                                    "-Warning",
                                    "-Artist",
                                    "-Title",
                                    "-Orientation#",
                                    "-ColorSpaceData",
                                    saved)
                            .succeed()
                            .out()
                            .lines())
                    .containsExactly("Ann", "Odd", "1", "RGB");
            assertThat(Files.readString(saved, ISO_8859_1)).doesNotContain("Exif\0\0");
            try (Bitmap bitmap = Fimg.load(saved)) {
                assertThat(bitmap.metadata().iccProfile()).contains(Samples.linearProfile());
            }
        }
    }

    @Test
    void exifMayHaveJpegsPrefix() throws IOException {
        byte[] exif = Arrays.copyOfRange(Samples.oriented(new byte[2], 8, BIG_ENDIAN), 6, 38);
        byte[] plain = write(List.of(Picture.of(3, 2, (x, y) -> 0x80000000)), Encoding.webp(), 0);
        ByteBuffer file = ByteBuffer.allocate(plain.length + 8 + exif.length).order(LITTLE_ENDIAN);
        file.put(plain)
                .put("EXIF".getBytes(ISO_8859_1))
                .putInt(exif.length)
                .put(exif)
                .putInt(4, file.capacity() - 8);
        assertThat(play(file.array()).get(0)).hasToString("2x3");
    }

    @Test
    void mutatedContainersGiveHeadersOrClearErrors() throws IOException {
        byte[] whole = write(scribbles(5, 0, 0xFFFFFF00), Encoding.webp(), 2);
        Random random = new Random(5);
        for (int round = 0; round < 600; round++) {
            byte[] file = whole.clone();
            file[random.nextInt(file.length)] = (byte) random.nextInt();
            try (Pages pages = Fimg.pages(Source.of(file))) {
                assertThat(pages.info(0).width()).isPositive();
            } catch (ImageException refused) {
                assertThat(refused).hasMessageNotContaining("its structure is impossible");
            }
        }
    }

    @Test
    void thePluginServesWithoutOurNatives() throws IOException {
        byte[] lossy = write(scribbles(12, 0, 0xFFFFFF00, 0x80402010), Encoding.webp(), 0);
        byte[] copy = Program.java("-Dfimg.kernels=java", Transcoder.class.getName())
                .input(lossy)
                .succeed()
                .bytes();
        assertSameFrames(play(copy), play(lossy), 0);
    }

    /** Makes its input lossless. */
    static final class Transcoder {
        private Transcoder() {}

        public static void main(String[] args) throws IOException {
            System.out.write(write(play(System.in.readAllBytes()), LOSSLESS, 0));
            System.out.flush();
        }
    }
}
