package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Ifd;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The variants that other programs write. */
class TiffReadingTest {
    private static final int WIDTH = 75;
    private static final int HEIGHT = 53;
    private static final String PLANAR = "-interlace plane";
    private static final String TILED = "-define tiff:tile-geometry=32x16";
    private static final String FLOATS = "-colorspace RGB -set colorspace sRGB -define quantum:format=floating-point";

    /** ImageMagick takes the white of Lab as D65, where TIFF has D50. */
    private static final double LAB_TOLERANCE = 3;

    @TempDir
    Path folder;

    private record Variant(String options, double tolerance) {}

    @Test
    void colour() throws IOException {
        List<Variant> variants = new ArrayList<>(anyModel());
        variants.addAll(List.of(
                new Variant("-compress jpeg -quality 100", 1),
                new Variant("-colorspace YCbCr -compress jpeg -quality 100", 2),
                new Variant("-compress jpeg -quality 100 " + TILED, 1),
                new Variant("-colorspace YCbCr", 1.5),
                new Variant("-colorspace Lab", LAB_TOLERANCE),
                new Variant("-colorspace Lab -depth 16 -compress zip", LAB_TOLERANCE),
                new Variant("-colorspace CMYK", 1),
                new Variant("-colorspace CMYK -depth 16 " + PLANAR, 1),
                new Variant("+dither -type Palette", 4)));
        check(PixelType.RGB8, variants);
    }

    @Test
    void grey() throws IOException {
        List<Variant> variants = new ArrayList<>(anyModel());
        variants.add(new Variant("-compress jpeg -quality 100", 1));
        check(PixelType.GREY8, variants);
    }

    @Test
    void alpha() throws IOException {
        List<Variant> variants = new ArrayList<>(anyModel());
        variants.addAll(List.of(
                new Variant("-colorspace CMYK", 1),
                new Variant("-colorspace CMYK -depth 16 -compress lzw " + PLANAR, 1),
                new Variant("-colorspace Lab", LAB_TOLERANCE)));
        check(PixelType.RGBA8, variants);
    }

    private static List<Variant> anyModel() {
        List<Variant> variants = new ArrayList<>();
        for (int depth : new int[] {2, 4, 6, 8, 10, 12, 14, 16, 24, 32}) {
            double step = Math.max(0.5, 200 / (Math.pow(2, depth) - 1));
            variants.add(new Variant("-depth " + depth, step));
            // ImageMagick cannot read its own tiles unless a sample is whole bytes.
            String packed = " -define tiff:endian=msb -define tiff:predictor=1 -compress zip ";
            variants.add(new Variant("-depth " + depth + packed + (depth % 8 == 0 ? TILED : PLANAR), step));
            variants.add(new Variant("-depth " + depth + " -define tiff:endian=msb " + PLANAR, step));
        }
        for (String options : List.of(
                "-compress lzw",
                "-compress rle",
                "-compress lzma",
                "-compress zstd",
                TILED,
                "-define tiff:fill-order=lsb",
                "-depth 16 -compress lzw -define tiff:endian=msb -define tiff:rows-per-strip=5 " + PLANAR)) {
            variants.add(new Variant(options, 0.01));
        }
        for (int depth : new int[] {16, 32, 64}) {
            variants.add(new Variant(FLOATS + " -depth " + depth + " -compress zip -define tiff:predictor=1", 0.5));
            variants.add(new Variant(FLOATS + " -depth " + depth + " -compress zip -define tiff:predictor=3", 0.5));
        }
        return variants;
    }

    private void check(PixelType type, List<Variant> variants) throws IOException {
        Path master = master(type);
        Picture expected = Picture.take(Fimg.load(master));
        List<String> misses = new ArrayList<>();
        Program convert = Magick.convert("-respect-parentheses", master, "-compress", "none");
        for (int i = 0; i < variants.size(); i++) {
            convert.with(
                    "(",
                    "+clone",
                    "-depth",
                    8,
                    List.of(variants.get(i).options().split(" ")),
                    "-write",
                    (i % 2 == 0 ? "tiff:" : "tiff64:") + folder.resolve(i + ".tif"),
                    "+delete",
                    ")");
        }
        convert.with("null:").succeed();
        for (int i = 0; i < variants.size(); i++) {
            try (Pages pages = Fimg.pages(folder.resolve(i + ".tif"));
                    Bitmap bitmap = pages.read(0)) {
                double error = Picture.of(bitmap).meanDifference(expected);
                if (error > variants.get(i).tolerance()
                        || bitmap.type() != pages.info(0).type()
                        || !pages.warnings().isEmpty()) {
                    misses.add(variants.get(i) + " is off by " + error + pages.warnings());
                }
            } catch (ImageException e) {
                misses.add(variants.get(i) + e.getMessage());
            }
        }
        assertThat(misses).isEmpty();
    }

    private Path master(PixelType type) throws IOException {
        Path master = folder.resolve("master.png");
        try (Bitmap source = Samples.picture(WIDTH, HEIGHT, type)) {
            Fimg.save(source, master);
        }
        return master;
    }

    @Test
    void tiledPlanes() throws IOException {
        Path plain = folder.resolve("plain.tif");
        Picture expected = Picture.take(Fimg.load(master(PixelType.RGB8)));
        Magick.convert(master(PixelType.RGB8), plain).succeed();
        Program.of(
                        "tiffcp",
                        "-t",
                        "-w",
                        16,
                        "-l",
                        32,
                        "-p",
                        "separate",
                        "-c",
                        "lzw:2",
                        plain,
                        folder.resolve("planes.tif"))
                .succeed();
        assertThat(Picture.take(Fimg.load(folder.resolve("planes.tif"))).maxDifference(expected))
                .isZero();
    }

