package dev.fimg.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.oracle.Corpus;
import dev.fimg.oracle.Magick;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command as users run it. */
class LauncherTest {
    private static final Path FIMG = Program.ROOT.resolve("fimg");

    @TempDir
    Path folder;

    @Test
    void photosComeOutAsImageMagickMakesThem() throws IOException {
        Program.of(
                        FIMG,
                        "convert",
                        Corpus.folder().resolve("photos"),
                        "-o",
                        folder,
                        "--fit",
                        "1024x1024",
                        "--to",
                        "png",
                        "--effort",
                        0)
                .succeed();
        assertThat(Corpus.photos()).hasSize(10).allSatisfy(photo -> {
            Picture expected = Magick.read(photo, "-filter", "Lanczos", "-resize", "1024x1024");
            double psnr = Magick.read(
                            folder.resolve(photo.getFileName().toString().replace(".jpg", ".png")))
                    .psnr(expected);
            System.out.printf("%s: %.1f dB%n", photo.getFileName(), psnr);
            assertThat(psnr).isGreaterThan(40);
        });
    }

    @Test
    void itRunsThroughALinkWithAnyNameUnderTheCLocale() throws IOException {
        Samples.write(folder.resolve("a.png"), 8, 8);
        Files.createSymbolicLink(folder.resolve("link"), FIMG);
        String script = """
                name=$(printf 'caf\\303\\251 1')
                mv a.png "$name.png" && ./link convert "$name.png" -o out --to bmp && rm "$name.png" "out/$name.bmp"
                """;
        Program.of("sh", "-c", script)
                .in(folder)
                .env("LC_ALL", "C")
                .env("LANG", "C")
                .succeed();
    }

    @Test
    void withoutOurKernelsEveryFormatGivesTheSamePixels() throws IOException {
        for (Format format : Samples.writableFormats()) {
            Samples.write(folder.resolve("in/" + format + "." + format.extension()), 251, 251);
        }
        for (String kernels : List.of("java", "best")) {
            Program.of(FIMG, "convert", "in", "-o", kernels, "--cover", "40x40", "--op", "rotate=90")
                    .in(folder)
                    .env("FIMG_JAVA_OPTS", "-Dfimg.kernels=" + kernels)
                    .succeed();
        }
        assertThat(folder.resolve("best").toFile().list())
                .hasSameSizeAs(Samples.writableFormats())
                // FreeImage's WebP saver, the fall-back, always takes the slowest method.
                .allSatisfy(name -> assertThat(Picture.take(Fimg.load(folder.resolve("java/" + name)))
                                .meanDifference(Picture.take(Fimg.load(folder.resolve("best/" + name)))))
                        .isLessThanOrEqualTo(name.endsWith("webp") ? 2 : 0));
    }

    @Test
    void aMissingLibraryIsExplainedWithNoStackTrace() {
        Program.Run run = Program.of(FIMG, "doctor")
                .env("FIMG_LIBRARY", "/nowhere/libfreeimage.so")
                .run();
        assertThat(run.status()).isOne();
        assertThat(run.err())
                .contains("FIMG_LIBRARY", "/nowhere/libfreeimage.so")
                .doesNotContain("\tat ");
    }

    @Test
    void theClasspathRunsASingleFileScript() throws IOException {
        Path script = Files.writeString(folder.resolve("Size.java"), """
                class Size {
                    public static void main(String[] args) throws Exception {
                        System.out.print(dev.fimg.Fimg.info(java.nio.file.Path.of(args[0])).width());
                    }
                }
                """);
        String classpath = Program.of(FIMG, "classpath").succeed().out().strip();
        assertThat(Program.of("java", "-cp", classpath, script, Samples.write(folder.resolve("a.gif"), 12, 5))
                        .succeed()
                        .out())
                .isEqualTo("12");
    }
}
