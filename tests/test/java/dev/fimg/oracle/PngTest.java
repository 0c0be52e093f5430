package dev.fimg.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.ImageException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PNG, JNG and MNG against ImageMagick and exiftool. */
class PngTest {
    private static final List<String> TAGS = List.of(
            "-s3", "-n", "-EXIF:Artist", "-XMP:Subject", "-IPTC:City", "-PNG:Comment", "-PNG:Title", "-PixelsPerUnitX");
    private static final List<String> VALUES = List.of("Ann", "boats", "Oslo", "plain", "Zoë €", "11811");

    @TempDir
    Path folder;

    @Test
    void imageMagicksFilesAreRead() throws IOException {
        Path source = folder.resolve("source.png");
        try (Bitmap bitmap = Samples.picture(41, 29, PixelType.RGBA8)) {
            Fimg.save(bitmap, source);
        }
        Magick.convert(
                        source,
                        "-write",
                        "PNG64:deep.png",
                        "-write",
                        "PNG8:palette.png",
                        "-write",
                        "lossless-alpha.jng",
                        "(",
                        "+clone",
                        "-flop",
                        ")",
                        "-write",
                        "two.mng",
                        "+delete",
                        "-interlace",
                        "PNG",
                        "-write",
                        "PNG32:interlaced.png",
                        "-write",
                        "progressive.jng",
                        "-colorspace",
                        "Gray",
                        "-write",
                        "grey.png",
                        "-compress",
                        "JPEG",
                        "-quality",
                        90_090,
                        "grey.jng")
                .in(folder)
                .succeed();
        for (String name : List.of(
                "deep.png",
                "palette.png",
                "lossless-alpha.jng",
                "two.mng",
                "interlaced.png",
                "progressive.jng",
                "grey.png",
                "grey.jng")) {
            Path file = folder.resolve(name);
            assertThat(Picture.take(Fimg.load(file)).maxDifference(Magick.read(file)))
                    .as(name)
                    .isLessThanOrEqualTo(name.endsWith("jng") ? 2 : 0);
        }
        assertThat(Fimg.info(folder.resolve("two.mng")).pages()).isEqualTo(2);
    }

    @Test
    void whatExiftoolWritesItReadsBackFromOurCopy() throws IOException {
        Path source = folder.resolve("source.png");
        try (Bitmap bitmap = Samples.picture(9, 7, PixelType.RGB8)) {
            bitmap.metadata().setDpi(300, 300);
            bitmap.metadata().setIccProfile(Samples.linearProfile());
            Fimg.save(bitmap, source);
        }
        String edits = "-EXIF:Artist=Ann\n-XMP:Subject=boats\n-IPTC:City=Oslo\n-PNG:Comment=plain\n-PNG:Title=Zoë €\n";
        Program.of("exiftool", "-@", "-", source).input(edits.getBytes(UTF_8)).succeed();
        for (String name : List.of("copy.png", "copy.jng")) {
            Path copy = folder.resolve(name);
            try (Bitmap bitmap = Fimg.load(source)) {
                Fimg.save(bitmap, copy);
            }
            assertThat(Program.of("exiftool", TAGS, "-Warning", copy)
                            .succeed()
                            .out()
                            .lines())
                    .isEqualTo(VALUES);
            try (Bitmap bitmap = Fimg.load(copy)) {
                assertThat(bitmap.metadata().iccProfile().orElseThrow()).isEqualTo(Samples.linearProfile());
            }
        }
        assertThat(Magick.convert(folder.resolve("copy.png"), "icc:-").succeed().bytes())
                .isEqualTo(Samples.linearProfile());
    }

    @Test
    void theCorpusCutAnywhereIsAnError() throws IOException {
        for (Path path : Corpus.files()) {
            if (path.toString().matches(".*\\.[pjm]ng")) {
                byte[] file = Files.readAllBytes(path);
                for (int tenths = 1; tenths < 10; tenths++) {
                    byte[] cut = Arrays.copyOf(file, file.length * tenths / 10);
                    assertThatThrownBy(() -> Fimg.load(cut))
                            .as("%s at %d tenths", path, tenths)
                            .isInstanceOf(ImageException.class);
                }
            }
        }
    }
}
