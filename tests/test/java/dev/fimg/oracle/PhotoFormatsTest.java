package dev.fimg.oracle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Block;
import dev.fimg.io.Source;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JPEG 2000, JPEG XR, EXR, Radiance and HEIF, as their own tools or ImageMagick write them. */
class PhotoFormatsTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 66;
    /** ImageMagick rounds down on its way to 8 bits. */
    private static final double ROUNDING = 0.8;

    @TempDir
    Path folder;

    static List<Path> corpus() throws IOException {
        Set<String> formats = Set.of("psd", "jp2", "j2k", "jxr", "exr", "hdr", "heic", "avif", "raw");
        return Corpus.files().stream()
                .filter(file -> formats.contains(file.getParent().getFileName().toString()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("corpus")
    void aCutFileOfTheCorpusIsRefused(Path file) throws IOException {
        Damage.assertCutsAreNoticed(Files.readAllBytes(file));
    }

    @ParameterizedTest
    @CsvSource({
        "jp2, RGBA8, -colorspace Gray",
        "jp2, RGBA16, -colorspace Gray -depth 12",
        "jp2, RGB8, -depth 5",
        "j2k, RGB16, -depth 10",
        "jp2, GREY8, -depth 1"
    })
    void jpeg2000OfAnyDepth(String extension, PixelType type, String options) throws IOException {
        Path file = folder.resolve("image." + extension);
        Magick.convert(source(type), List.of(options.split(" ")), file).succeed();
        assertReads(file, Magick.read(file), ROUNDING);
        Damage.assertMutationsAreContained(Files.readAllBytes(file), false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jp2", "j2k"})
    void jpeg2000WithSubsampledChromaInTiles(String extension) throws IOException {
        Path planes = folder.resolve("planes.raw");
        Path file = folder.resolve("image." + extension);
        Path source = source(PixelType.RGB8);
        Path separate = folder.resolve("plane");
        Magick.convert(
                        source,
                        "-colorspace",
                        "YCbCr",
                        "-separate",
                        "-depth",
                        8,
                        "(",
                        "-clone",
                        "0",
                        "+write",
                        "gray:" + separate + 0,
                        ")",
                        "-delete",
                        "0,3",
                        "-scale",
                        "50%",
                        "-append",
                        "gray:" + separate + 1)
                .succeed();
        Files.write(planes, Files.readAllBytes(Path.of(separate + "0")));
        Files.write(planes, Files.readAllBytes(Path.of(separate + "1")), StandardOpenOption.APPEND);
        Program.of(
                        "opj_compress",
                        "-i",
                        planes,
                        "-o",
                        file,
                        "-n",
                        3,
                        "-t",
                        "32,32",
                        "-mct",
                        0,
                        "-F",
                        WIDTH + "," + HEIGHT + ",3,8,u@1x1:2x2:2x2")
                .succeed();
        assertReads(file, Magick.read(source), 2);
    }

    @ParameterizedTest
    @CsvSource({
        "jp2, 1, 1, GREY8",
        "jp2, 16, 16, RGBA8",
        "j2k, 700, 1, RGB8",
        "j2k, 1, 900, GREY8",
        "jp2, 3, 200, RGB16"
    })
    void aSmallJpeg2000IsWritten(String extension, int width, int height, PixelType type) throws IOException {
        Path file = folder.resolve("image." + extension);
        try (Bitmap bitmap = Samples.noise(width, height, type, 1)) {
            Fimg.save(bitmap, file);
            assertThat(Magick.read(file).maxDifference(Picture.of(bitmap))).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-colorspace Gray -define quantum:format=floating-point -depth 32, 8",
        "-colorspace Gray -define quantum:format=floating-point -depth 16, 5",
        "-define quantum:format=floating-point -depth 16, 12"
    })
    void jpegXrOfFloats(String options, int format) throws IOException {
        Path plain = folder.resolve("plain.tif");
        Path file = folder.resolve("image.jxr");
        // It writes the file, and then fails for want of a predictor.
        Magick.convert(source(PixelType.RGB8), List.of(options.split(" ")), "-compress", "None", plain)
                .run();
        Program.of("JxrEncApp", "-i", plain, "-o", file, "-c", format).succeed();
        assertReads(file, Magick.read(plain, Magick.FROM_LINEAR), ROUNDING);
    }

    @Test
    void aLenientLoadKeepsTheStartOfAJpeg2000() throws IOException {
        byte[] file = Samples.file(WIDTH, HEIGHT, Format.JP2);
        Source cut = Source.of(Arrays.copyOf(file, file.length * 9 / 10));
        assertThat(Picture.take(Fimg.load(cut, LoadOptions.defaults().withLenient(true)))
                        .meanDifference(Damage.load(file)))
                .isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource({
        "GREY8, -c 2",
        "GREY16, -c 3",
        "RGB8, -c 9",
        "RGB16, -c 10",
        "RGBA8, -c 22 -a 2",
        "RGBA8, -c 22 -a 3",
        "RGBA16, -c 23 -a 2"
    })
    void jpegXr(PixelType type, String options) throws IOException {
        Path source = source(type);
        Path file = jpegXrOf(source, options);
        assertReads(file, Magick.read(folder.resolve("plain.tif")), ROUNDING);
        Damage.assertMutationsAreContained(Files.readAllBytes(file), false);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void jpegXrIsTurnedAsItsOwnDecoderTurnsIt(int transformation) throws IOException {
        Path file = jpegXrOf(source(PixelType.RGB8), "-c 9");
        Path turned = folder.resolve("turned.tif");
        Program.of("JxrDecApp", "-i", file, "-o", turned, "-O", transformation).succeed();
        byte[] bytes = Files.readAllBytes(file);
        bytes[new String(bytes, ISO_8859_1).indexOf("\2\274\4\0") + 8] = (byte) transformation;
        assertThat(Damage.load(bytes).maxDifference(Magick.read(turned))).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "RGBA, RGBA8, None",
        "RGB, RGB8, Zip",
        "Y, GREY8, RLE",
        "YA, RGBA8, Piz",
        "YC, RGB8, Zip",
        "YCA, RGBA8, Zip"
    })
    void exrOfAnyChannels(String channels, PixelType type, String compression) throws IOException {
        Path file = folder.resolve("image.exr");
        Magick.convert(
                        source(type),
                        "-colorspace",
                        "RGB",
                        "-channel",
                        "RGB",
                        "-fx",
                        "u*u.a",
                        "+channel",
                        "-define",
                        "exr:color-type=" + channels,
                        "-compress",
                        compression,
                        file)
                .succeed();
        assertReads(file, Magick.read(file, Magick.UNPREMULTIPLY, Magick.FROM_LINEAR), ROUNDING);
        Damage.assertMutationsAreContained(Files.readAllBytes(file), false);
    }

    @Test
    void exrInTilesOfHalfFloats() throws IOException {
        Path lines = folder.resolve("lines.exr");
        Path tiles = folder.resolve("tiles.exr");
        try (Bitmap bitmap = Samples.picture(WIDTH, HEIGHT, PixelType.RGBAF)) {
            Fimg.save(bitmap, lines, Encoding.automatic().withHalfFloat(true));
            Program.of("exrmaketiled", "-m", "-t", 32, 32, "-z", "none", lines, tiles)
                    .succeed();
            assertThat(Program.of("exrheader", lines).succeed().out()).contains("R, 16-bit floating-point");
            assertReads(tiles, Picture.of(bitmap), 0.1);
        }
    }

    @Test
    void radiance() throws IOException {
        Path file = folder.resolve("image.hdr");
        Magick.convert(source(PixelType.RGB8), file).succeed();
        assertReads(file, Magick.read(file, Magick.FROM_LINEAR), ROUNDING);
        Damage.assertMutationsAreContained(Files.readAllBytes(file), true);
    }

    @Test
    void radianceInColumnsWithOldRunsOfXyz() throws IOException {
        String columns = "\200\200\200\201\1\1\1\2" + "\0\0\0\0\1\1\1\1\200\200\200\201";
        Picture picture =
                Damage.load(("#?RADIANCE\nFORMAT=32-bit_rle_xyze\n\n+X 2 +Y 3\n" + columns).getBytes(ISO_8859_1));
        assertThat(picture.maxDifference(Picture.of(2, 3, (x, y) -> x == 0 || y == 0 ? Colors.WHITE : Colors.BLACK)))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "heic, RGBA8, RGBA8",
        "heic, RGB16, RGB16",
        "heic, RGBA16, RGBA16",
        "avif, RGBA8, RGBA8",
        "avif, GREY8, RGB8"
    })
    void heif(String extension, PixelType type, PixelType read) throws IOException {
        Path source = source(type);
        Path file = folder.resolve("image." + extension);
        Program.of("heif-enc", extension.equals("avif") ? List.of("--avif") : List.of(), "-q", 95, "-o", file, source)
                .succeed();
        assertThat(Fimg.info(file).type()).isEqualTo(read);
        assertReads(file, Magick.read(source), 2);
    }

    @Test
    void heifIsTurnedOnceAndKeepsItsMetadata() throws IOException {
        Path source = folder.resolve("turned.jpg");
        Path file = folder.resolve("image.heic");
        try (Bitmap bitmap = Samples.picture(WIDTH, HEIGHT, PixelType.RGB8)) {
            bitmap.metadata().setIccProfile(Samples.linearProfile());
            Fimg.save(bitmap, source);
        }
        Program.of("exiftool", "-Orientation#=6", "-XMP:Title=Dawn", source).succeed();
        Program.of("heif-enc", "-q", 95, "-o", file, source).succeed();
        try (Bitmap bitmap = Fimg.load(file)) {
            assertThat(Picture.of(bitmap).meanDifference(Magick.read(source))).isLessThan(2);
            assertThat(Block.orientationIn(Block.EXIF.get(bitmap).orElseThrow()))
                    .isEqualTo(1);
            assertThat(new String(Block.XMP.get(bitmap).orElseThrow(), UTF_8)).contains("Dawn");
            assertThat(bitmap.metadata().iccProfile()).hasValue(Samples.linearProfile());
        }
    }

    @Test
    void aTurnInTheHeifContainerOverridesExif() throws IOException {
        Path source = Samples.write(folder.resolve("turned.jpg"), WIDTH, HEIGHT);
        Path file = folder.resolve("image.avif");
        Program.of("exiftool", "-Orientation#=6", source).succeed();
        Program.of("heif-enc", "--avif", "-q", 95, "-o", file, source).succeed();
        // The box of bit depths, which is not needed, becomes three quarter turns anticlockwise.
        byte[] bytes = Files.readAllBytes(file);
        ByteBuffer.wrap(bytes).put(new String(bytes, ISO_8859_1).indexOf("pixi"), "irot\3".getBytes(ISO_8859_1));
        assertThat(Fimg.info(Source.of(bytes)).orientation()).isEqualTo(1);
        assertThat(Damage.load(bytes).meanDifference(Magick.read(source))).isLessThan(2);
    }

    private Path jpegXrOf(Path source, String options) {
        Path plain = folder.resolve("plain.tif");
        Path file = folder.resolve("image.jxr");
        Magick.convert(source, "-compress", "None", plain).succeed();
        Program.of("JxrEncApp", "-i", plain, "-o", file, List.of(options.split(" ")))
                .succeed();
        return file;
    }

    private Path source(PixelType type) throws IOException {
        Path file = folder.resolve("source.png");
        try (Bitmap bitmap = Samples.picture(WIDTH, HEIGHT, type)) {
            Fimg.save(bitmap, file);
        }
        return file;
    }

    private static void assertReads(Path file, Picture expected, double allowed) throws IOException {
        try (Bitmap bitmap = Fimg.load(file)) {
            assertThat(Picture.of(bitmap).meanDifference(expected)).isLessThan(allowed);
            assertThat(Fimg.info(file).type()).isEqualTo(bitmap.type());
        }
        Damage.assertCutsAreNoticed(Files.readAllBytes(file));
    }
}
