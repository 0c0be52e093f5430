package dev.fimg.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.capi.FreeImage;
import dev.fimg.format.Encoding;
import dev.fimg.format.Encoding.Compression;
import dev.fimg.format.Format;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.Tags;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.io.Sink;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Other programs must see what we put in a TIFF. */
class TiffWritingTest {
    private static final Encoding TIFF = Encoding.of(Format.TIFF);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"NONE", "PACKBITS", "LZW", "DEFLATE"})
    void libtiffUnpacksEveryTypeOnItsOwnPage(Compression compression) throws IOException {
        List<PixelType> types = Stream.of(PixelType.values())
                .filter(type -> !type.name().matches("RGB5.*|CMYK.*"))
                .toList();
        Path ours = folder.resolve("ours.tif");
        Path theirs = folder.resolve("theirs.tif");
        Fimg.savePages(Sink.of(ours), TIFF.withCompression(compression), writer -> {
            for (PixelType type : types) {
                try (Bitmap page = page(type)) {
                    writer.add(page);
                }
            }
        });
        assertThat(Program.of("tiffcp", "-c", "none", ours, theirs).succeed().err())
                .isEmpty();
        for (Path file : List.of(ours, theirs)) {
            try (Pages pages = Fimg.pages(file)) {
                assertThat(pages.count()).isEqualTo(types.size());
                for (int i = 0; i < types.size(); i++) {
                    try (Bitmap expected = page(types.get(i));
                            Bitmap read = pages.read(i)) {
                        assertThat(read.type()).isEqualTo(expected.type());
                        assertThat(read.palette()).isEqualTo(expected.palette());
                        assertThat(sameBytes(read, expected)).as("%s", read).isTrue();
                    }
                }
            }
        }
    }

    /** Noise, which fills LZW's table many times, above a flat part. */
    private static Bitmap page(PixelType type) {
        Bitmap page = Bitmap.allocate(160, 301, type);
        Random random = new Random(1);
        Plane plane = plane(page);
        byte[] noise = new byte[plane.row(0).capacity()];
        for (int y = 0; y < 200; y++) {
            random.nextBytes(noise);
            plane.row(y).put(noise);
        }
        return page;
    }

    @Test
    void jpegAndFax() throws IOException {
        Path file = folder.resolve("out.tif");
        for (PixelType type : List.of(PixelType.GREY8, PixelType.RGB8)) {
            for (Encoding.Subsampling subsampling : Encoding.Subsampling.values()) {
                try (Bitmap source = Samples.picture(101, 531, type)) {
                    Fimg.save(
                            source,
                            file,
                            TIFF.withCompression(Compression.JPEG)
                                    .withQuality(95)
                                    .withSubsampling(subsampling));
                    assertThat(Magick.read(file, "-colorspace", "sRGB").meanDifference(Picture.of(source)))
                            .isLessThan(1.5);
                    assertThat(Picture.take(Fimg.load(file)).meanDifference(Picture.of(source)))
                            .isLessThan(1.5);
                }
            }
        }
        Picture pattern = Picture.of(1001, 300, (x, y) -> x * y % 7 < 2 ? Colors.BLACK : Colors.WHITE);
        try (Bitmap source = Samples.of(pattern)) {
            Fimg.save(source, file, TIFF.withCompression(Compression.FAX4));
        }
        assertThat(Magick.read(file).maxDifference(pattern)).isZero();
        assertThat(exiftool(file, "-Compression")).containsExactly("T6/Group 4 Fax");
    }

    @Test
    void metadataTravelsBothWays() throws IOException {
        Path first = Samples.write(folder.resolve("first.tif"), 30, 20);
        Path profile = Files.write(folder.resolve("linear.icc"), Samples.linearProfile());
        Program.of(
                        "exiftool",
                        "-Artist=Ada",
                        "-ImageDescription=Café",
                        "-ExposureTime=1/250",
                        "-GPSLatitude=51.5",
                        "-XMP:Title=Roofs",
                        "-IPTC:City=Leeds",
                        "-XResolution=300",
                        "-YResolution=150",
                        "-Orientation#=6",
                        "-ICC_Profile<=" + profile,
                        first)
                .env("LC_ALL", "C.UTF-8")
                .succeed();
        Path second = folder.resolve("second.tif");
        try (Bitmap bitmap = Fimg.load(first)) {
            assertThat(bitmap.width()).isEqualTo(20);
            assertThat(bitmap.metadata().iccProfile().orElseThrow()).isEqualTo(Samples.linearProfile());
            Fimg.save(bitmap, second);
        }
        String[] tags = {
            "-Artist",
            "-ImageDescription",
            "-ExposureTime",
            "-GPSLatitude",
            "-XMP:Title",
            "-IPTC:City",
            "-ProfileDescription"
        };
        assertThat(exiftool(second, tags)).hasSize(tags.length).isEqualTo(exiftool(first, tags));
        assertThat(exiftool(second, "-Orientation#", "-XResolution", "-YResolution"))
                .containsExactly("1", "150", "300");
    }

    @Test
    void anEditedCommentReplacesTheDescription() throws IOException {
        Path file = Samples.write(folder.resolve("comment.tif"), 8, 8);
        for (String comment : List.of("first", "second")) {
            try (Bitmap bitmap = Fimg.load(file)) {
                bitmap.lend(dib -> {
                    Tags.set(dib, FreeImage.FIMD_COMMENTS, "Comment", FreeImage.FIDT_ASCII, comment.getBytes(UTF_8));
                    return dib;
                });
                Fimg.save(bitmap, file);
            }
            assertThat(exiftool(file, "-ImageDescription")).containsExactly(comment);
        }
    }

    private static List<String> exiftool(Path file, String... tags) {
        return Program.of("exiftool", "-s3", List.of(tags), file)
                .succeed()
                .out()
                .lines()
                .toList();
    }

    static boolean sameBytes(Bitmap one, Bitmap other) {
        Plane first = plane(one);
        Plane second = plane(other);
        return one.height() == other.height()
                && IntStream.range(0, one.height()).allMatch(y -> first.row(y).equals(second.row(y)));
    }

    private static Plane plane(Bitmap bitmap) {
        return bitmap.lend(dib -> new Raster(dib, bitmap.type()).plane());
    }
}