    @Test
    void inksGoThroughTheirProfileWithOrWithoutAlpha() throws IOException {
        for (PixelType type : List.of(PixelType.RGB8, PixelType.RGBA8)) {
            Path inks = folder.resolve("inks.tif");
            Path srgb = folder.resolve("srgb.png");
            Program.of("vips", "icc_transform", master(type), inks, "cmyk", "--input-profile", "srgb")
                    .succeed();
            Program.of("vips", "icc_transform", inks, srgb, "srgb", "--embedded")
                    .succeed();
            assertThat(Picture.take(Fimg.load(inks)).meanDifference(Picture.take(Fimg.load(srgb))))
                    .isLessThan(3);
        }
    }

    @Test
    void aPyramidIsOnePage() throws IOException {
        Path pyramid = folder.resolve("pyramid.tif");
        Program.of(
                        "vips",
                        "tiffsave",
                        master(PixelType.RGBA8),
                        pyramid,
                        "--pyramid",
                        "--tile",
                        "--tile-width",
                        16,
                        "--tile-height",
                        16,
                        "--premultiply")
                .succeed();
        assertThat(Fimg.info(pyramid).pages()).isOne();
        assertThat(Picture.take(Fimg.load(pyramid)).maxDifference(Picture.take(Fimg.load(master(PixelType.RGBA8)))))
                .isLessThan(2);
    }

    @Test
    void rawFaxInEitherBitOrderAndCoding() throws IOException {
        Path page = folder.resolve("page.pbm");
        Path raw = folder.resolve("page.g3");
        Magick.convert(
                        master(PixelType.GREY8),
                        "-resize",
                        "1728x53!",
                        "-ordered-dither",
                        "h8x8a",
                        "-write",
                        page,
                        "g3:" + raw)
                .succeed();
        Picture expected = Magick.read(page);
        List<byte[]> files = new ArrayList<>(List.of(Files.readAllBytes(raw)));
        Magick.convert(page, "-compress", "group4", folder.resolve("page.tif")).succeed();
        for (String coding : List.of("1d:fill", "2d", "2d:fill")) {
            Path tiff = folder.resolve("coded.tif");
            Program.of("tiffcp", "-r", HEIGHT, "-f", "msb2lsb", "-c", "g3:" + coding, folder.resolve("page.tif"), tiff)
                    .succeed();
            assertThat(Picture.take(Fimg.load(tiff)).maxDifference(expected)).isZero();
            files.add(closedStrip(Files.readAllBytes(tiff), coding.startsWith("2d")));
        }
        LoadOptions fax = LoadOptions.defaults().withFormatHint(Format.G3);
        for (byte[] file : files) {
            for (int order = 0; order < 2; order++) {
                assertThat(Picture.take(Fimg.load(file, fax)).maxDifference(expected))
                        .isZero();
                for (int tenth = 1; tenth < 10; tenth++) {
                    byte[] cut = Arrays.copyOf(file, file.length * tenth / 10);
                    assertThatThrownBy(() -> Fimg.load(cut, fax)).isInstanceOf(DamagedImageException.class);
                }
                for (int i = 0; i < file.length; i++) {
                    file[i] = (byte) (Integer.reverse(file[i]) >>> 24);
                }
            }
        }
    }

    /** The only strip of a fax TIFF, with the six codes that end a page. */
    private static byte[] closedStrip(byte[] tiff, boolean twoDimensional) {
        Ifd directory = Ifd.parse(tiff);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tiff, (int) directory.get(273).orElseThrow().number(0), (int)
                directory.get(279).orElseThrow().number(0));
        out.writeBytes(HexFormat.of().parseHex(twoDimensional ? "0001" + "8001".repeat(5) + "80" : "0001".repeat(6)));
        return out.toByteArray();
    }

    @Test
    void aCutFileIsAnErrorOrTheRightPicture() throws IOException {
        for (Path file : Corpus.files().stream()
                .filter(path -> path.getParent().endsWith("tiff"))
                .toList()) {
            byte[] whole = Files.readAllBytes(file);
            try (Pages pages = Fimg.pages(file);
                    Bitmap expected = pages.read(0)) {
                assertThat(pages.warnings()).as("%s", file).isEmpty();
                for (int part = 1; part <= 20; part++) {
                    try (Bitmap cut = Fimg.load(Arrays.copyOf(whole, (int) ((whole.length - 1L) * part / 20)))) {
                        assertThat(TiffWritingTest.sameBytes(cut, expected))
                                .as("%s at %d", file, part)
                                .isTrue();
                    } catch (DamagedImageException e) {
                        assertThat(e).hasMessageContaining("file is damaged");
                    }
                }
            }
        }
    }

    @Test
    void tilesOfSamplesThatAreNotWholeBytes() throws IOException {
        Path strips = folder.resolve("strips.tif");
        Path tiles = folder.resolve("tiles.tif");
        for (int depth : new int[] {2, 4, 12}) {
            Magick.convert(master(PixelType.GREY8), "-depth", depth, "-compress", "none", strips)
                    .succeed();
            Program.of("tiffcp", "-t", "-w", 16, "-l", 32, "-c", "lzw", strips, tiles)
                    .succeed();
            assertThat(Picture.take(Fimg.load(tiles)).maxDifference(Picture.take(Fimg.load(strips))))
                    .isZero();
        }
    }
}
