package dev.fimg.oracle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The small formats against ImageMagick, Netpbm and files made by hand, whole, cut and changed. */
class ClassicFormatsTest {
    private static final int BLACK = Colors.BLACK;
    private static final int WHITE = Colors.WHITE;
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;
    private static final LoadOptions SMALL =
            LoadOptions.defaults().withLimits(Limits.defaults().withMaxPixels(500_000));

    @TempDir
    Path folder;

    /** Noise beside flat colour, so that packed rows have both runs and literals. */
    private static Picture sample(int width, int height, boolean alpha) {
        Random random = new Random(1);
        return Picture.of(width, height, (x, y) -> x > y + 9 ? 0xFF2080F0 : random.nextInt() | (alpha ? 0 : BLACK));
    }

    private Path source(String name, int width, boolean alpha) throws IOException {
        try (Bitmap rgba = Samples.of(sample(width, 13, alpha));
                Bitmap bitmap = rgba.apply(Convert.to(alpha ? PixelType.RGBA8 : PixelType.RGB8))) {
            Fimg.save(bitmap, folder.resolve(name));
            return folder.resolve(name);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            pbm, false, -compress none
            pgm, false, -compress none -depth 4
            pgm, false, -depth 10
            ppm, false, -depth 5
            ppm, false, -compress none -depth 16
            pam, true, -depth 16
            pam, true, -colorspace gray
            pam, false, -monochrome
            sgi, true, -compress rle
            sgi, true, -depth 16
            sgi, false, -compress none
            sun, true, -type TrueColorAlpha
            sun, false, -type TrueColor
            sun, false, -colors 11
            sun, false, -monochrome
            xpm, true, -colors 200
            xbm, false, -monochrome
            wbmp, false, -monochrome
            pict, false, -type TrueColor
            pict, false, -colors 30
            """)
    void readsWhatImageMagickWrites(String extension, boolean alpha, String options) throws IOException {
        Path file = folder.resolve("file." + extension);
        Magick.convert(source("source.png", 71, alpha))
                .with((Object[]) options.split(" "))
                .with(file)
                .succeed();
        assertThat(Picture.take(Fimg.load(file)).maxDifference(Magick.read(file)))
                .isLessThan(2);
        survivesDamage(Files.readAllBytes(file), Fimg.info(file).format());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ppmtoilbm -ham6, ilbmtoppm
            ppmtoilbm -ham8 -nocompress, ilbmtoppm
            ppmtoilbm -24force, ilbmtoppm
            ppmtoilbm -maxplanes 8, ilbmtoppm
            pnmtorast -rle, rasttopnm
            pnmtosgi -rle, sgitopnm
            ppmtoxpm, xpmtoppm
            pamtoqoi, qoitopam
            """)
    void readsWhatNetpbmWrites(String writer, String reader) throws IOException {
        byte[] file = Program.of((Object[]) writer.split(" "))
                .with(source("source.ppm", 19, false))
                .succeed()
                .bytes();
        Path seen = Files.write(
                folder.resolve("seen.pnm"),
                Program.of(reader).input(file).succeed().bytes());
        assertThat(Picture.take(Fimg.load(file)).maxDifference(Magick.read(seen)))
                .isZero();
        survivesDamage(file, Fimg.info(file).format());
    }

    @Test
    void qoiIsExactBothWays() throws IOException {
        Picture noisy = sample(150, 40, true);
        Picture picture =
                Picture.of(150, 40, (x, y) -> y < 20 ? noisy.at(x, y) : BLACK | 0x010201 * (x * (y % 5) / 3 % 100));
        try (Bitmap bitmap = Samples.of(picture)) {
            byte[] file = Fimg.encode(bitmap, Encoding.of(Format.QOI));
            byte[] pam = Program.of("qoitopam").input(file).succeed().bytes();
            assertThat(Picture.take(Fimg.load(pam))).isEqualTo(picture);
            assertThat(Picture.take(Fimg.load(file))).isEqualTo(picture);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LSB", "MSB"})
    void pfmIsUprightInBothByteOrders(String order) throws IOException {
        Path file = folder.resolve("file.pfm");
        Magick.convert("-size", "1x1", "xc:red", "xc:blue", "-append", "-endian", order, file)
                .succeed();
        assertPixels(Files.readAllBytes(file), RED, BLUE);
    }

    @Test
    void readsNetpbmsPict() throws IOException {
        Path source = source("source.ppm", 19, false);
        byte[] file = Program.of("ppmtopict", source).succeed().bytes();
        assertThat(Picture.take(Fimg.load(file))).isEqualTo(Magick.read(source));
    }

    @Test
    void pictKeepsAlpha() throws IOException {
        Path file = folder.resolve("file.pict");
        Magick.convert(source("source.png", 71, true), file).succeed();
        assertThat(Picture.take(Fimg.load(file)).maxDifference(sample(71, 13, true)))
                .isZero();
    }

    @Test
    void hamRowsStartFromTheFirstColour() throws IOException {
        String ilbm = "464f524d 00000000 494c424d 424d4844 00000014 0001 0001 00000000 0600 0000 0000 0101 00010001"
                + "434d4150 00000003 102030 00 43414d47 00000004 00000800"
                + "424f4459 0000000c 8000 8000 8000 8000 8000 0000";
        assertPixels(hex(ilbm), 0xFF1020F0);
    }

    @Test
    void pictMayHoldAJpeg() throws IOException {
        Path file = folder.resolve("file.pict");
        Path source = Samples.write(folder.resolve("source.png"), 64, 48);
        Magick.convert(source, "-compress", "jpeg", "-quality", 98, file).succeed();
        assertThat(Picture.take(Fimg.load(file)).meanDifference(Magick.read(source)))
                .isLessThan(2);
        survivesCuts(Files.readAllBytes(file), Format.PICT);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void photoCdIsUpright(boolean portrait) throws IOException {
        Path file = folder.resolve("file.pcd");
        Path source = folder.resolve("source.ppm");
        // Black and white, since readers differ in how they fit Photo CD's highlights into sRGB.
        Magick.convert(
                        "-size",
                        portrait ? "512x768" : "768x512",
                        "xc:black",
                        "-fill",
                        "white",
                        "-draw",
                        "rectangle 0,0 300,200",
                        "-type",
                        "TrueColor",
                        source)
                .succeed();
        Magick.convert(source, file).succeed();
        assertThat(Picture.take(Fimg.load(file)).meanDifference(Magick.read(source)))
                .isLessThan(3);
        survivesCuts(Files.readAllBytes(file), Format.PCD);
    }

    @Test
    void koalaIsFoundBySizeAndIgnoresSpareBits() throws IOException {
        byte[] file = new byte[10_003];
        file[1] = 0x60;
        file[2] = 0x40;
        file[8002] = 0x10;
        file[10_002] = (byte) 0xF0;
        assertThat(Picture.take(Fimg.load(file)))
                .isEqualTo(Picture.of(320, 200, (x, y) -> x < 2 && y == 0 ? WHITE : BLACK));
        survivesCuts(file, Format.KOALA);
    }

    @Test
    void readsTextInEveryLayout() throws IOException {
        assertPixels(text("P1#a\n3#b\r1 10#c\n1"), BLACK, WHITE, BLACK);
        assertPixels(text("P3 1 1 15 15 #red\n0 0"), RED);
        assertPixels(text("P5 2 1 255#c\n\n#"), 0xFF0A0A0A, 0xFF232323);
        assertPixels(
                text("/* { */\n#define a_width 2\n#define a_height 2\nstatic short a_bits[] = {0x0001, 2};"),
                BLACK,
                WHITE,
                WHITE,
                BLACK);
        assertPixels(text("! XPM2\n2 1 2 1\na c #f00\nb c blue\nba\n"), BLUE, RED);
        assertPixels(text("""
                /* XPM */
                static char *a[] = { /* "x" */ "5 1 5 3 0 0",
                "/*  s edge m white c light blue", "    c None", "c c g gray50", "ddd\tc #FFFF00000000", "eee c maroon",
                "/*    c cdddeee"};
                """), 0xFFADD8E6, 0, 0xFF7F7F7F, RED, 0xFFB03060);
    }

    @Test
    void readsRareBinaryVariants() throws IOException {
        String sun = "59a66a95 00000001 00000001 00000020 00000000 0000000%d 00000000 00000000 00ff0000";
        assertPixels(hex(sun.formatted(1)), BLUE);
        assertPixels(hex(sun.formatted(3)), RED);
        String sgi = "01da 0102 0003 0002 0001 0002" + "00".repeat(500);
        assertPixels(hex(sgi + "00000210 00000216 00000006 00000008 0002ffff0000 0082ffff80800000"), WHITE, 0x80FFFFFF);
        String ilbm = "464f524d 00000000 494c424d 424d4844 00000014 0003 0001 00000000 0601 0000 0000 0101 00030001"
                + "434d4150 00000003 fe0000 00 43414d47 00000004 00000080"
                + "424f4459 0000000e 0000 0000 0000 0000 0000 4000 c000";
        assertPixels(hex(ilbm), 0xFFFE0000, 0xFF7F0000, 0x00FE0000);
    }

    @Test
    void joinsThePartsOfAPict() throws IOException {
        String strip = "90 0002 %1$s %1$s %1$s 0000 %2$s";
        String start = "00".repeat(514) + "0000000000020002 1101 01 000a 0000000000020002";
        assertPixels(
                hex(start + strip.formatted("0000000000010002", "8000") + strip.formatted("0001000000020002", "4000")
                        + "ff"),
                BLACK,
                WHITE,
                WHITE,
                BLACK);
        assertThatThrownBy(() -> Fimg.load(hex(start + "31 0000000000020002 ff")))
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContaining("drawing");
    }

    @Test
    void xpmKeepsManyColoursAndReducesTooMany() throws IOException {
        Path file = folder.resolve("file.xpm");
        try (Bitmap many = Samples.noise(40, 40, PixelType.RGB8, 1);
                Bitmap tooMany = Samples.picture(300, 300, PixelType.RGB8)) {
            Fimg.save(many, file);
            assertThat(Picture.take(Fimg.load(file))).isEqualTo(Picture.of(many));
            Fimg.save(tooMany, file);
            assertThat(Magick.read(file).meanDifference(Picture.of(tooMany))).isLessThan(5);
        }
    }

    @Test
    void hugeClaimsAreRefusedFromTheHeader() {
        for (byte[] file : List.of(
                text("P6 60000 60000 255\n"),
                text("PF 60000 60000 -1\n"),
                text("/* XPM */ {\"60000 60000 1 1\""),
                text("#define a_width 60000\n#define a_height 60000\nchar a_bits[] = {"),
                hex("716f6966 0000ea60 0000ea60 0400"),
                hex("01da 0001 0003 ea60 ea60 0003" + "00".repeat(500)),
                hex("59a66a95 0000ea60 0000ea60 00000018" + "00".repeat(16)))) {
            assertThatThrownBy(() -> Fimg.load(file)).isInstanceOf(LimitExceededException.class);
        }
    }

    @Test
    void aLenientLoadKeepsTheRowsBeforeACut() throws IOException {
        byte[] cut = text("P2 1 3 9 9 9 ");
        assertThat(Picture.take(Fimg.load(cut, SMALL.withLenient(true))).argb()).containsExactly(WHITE, WHITE, BLACK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pbm", "pgm", "ppm", "pfm", "sgi", "ras", "iff", "qoi", "xpm", "xbm", "wbmp", "pict"})
    void realFilesSurviveCuts(String name) throws IOException {
        for (Path file : Corpus.files()) {
            if (file.getParent().endsWith(name)) {
                survivesCuts(Files.readAllBytes(file), Fimg.info(file).format());
            }
        }
    }

    private static void assertPixels(byte[] file, Integer... argb) throws IOException {
        assertThat(Picture.take(Fimg.load(file)).argb()).containsExactly(argb);
        survivesDamage(file, Fimg.info(file).format());
    }

    private static void survivesDamage(byte[] file, Format format) throws IOException {
        survivesCuts(file, format);
        Random random = new Random(2);
        for (int round = 0; round < 100; round++) {
            byte[] changed = file.clone();
            int reach = round % 2 == 0 ? file.length : Math.min(file.length, format == Format.PICT ? 640 : 64);
            changed[random.nextInt(reach)] = (byte) random.nextInt();
            attempt(changed, format).ifPresent(Bitmap::close);
        }
    }

    private static void survivesCuts(byte[] file, Format format) throws IOException {
        Picture whole = Picture.take(Fimg.load(file, SMALL.withFormatHint(format)));
        for (int i = 1; i <= 20; i++) {
            int length = i <= 10 ? file.length * i / 11 : Math.max(1, file.length + 10 - i);
            attempt(Arrays.copyOf(file, length), format)
                    .ifPresent(cut -> assertThat(Picture.take(cut))
                            .as("%s cut to %d", format, length)
                            .isEqualTo(whole));
        }
    }

    private static Optional<Bitmap> attempt(byte[] file, Format format) throws IOException {
        try {
            return Optional.of(Fimg.load(file, SMALL.withFormatHint(format)));
        } catch (ImageException refusal) {
            assertThat(refusal.getCause() instanceof RuntimeException)
                    .as("a parser tripped: %s", refusal.getCause())
                    .isFalse();
            return Optional.empty();
        }
    }

    private static byte[] text(String text) {
        return text.getBytes(ISO_8859_1);
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }
}
