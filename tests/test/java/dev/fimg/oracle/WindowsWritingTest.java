package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WindowsWritingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"INDEXED1", "INDEXED4", "INDEXED8", "RGB555", "RGB565", "RGB8", "RGBA8"})
    void theJdkReadsOurBmp(PixelType type) throws IOException {
        try (Bitmap source = Samples.picture(37, 22, type)) {
            byte[] file = Fimg.encode(source, Encoding.of(Format.BMP));
            assertThat(Picture.of(ImageIO.read(new ByteArrayInputStream(file))).maxDifference(Picture.of(source)))
                    .isLessThan(2);
            assertThat(Fimg.info(file).type()).isEqualTo(type);
        }
    }

    @Test
    void aBmpKeepsItsProfileAndResolution() throws IOException {
        Path file = folder.resolve("a.bmp");
        try (Bitmap source = Samples.picture(301, 200, PixelType.RGB8)) {
            source.metadata().setIccProfile(Samples.linearProfile());
            source.metadata().setDpi(300, 150);
            Fimg.save(source, file);
            try (Bitmap back = Fimg.load(new ByteArrayInputStream(Files.readAllBytes(file)))) {
                assertThat(Picture.of(back)).isEqualTo(Picture.of(source));
                assertThat(back.metadata().iccProfile()).contains(Samples.linearProfile());
                assertThat(back.metadata().dpiY()).isCloseTo(150, within(0.1));
            }
        }
        assertThat(Program.of("exiftool")
                        .with("-b", "-ICC_Profile", file)
                        .succeed()
                        .bytes())
                .isEqualTo(Samples.linearProfile());
    }

    @Test
    void aPictureThatIsAllTransparentStaysSo() throws IOException {
        try (Bitmap source = Bitmap.allocate(3, 3, PixelType.RGBA8)) {
            for (Format format : List.of(Format.BMP, Format.TGA, Format.ICO, Format.CUR)) {
                assertThat(Picture.take(Fimg.load(Fimg.encode(source, Encoding.of(format))))
                                .argb())
                        .containsOnly(0);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"256, INDEXED8", "257, RGB8"})
    void aPcxIsIndexedUpTo256Colours(int colors, PixelType type) throws IOException {
        Picture picture = Picture.of(colors, 2, (x, y) -> 0xFFC10000 + x * 3);
        try (Bitmap source = Samples.of(picture);
                Bitmap back = Fimg.load(Fimg.encode(source, Encoding.of(Format.PCX)))) {
            assertThat(back.type()).isEqualTo(type);
            assertThat(Picture.of(back)).isEqualTo(picture);
        }
    }

    @Test
    void eachPageIsAnEntryAndTheLargestIsTheMainOne() throws IOException {
        Path file = folder.resolve("a.ico");
        try (Bitmap small = Samples.picture(1, 1, PixelType.RGB8);
                Bitmap large = Samples.picture(256, 256, PixelType.RGBA8);
                Bitmap odd = Samples.picture(33, 7, PixelType.RGBA8)) {
            List<Bitmap> entries = List.of(small, large, odd);
            Fimg.savePages(Sink.of(file), Encoding.automatic(), writer -> {
                for (Bitmap entry : entries) {
                    writer.add(entry);
                }
            });
            Magick.convert(file, "png32:" + folder.resolve("%d.png")).succeed();
            for (int page = 0; page < entries.size(); page++) {
                assertThat(Picture.take(Fimg.load(folder.resolve(page + ".png")))
                                .maxDifference(Picture.of(entries.get(page))))
                        .isZero();
            }
            assertThat(Picture.take(Fimg.load(file))).isEqualTo(Picture.of(large));
        }
    }

    @Test
    void iconSizesCentreThePictureAndMoveTheHotspot() throws IOException {
        try (Bitmap source = Samples.of(Picture.of(400, 200, (x, y) -> WindowsFiles.RED))) {
            source.metadata().setHotspot(new Point(100, 0));
            byte[] file = Fimg.encode(source, Encoding.of(Format.CUR).withIconSizes(1, 16, 256));
            try (Pages pages = Fimg.pages(Source.of(file));
                    Bitmap middle = pages.read(1);
                    Bitmap large = Fimg.load(file)) {
                assertThat(pages.count()).isEqualTo(3);
                assertThat(Picture.of(middle))
                        .isEqualTo(Picture.of(16, 16, (x, y) -> y >= 4 && y < 12 ? WindowsFiles.RED : 0));
                assertThat(middle.metadata().hotspot()).contains(new Point(4, 4));
                assertThat(large.metadata().hotspot()).contains(new Point(64, 64));
            }
        }
    }
}
