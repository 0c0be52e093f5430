package dev.fimg.oracle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.Fimg;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of JPEG beside the plain one, and damage. */
class JpegVariantsTest {
    private static final LoadOptions LENIENT = LoadOptions.defaults().withLenient(true);

    @TempDir
    Path folder;

    private static int find(byte[] file, int marker) {
        return new String(file, ISO_8859_1).indexOf("\u00FF" + (char) marker);
    }

    private static byte[] inserted(byte[] file, int at, int count) {
        return ByteBuffer.allocate(file.length + count)
                .put(file, 0, at)
                .position(at + count)
                .put(file, at, file.length - at)
                .array();
    }

    private static byte[] cjpeg(String options) throws IOException {
        try (Bitmap noise = Samples.noise(64, 48, PixelType.RGB8, 1)) {
            Path source = Files.createTempFile("fimg", ".ppm");
            try {
                Fimg.save(noise, source);
                return Program.of("cjpeg", List.of(options.split(" ", -1)), source)
                        .succeed()
                        .bytes();
            } finally {
                Files.delete(source);
            }
        }
    }

    @Test
    void cmykGoesThroughItsProfile() throws IOException {
        Path file = Corpus.folder().resolve("jpeg/sharp-Channel_digital_image_CMYK_color.jpg");
        Path expected = folder.resolve("vips.png");
        Program.of("vips", "icc_transform", file, expected, "srgb", "--embedded")
                .succeed();
        try (Bitmap ours = Fimg.load(file)) {
            assertThat(ours.type()).isEqualTo(PixelType.RGB8);
            assertThat(ours.metadata().iccProfile()).isEmpty();
            // The mean is over four channels, of which alpha is always equal.
            double mean = Picture.of(ours).meanDifference(Magick.read(expected)) * 4 / 3;
            assertThat(mean).isLessThan(3);
            Resize small = Resize.fit(100, 100);
            assertThat(Picture.take(Fimg.load(file, LoadOptions.defaults().withResize(small)))
                            .meanDifference(Picture.take(ours.apply(small))))
                    .isLessThan(2);
        }
    }

    @Test
    void cmykWithoutAdobesSegmentIsReadAlike() throws IOException {
        byte[] file = Files.readAllBytes(Corpus.folder().resolve("jpeg/tm-cmyk-sample-no-icc.jpg"));
        file[new String(file, ISO_8859_1).indexOf("\u00FF\u00EE\0\16Adobe") + 4] = 'X';
        assertThat(Picture.take(Fimg.load(file))
                        .meanDifference(Magick.read(Files.write(folder.resolve("a.jpg"), file), "-colorspace", "sRGB")))
                .isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-baseline", "-progressive", "-arithmetic", "-rgb", "-grayscale", "-restart 1"})
    void aCutFileFailsOrIsRight(String options) throws IOException {
        byte[] file = cjpeg(options);
        Picture whole = Picture.take(Fimg.load(file));
        assertThat(whole).isEqualTo(Magick.read(Files.write(folder.resolve("a.jpg"), file)));
        for (int length = 3; length < file.length; length += length < file.length - 20 ? 7 : 1) {
            try {
                assertThat(Picture.take(Fimg.load(Arrays.copyOf(file, length))))
                        .as("%d bytes", length)
                        .isEqualTo(whole);
            } catch (DamagedImageException e) {
                assertThat(e).hasMessageContaining("cut short");
            }
        }
        try (Pages pages = Fimg.pages(Source.of(Arrays.copyOf(file, file.length * 3 / 4)), LENIENT)) {
            assertThat(Picture.take(pages.read(0)).meanDifference(whole)).isLessThan(20);
            assertThat(pages.warnings()).singleElement().asString().contains("cut short");
        }
    }

    @Test
    void harmlessOdditiesPassQuietlyAndHideNoCut() throws IOException {
        byte[] file = Samples.file(64, 48, Format.JPEG);
        Picture whole = Picture.take(Fimg.load(file));
        byte[] strayInHeader = inserted(file, find(file, 0xDB), 5);
        for (byte[] odd : List.of(
                strayInHeader,
                inserted(file, file.length - 2, 40),
                Arrays.copyOf(file, file.length - 2),
                Arrays.copyOf(file, file.length + 99))) {
            try (Pages pages = Fimg.pages(Source.of(odd))) {
                assertThat(Picture.take(pages.read(0))).isEqualTo(whole);
                assertThat(pages.warnings()).isEmpty();
            }
        }
        assertThatThrownBy(() -> Fimg.load(Arrays.copyOf(strayInHeader, file.length - 60)))
                .hasMessageContaining("cut short");
    }

    @Test
    void aTinyFileThatClaimsAHugePictureIsCutShort() throws IOException {
        byte[] file = Samples.file(1, 1, Format.JPEG);
        ByteBuffer.wrap(file)
                .position(find(file, 0xC0) + 5)
                .putShort((short) 60_000)
                .putShort((short) 60_000);
        // Its 10 GB could not be allocated.
        LoadOptions unlimited =
                LoadOptions.defaults().withLimits(Limits.defaults().withMaxPixels(Long.MAX_VALUE));
        assertThatThrownBy(() -> Fimg.load(file, unlimited))
                .isInstanceOf(DamagedImageException.class)
                .hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @CsvSource({"0xC1,12,12-bit", "0xC3,8,lossless", "0xC5,8,hierarchical"})
    void whatLibjpegLacksIsRefusedByName(int marker, byte precision, String name) throws IOException {
        byte[] file = Samples.file(8, 8, Format.JPEG);
        int frame = find(file, 0xC0);
        file[frame + 1] = (byte) marker;
        file[frame + 4] = precision;
        assertThatThrownBy(() -> Fimg.load(file))
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContaining(name);
    }

    @ParameterizedTest
    @CsvSource({"S444,true,1 1,2", "S422,false,2 1,0", "S420,true,2 2,2"})
    void optionsReachTheFile(Encoding.Subsampling subsampling, boolean progressive, String factors, String process)
            throws IOException {
        try (Bitmap picture = Samples.picture(64, 48, PixelType.RGB8)) {
            byte[] file = Fimg.encode(
                    picture, Encoding.jpeg().withSubsampling(subsampling).withProgressive(progressive));
            assertThat(Program.of("exiftool", "-n", "-s3", "-YCbCrSubSampling", "-EncodingProcess", "-")
                            .input(file)
                            .succeed()
                            .out()
                            .lines())
                    .containsExactly(factors, process);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-baseline", "-progressive"})
    void aFileWithNoResolutionGetsTheDefault(String options) throws IOException {
        try (Bitmap bitmap = Fimg.load(cjpeg(options))) {
            assertThat(bitmap.metadata().dpiX()).isCloseTo(72, within(0.02));
        }
    }
}
