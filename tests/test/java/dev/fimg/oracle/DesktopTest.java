package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.io.Source;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import net.coobird.thumbnailator.Thumbnails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ImageIO plugin under code that knows nothing of fimg, and the text op in the command. */
class DesktopTest {
    private static final Path FIMG = Program.ROOT.resolve("fimg");

    @TempDir
    Path folder;

    private Path psd() {
        Path psd = folder.resolve("in.psd");
        Magick.convert("-size", "400x300", "-seed", 1, "plasma:red-blue", "-blur", "0x6", "-depth", 8, psd)
                .succeed();
        return psd;
    }

    @Test
    void thumbnailatorReadsAPsdAndWritesAWebp() throws IOException {
        Path psd = psd();
        File fine = folder.resolve("fine.webp").toFile();
        File coarse = folder.resolve("coarse.webp").toFile();

        Thumbnails.of(psd.toFile()).size(200, 200).toFile(fine);
        Thumbnails.of(psd.toFile()).size(200, 200).outputQuality(0.1).toFile(coarse);

        assertThat(Magick.convert(fine, "-format", "%m %wx%h", "info:")
                        .succeed()
                        .out())
                .isEqualTo("WEBP 200x150");
        Picture expected = Magick.read(psd, "-resize", "200x200");
        assertThat(Magick.read(fine.toPath()).psnr(expected)).isGreaterThan(35);
        assertThat(coarse.length()).isLessThan(fine.length());
        assertThat(Picture.of(ImageIO.read(psd.toFile()))).isEqualTo(Magick.read(psd));
    }

    @Test
    void thumbnailatorTurnsAPreferredJpegOnlyOnce() throws IOException {
        Path jpeg = Files.write(
                folder.resolve("a.jpg"), Samples.oriented(Samples.file(60, 40, Format.JPEG), 6, ByteOrder.BIG_ENDIAN));
        System.setProperty("fimg.imageio.prefer", "jpeg");
        try {
            ImageIO.scanForPlugins();
            BufferedImage image = Thumbnails.of(jpeg.toFile()).scale(1).asBufferedImage();
            assertThat(Picture.of(image).psnr(Magick.read(jpeg, "-auto-orient")))
                    .isGreaterThan(40);
        } finally {
            System.clearProperty("fimg.imageio.prefer");
            ImageIO.scanForPlugins();
        }
    }

    @Test
    void theCorpusFindsTheReaderOfItsFormat() throws IOException {
        int ours = 0;
        for (Path file : Corpus.files()) {
            Optional<Format> format = Formats.byContent(Source.of(file));
            try (ImageInputStream stream = ImageIO.createImageInputStream(file.toFile())) {
                Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
                ImageReader reader = readers.hasNext() ? readers.next() : null;
                if (reader != null
                        && reader.getOriginatingProvider().getVendorName().equals("fimg")) {
                    assertThat(format).as("%s", file).map(Format::name).contains(reader.getFormatName());
                    ours++;
                } else if (reader != null) {
                    assertThat(format).as("%s", file).isNotEqualTo(Optional.of(Format.RAW));
                }
            }
        }
        assertThat(ours).isGreaterThan(50);
    }

    @Test
    void thePluginAndTheTextOpWorkOnTheCommandsClassPathAndAsModules() throws IOException {
        Path script = Files.writeString(folder.resolve("Use.java"), """
                import dev.fimg.batch.*;
                import dev.fimg.io.*;
                import java.nio.file.Path;
                import javax.imageio.ImageIO;
                class Use {
                    public static void main(String[] args) throws Exception {
                        ImageIO.write(ImageIO.read(Path.of("in.psd").toFile()), "tga", Path.of("a.tga").toFile());
                        try (Sandbox sandbox = Sandbox.start()) {
                            sandbox.run(Recipe.of(dev.fimg.ops.Ops.parse(args[0])),
                                    Source.of(Path.of("a.tga")), Sink.of(Path.of(args[1])));
                        }
                    }
                }
                """);
        String op = "text=\"H, H\",size=60,color=lime";
        Program.of(FIMG, "convert", psd(), "-o", folder.resolve("command.png"), "--op", op)
                .succeed();
        Picture expected = Magick.read(folder.resolve("command.png"));
        assertThat(expected.argb()).contains(0xFF00FF00);
        String jars = Program.of(FIMG, "classpath").succeed().out().strip();
        Program.of("java", "-cp", jars, script, op, "class.png").in(folder).succeed();
        Program.of("java", "-p", jars, "--add-modules", "ALL-MODULE-PATH", script, op, "module.png")
                .in(folder)
                .succeed();
        assertThat(Picture.take(Fimg.load(folder.resolve("class.png")))).isEqualTo(expected);
        assertThat(Picture.take(Fimg.load(folder.resolve("module.png")))).isEqualTo(expected);
        assertThat(Program.of(FIMG, "ops").succeed().out()).contains("text=TEXT");
    }
}
