package dev.fimg.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One contract for every writable format. */
class StreamsTest {
    private static final String FORMATS = "dev.fimg.testing.Samples#writableFormats";

    @TempDir
    Path folder;

    private static LoadOptions hint(Format format) {
        return format == Format.WBMP ? LoadOptions.defaults().withFormatHint(format) : LoadOptions.defaults();
    }

    @ParameterizedTest
    @MethodSource(FORMATS)
    void aTricklingStreamGivesThePictureBack(Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Picture stripes = Picture.of(37, 37, (x, y) -> (x + 2 * y) % 24 < 12 && x > 4 ? Colors.WHITE : Colors.BLACK);
        try (Bitmap original = Samples.of(stripes)) {
            Fimg.save(original, out, Encoding.of(format).withQuality(100));
        }
        assertThat(Fimg.info(Source.of(Streams.trickle(out.toByteArray())), hint(format))
                        .format())
                .isEqualTo(format);
        Picture loaded = Picture.take(Fimg.load(Streams.trickle(out.toByteArray()), hint(format)));
        boolean lossy = List.of(Format.JPEG, Format.JNG, Format.WEBP).contains(format);
        assertThat(loaded.maxDifference(stripes)).isLessThanOrEqualTo(lossy ? 6 : 0);
    }

    @ParameterizedTest
    @MethodSource(FORMATS)
    void everySourceAndSinkAgreesAtAnyOffset(Format format) throws IOException {
        Path file = folder.resolve("image." + format.extension());
        Path shifted = folder.resolve("shifted");
        try (Bitmap original = Samples.noise(201, 201, PixelType.RGB8, 8);
                FileChannel channel = FileChannel.open(
                        Files.write(shifted, new byte[100]), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            Fimg.save(original, file);
            Fimg.save(original, Sink.of(channel.position(100)), Encoding.of(format));
            assertThat(Arrays.copyOfRange(Files.readAllBytes(shifted), 100, (int) channel.size()))
                    .isEqualTo(Files.readAllBytes(file));

            Picture expected = Picture.take(Fimg.load(file));
            assertThat(Picture.take(Fimg.load(Files.readAllBytes(file), hint(format))))
                    .isEqualTo(expected);
            assertThat(Picture.take(Fimg.load(Source.of(channel.position(100)), hint(format))))
                    .isEqualTo(expected);
            assertThat(Picture.take(Fimg.load(Channels.newInputStream(channel.position(100)), hint(format))))
                    .isEqualTo(expected);
            assertThat(channel.isOpen()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource(FORMATS)
    void aStreamsOwnExceptionComesBack(Format format) throws IOException {
        IOException failure = new IOException("connection reset");
        try (Bitmap original = Samples.noise(256, 256, PixelType.RGB8, 9)) {
            byte[] file = Fimg.encode(original, Encoding.of(format));
            for (int limit : new int[] {0, file.length / 2, file.length * 9 / 10}) {
                assertThatThrownBy(() -> Fimg.load(Streams.failing(file, limit, failure), hint(format)))
                        .isSameAs(failure);
                assertThatThrownBy(
                                () -> Fimg.save(original, Streams.failingOutput(limit, failure), Encoding.of(format)))
                        .isSameAs(failure);
            }
        }
    }

    @Test
    void anUncheckedExceptionComesBackToo() throws IOException {
        RuntimeException failure = new IllegalStateException("the request has ended");
        InputStream in = new FilterInputStream(new ByteArrayInputStream(Samples.file(500, 500, Format.PPM))) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                if (available() < 300_000) {
                    throw failure;
                }
                return super.read(target, offset, Math.min(length, 4096));
            }
        };
        assertThatThrownBy(() -> Fimg.load(in)).isSameAs(failure);
    }

    @Test
    void aHeaderIsReadWithoutTheRest() throws IOException {
        try (Bitmap noise = Samples.noise(1000, 1000, PixelType.RGB8, 10)) {
            for (Format format : List.of(Format.JPEG, Format.PNG, Format.BMP)) {
                byte[] file = Fimg.encode(noise, Encoding.of(format));
                assertThat(Fimg.info(Streams.failing(file, 200_000, new IOException("read too far")))
                                .width())
                        .isEqualTo(1000);
            }
        }
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "old");
        assertThatIOException()
                .isThrownBy(() -> Sink.of(file).write(channel -> {
                    channel.write(ByteBuffer.allocate(10));
                    throw new IOException("midway");
                }));
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.png");
    }

    @Test
    void aFullDeviceIsAnError() {
        try (Bitmap bitmap = Samples.picture(20, 20, PixelType.RGB8)) {
            Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));
            assertThatIOException()
                    .isThrownBy(() -> Fimg.save(bitmap, Path.of("/dev/full"), Encoding.png()))
                    .withMessageContaining("/dev/full: cannot be written");
        }
    }

    @Test
    void aReplacedFileKeepsItsPermissionsAndItsLink() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.png"), file);
        Sink.of(link).write(channel -> channel.write(UTF_8.encode("new")));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aGapInASinkHoldsZerosAndNotAnotherImage() throws IOException {
        Samples.file(300, 300, Format.BMP);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sink.of(out).write(channel -> channel.position(300_000).write(ByteBuffer.allocate(1)));
        assertThat(out.toByteArray()).isEqualTo(new byte[300_001]);
    }
}
