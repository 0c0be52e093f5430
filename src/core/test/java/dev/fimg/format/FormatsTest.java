package dev.fimg.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.batch.Recipe;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
    /** "TINY", a width and a height, then grey pixels. */
    private static class Tiny implements Codec {
        @Override
        public Format format() {
            return Format.of("tiny", "Tiny", "image/x-tiny", "tny");
        }

        @Override
        public boolean recognises(byte[] head) {
            return new String(head, ISO_8859_1).startsWith("TINY");
        }

        @Override
        public Reader open(SeekableByteChannel channel, Context context) throws IOException {
            byte[] file = Channels.newInputStream(channel).readAllBytes();
            return new Reader() {
                @Override
                public PageHeader header(int page) {
                    return new PageHeader(file[4], file[5], PixelType.GREY8);
                }

                @Override
                public Bitmap read(int page) throws IOException {
                    Bitmap bitmap = context.allocate(file[4], file[5], PixelType.GREY8);
                    if (file.length < 6 + file[4] * file[5]) {
                        throw new DamagedImageException("it lacks pixels");
                    }
                    bitmap.writeRows(0, file[5], ChannelOrder.GREY, Arrays.copyOfRange(file, 6, file.length));
                    return bitmap;
                }
            };
        }

        @Override
        public Set<PixelType> writtenTypes() {
            return Set.of(PixelType.GREY8);
        }

        @Override
        public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
            return page -> {
                byte[] grey = new byte[page.width() * page.height()];
                page.readRows(0, page.height(), ChannelOrder.GREY, grey);
                channel.write(ISO_8859_1.encode("TINY" + (char) page.width() + (char) page.height()));
                channel.write(ByteBuffer.wrap(grey));
            };
        }
    }

    @Test
    void aFormatIsFoundEveryWay() throws IOException {
        assertThat(List.of(
                        Formats.byName("JPG"),
                        Formats.byName(".jfif"),
                        Formats.byFileName("a.b/c.JPEG"),
                        Formats.byMimeType("Image/JPEG; q=1"),
                        Formats.byMimeType("image/jpg"),
                        Formats.byContent(Source.of(Samples.file(8, 8, Format.JPEG)))))
                .containsOnly(Optional.of(Format.JPEG));
        assertThat(Formats.byMimeType("image/x-icon")).contains(Format.ICO);
        assertThat(Formats.byMimeType("image/x-ms-bmp")).contains(Format.BMP);
        assertThat(List.of(Formats.byMimeType("text/plain"), Formats.byFileName("png"), Formats.byName("doc")))
                .containsOnly(Optional.empty());
    }

    @Test
    void aCodecInJavaJoinsTheWholePipeline(@TempDir Path folder) throws IOException {
        Codec tiny = new Tiny();
        Path file = folder.resolve("a.tny");
        Formats.add(tiny);
        try (Bitmap source = Samples.picture(12, 8, PixelType.RGB8)) {
            Fimg.save(source, file);
            assertThat(Picture.take(Fimg.load(file)))
                    .isEqualTo(Picture.take(source.apply(Convert.to(PixelType.GREY8))));
            assertThat(Recipe.of(Resize.fit(6, 6)).run(Source.of(file), Sink.of(folder.resolve("b.png"))))
                    .hasToString("6x4 png");
            assertThatThrownBy(() -> Fimg.load(
                            file,
                            LoadOptions.defaults().withLimits(Limits.defaults().withMaxPixels(95))))
                    .isInstanceOf(LimitExceededException.class);
            assertThatThrownBy(() -> Fimg.load(Source.of(Arrays.copyOf(Files.readAllBytes(file), 9))
                            .named("cut")))
                    .hasMessageStartingWith("cut: this tiny file is damaged: it lacks pixels; ");
        } finally {
            Formats.remove(tiny);
        }
        assertThatThrownBy(() -> Fimg.load(file)).isInstanceOf(UnsupportedFormatException.class);
    }

    @Test
    void anInsertedCodecTakesOverAndAnAddedOneDoesNot() throws IOException {
        Codec png = new Tiny() {
            @Override
            public Format format() {
                return Format.PNG;
            }
        };
        try {
            Formats.add(png);
            assertThat(Samples.file(2, 2, Format.PNG)[1]).isEqualTo((byte) 'P');
            Formats.remove(png);
            Formats.insert(png);
            assertThat(Samples.file(2, 2, Format.PNG)).startsWith("TINY".getBytes(UTF_8));
        } finally {
            Formats.remove(png);
        }
    }

    /** A service that only the child process is given. */
    public static final class Service extends Tiny {
        public static void main(String[] args) throws IOException {
            System.out.print(Fimg.info("TINY\3\2".getBytes(UTF_8)).width());
        }
    }

    @Test
    void aCodecIsFoundAsAService(@TempDir Path folder) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Codec.class.getName()),
                Service.class.getName());
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
        assertThat(Program.java("-cp", classPath, Service.class.getName())
                        .succeed()
                        .out())
                .isEqualTo("3");
    }
}
