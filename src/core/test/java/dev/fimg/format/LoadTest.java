package dev.fimg.format;

import static dev.fimg.capi.FreeImage.FIF_JPEG;
import static dev.fimg.capi.FreeImage.FreeImage_Load;
import static dev.fimg.capi.FreeImage.JPEG_ACCURATE;
import static dev.fimg.capi.FreeImage.JPEG_EXIFROTATE;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoadTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aJpegComesUprightOnce(int orientation) throws IOException {
        byte[] plain = Samples.file(48, 32, Format.JPEG);
        byte[] file = Samples.oriented(plain, orientation, orientation % 2 == 0 ? BIG_ENDIAN : LITTLE_ENDIAN);
        Path path = Files.write(folder.resolve("a.jpg"), file);
        Picture expected =
                Picture.take(Bitmap.adopt(FreeImage_Load(FIF_JPEG, path.toString(), JPEG_ACCURATE | JPEG_EXIFROTATE)));

        ImageInfo info = Fimg.info(file);
        assertThat(List.of(info.width(), info.height(), info.orientation()))
                .containsExactly(expected.width(), expected.height(), orientation);
        try (Bitmap loaded = Fimg.load(file)) {
            assertThat(Picture.of(loaded)).isEqualTo(expected);
            assertThat(Fimg.info(Fimg.encode(loaded, Encoding.jpeg())).orientation())
                    .isOne();
        }
        try (Bitmap stored = Fimg.load(file, LoadOptions.defaults().withAutoOrient(false))) {
            assertThat(Picture.of(stored)).isEqualTo(Picture.take(Fimg.load(plain)));
            assertThat(Fimg.info(Fimg.encode(stored, Encoding.jpeg())).orientation())
                    .isEqualTo(orientation);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aReducedDecodeGivesTheFullSizeResize(int orientation) throws IOException {
        byte[] file = Samples.oriented(Samples.file(803, 605, Format.JPEG), orientation, BIG_ENDIAN);
        try (Bitmap full = Fimg.load(file)) {
            for (Resize resize :
                    List.of(Resize.fit(250, 250), Resize.fit(40, 60), Resize.cover(90, 30), Resize.exact(17, 100))) {
                try (Bitmap reduced = Fimg.load(file, LoadOptions.defaults().withResize(resize))) {
                    assertThat(Picture.of(reduced).psnr(Picture.take(full.apply(resize))))
                            .as("%s", resize)
                            .isGreaterThan(45);
                    assertThat(new String(Fimg.encode(reduced, Encoding.png()), ISO_8859_1))
                            .doesNotContain("OriginalJPEG");
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "gif", "tiff", "jpeg"})
    void theJdksFilesGiveTheJdksPixels(String format) throws IOException {
        BufferedImage image = new BufferedImage(33, 21, BufferedImage.TYPE_3BYTE_BGR);
        IntStream.range(0, 33 * 21).forEach(i -> image.setRGB(i % 33, i / 33, i % 33 * 0x070000 + i / 33 * 0x0B03));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        Picture expected = Picture.of(ImageIO.read(new ByteArrayInputStream(out.toByteArray())));
        assertThat(Picture.take(Fimg.load(out.toByteArray())).maxDifference(expected))
                .isZero();
    }

    @Test
    void contentDecidesTheFormatBeforeTheName() throws IOException {
        assertThat(Fimg.info(Files.write(folder.resolve("a.jpg"), Samples.file(9, 9, Format.PNG)))
                        .format())
                .isEqualTo(Format.PNG);
        assertThat(Fimg.info(Samples.write(folder.resolve("a.wbmp"), 9, 9)).format())
                .isEqualTo(Format.WBMP);
    }

    @Test
    void badInputIsNamedWithItsCause() throws IOException {
        byte[] png = Samples.file(50, 50, Format.PNG);
        assertRefused(folder.resolve("missing.png"), NoSuchFileException.class, "no such file");
        assertRefused(folder, FileSystemException.class, "is a folder");
        assertRefused(Files.createFile(folder.resolve("empty.png")), UnsupportedFormatException.class, "empty");
        assertRefused(
                Files.writeString(folder.resolve("text.png"), "hello"),
                UnsupportedFormatException.class,
                "not an image");
        assertRefused(Files.writeString(folder.resolve("a.svg"), "<svg/>"), UnsupportedFormatException.class, "SVG");
        assertRefused(
                Files.write(folder.resolve("cut.png"), Arrays.copyOf(png, 100)), DamagedImageException.class, "png");
    }

    private static void assertRefused(Path file, Class<?> type, String cause) {
        assertThatThrownBy(() -> Fimg.load(file))
                .isInstanceOf(type)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(cause);
    }
}
