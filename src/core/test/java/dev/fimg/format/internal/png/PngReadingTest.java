package dev.fimg.format.internal.png;

import static dev.fimg.format.internal.png.PngFiles.bytes;
import static dev.fimg.format.internal.png.PngFiles.chunk;
import static dev.fimg.format.internal.png.PngFiles.file;
import static dev.fimg.format.internal.png.PngFiles.ihdr;
import static dev.fimg.format.internal.png.PngFiles.ints;
import static dev.fimg.format.internal.png.PngFiles.join;
import static dev.fimg.format.internal.png.PngFiles.latin;
import static dev.fimg.format.internal.png.PngFiles.rows;
import static dev.fimg.format.internal.png.PngFiles.zlib;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.io.Source;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PngReadingTest {
    private static final byte[] END = chunk("IEND");
    private static final byte[] GREY_HEADER = ihdr(3, 2, 8, 0, 0);
    private static final byte[] GREY_DATA = chunk("IDAT", rows(3, 2, 8, 1, 0, (x, y) -> 10 * x + 100 * y));
    private static final Picture GREYS = Picture.of(3, 2, (x, y) -> Colors.BLACK | (0x010101 * (10 * x + 100 * y)));
    private static final LoadOptions LENIENT = LoadOptions.defaults().withLenient(true);

    @ParameterizedTest
    @CsvSource({
        "0,1,1", "0,2,1", "0,4,1", "0,8,1", "0,16,1", "2,8,3", "2,16,3", "3,1,1", "3,2,1", "3,4,1", "3,8,1", "4,8,2",
        "4,16,2", "6,8,4", "6,16,4"
    })
    void everyTypeAndDepthPlainOrInterlacedWithOrWithoutTransparency(int colorType, int depth, int channels)
            throws IOException {
        Random random = new Random(depth);
        int[] samples = random.ints(13 * 13 * 4, 0, 1 << depth).toArray();
        IntBinaryOperator sample = (i, y) -> samples[y * 13 * 4 + i];
        int[] colors = random.ints(256).toArray();
        for (int variant = 0; variant < 4 * 13; variant++) {
            int width = 1 + variant / 4;
            int height = 1 + variant / 4 * 5 % 13;
            int interlace = variant % 2;
            boolean keyed = variant % 4 > 1 && colorType < 4;
            byte[] palette = {};
            byte[] key = {};
            for (int i = 0; i < (colorType == 3 ? 1 << depth : channels); i++) {
                palette = join(palette, bytes(colors[i] >> 16, colors[i] >> 8, colors[i]));
                key = join(key, colorType == 3 ? bytes(colors[i] >> 24) : bytes(samples[i] >> 8, samples[i]));
            }
            byte[] png = file(
                    "PNG",
                    ihdr(width, height, depth, colorType, interlace),
                    chunk("gAMA", ints(100_000)),
                    colorType == 3 ? chunk("PLTE", palette) : bytes(),
                    keyed ? chunk("tRNS", key) : bytes(),
                    chunk("IDAT", rows(width, height, depth, channels, interlace, sample)));
            Picture expected = Picture.of(width, height, (x, y) -> {
                int[] pixel = IntStream.range(0, channels)
                        .map(i -> sample.applyAsInt(x * channels + i, y))
                        .toArray();
                return colorType == 3
                        ? colors[pixel[0]] | (keyed ? 0 : Colors.BLACK)
                        : argb(pixel, depth, keyed && Arrays.equals(pixel, Arrays.copyOf(samples, channels)));
            });
            try (Bitmap bitmap = Fimg.load(png)) {
                assertThat(Picture.of(bitmap).argb()).as("variant %d", variant).isEqualTo(expected.argb());
                assertThat(bitmap.type()).isEqualTo(Fimg.info(png).type());
                if (depth == 16) {
                    assertThat(bitmap.sample(0, 0, 0)).isEqualTo(samples[0]);
                }
            }
        }
    }

    private static int argb(int[] pixel, int depth, boolean transparent) {
        int[] levels = IntStream.of(pixel)
                .map(value -> (int) Math.round(value * 255.0 / ((1 << depth) - 1)))
                .toArray();
        int alpha = pixel.length % 2 == 0 ? levels[pixel.length - 1] : transparent ? 0 : 255;
        return (alpha << 24)
                | (pixel.length < 3 ? levels[0] * 0x010101 : (levels[0] << 16) | (levels[1] << 8) | levels[2]);
    }

    @Test
    void harmlessOdditiesAreRead() throws IOException {
        byte[] tooMany = rows(3, 5, 8, 1, 0, (x, y) -> (10 * x + 100 * y) & 255);
        byte[] png = file(
                "PNG",
                GREY_HEADER,
                chunk("tRNS", bytes(1)),
                chunk("prVt", bytes(1)),
                chunk("IDAT"),
                chunk("IDAT", Arrays.copyOf(tooMany, 1)),
                chunk("IDAT", Arrays.copyOfRange(tooMany, 1, tooMany.length), bytes(0, 0)));
        try (Pages pages = Fimg.pages(Source.of(join(png, latin("trailing"))))) {
            assertThat(Picture.take(pages.read(0))).isEqualTo(GREYS);
            assertThat(pages.warnings()).isEmpty();
        }
    }

    @Test
    void aWrongChecksumFailsThePixelsButOnlyDropsAComment() throws IOException {
        byte[] data = GREY_DATA.clone();
        data[data.length - 1]++;
        assertThatThrownBy(() -> Fimg.load(file("PNG", GREY_HEADER, data)))
                .isInstanceOf(DamagedImageException.class)
                .hasMessageContaining("IDAT chunk has a wrong checksum");
        assertThat(Picture.take(Fimg.load(file("PNG", GREY_HEADER, data), LENIENT)))
                .isEqualTo(GREYS);
        byte[] text = chunk("tEXt", latin("Title\0A"));
        text[text.length - 1]++;
        try (Pages pages = Fimg.pages(Source.of(file("PNG", GREY_HEADER, text, GREY_DATA)))) {
            assertThat(Picture.take(pages.read(0))).isEqualTo(GREYS);
            assertThat(pages.warnings()).singleElement().asString().contains("tEXt");
        }
    }

    @Test
    void tooFewRowsAreDamage() {
        assertThatThrownBy(() -> Fimg.load(file("PNG", ihdr(3, 3, 8, 0, 0), GREY_DATA)))
                .isInstanceOf(DamagedImageException.class)
                .hasMessageContaining("ends early");
    }

    @Test
    void aLenientLoadKeepsTheRowsBeforeACut() throws IOException {
        try (Bitmap noise = Samples.noise(40, 40, PixelType.RGB8, 1)) {
            byte[] png = Fimg.encode(noise, Encoding.png());
            Picture half = Picture.take(Fimg.load(Arrays.copyOf(png, png.length / 2), LENIENT));
            assertThat(half.argb().subList(0, 400))
                    .isEqualTo(Picture.of(noise).argb().subList(0, 400));
            assertThat(half.at(39, 39)).isEqualTo(Colors.BLACK);
        }
    }

    @Test
    void limitsApplyToHeadersAndToUnpackedMetadata() {
        byte[] hugeJng = chunk("JHDR", ints(60_000, 60_000), bytes(10, 8, 8, 0, 0, 0, 0, 0));
        byte[] text = chunk("zTXt", latin("Comment\0\0"), zlib(new byte[4000]));
        LoadOptions options =
                LoadOptions.defaults().withLimits(Limits.defaults().withMaxMetadataBytes(10_000));
        for (byte[] file : List.of(
                file("PNG", ihdr(60_000, 60_000, 8, 0, 0), GREY_DATA),
                file("JNG", hugeJng),
                mng(60_000, 60_000, GREY_HEADER, GREY_DATA, END),
                mng(3, 2, ihdr(60_000, 60_000, 8, 0, 0), GREY_DATA, END),
                file("PNG", GREY_HEADER, chunk("iCCP", latin("a\0\0"), zlib(new byte[10_001])), GREY_DATA),
                file("PNG", GREY_HEADER, text, text, text, GREY_DATA))) {
            assertThatThrownBy(() -> Fimg.load(file, options)).isInstanceOf(LimitExceededException.class);
        }
    }

    @Test
    void exifAfterThePixelsTurnsThem() throws IOException {
        byte[] exif = join(latin("MM\0*"), ints(8), bytes(0, 1, 1, 0x12, 0, 3), ints(1, 6 << 16, 0));
        byte[] raw = RawProfile.format("exif", join(latin("Exif\0\0"), exif));
        for (byte[] chunk :
                List.of(chunk("eXIf", exif), chunk("zTXt", latin("Raw profile type exif\0\0"), zlib(raw)))) {
            assertThat(Picture.take(Fimg.load(new ByteArrayInputStream(file("PNG", GREY_HEADER, GREY_DATA, chunk)))))
                    .isEqualTo(Picture.take(Fimg.load(file("PNG", GREY_HEADER, GREY_DATA, chunk))))
                    .isEqualTo(Picture.of(2, 3, (x, y) -> GREYS.at(y, 1 - x)));
        }
    }

    @Test
    void anAnimatedPngsFramesAreCounted() throws IOException {
        byte[] control = chunk("fcTL", new byte[26]);
        byte[] png = file(
                "PNG", GREY_HEADER, chunk("acTL", ints(2, 0)), control, GREY_DATA, control, chunk("fdAT", ints(2)));
        try (Pages pages = Fimg.pages(Source.of(png))) {
            assertThat(pages.count()).isEqualTo(2);
            assertThat(Picture.take(pages.read(0))).isEqualTo(GREYS);
            assertThatThrownBy(() -> pages.read(1)).isInstanceOf(UnsupportedFormatException.class);
        }
    }

    private static byte[] mng(int width, int height, byte[]... chunks) {
        return file("MNG", chunk("MHDR", ints(width, height, 1, 0, 0, 0, 1)), join(chunks));
    }

    private static byte[] placedMng() {
        return mng(
                4,
                3,
                chunk("PLTE", bytes(255, 0, 0, 0, 0, 255)),
                chunk("DEFI", ints(0, 2, -1)),
                ihdr(3, 2, 1, 3, 1),
                chunk("PLTE"),
                chunk("IDAT", rows(3, 2, 1, 1, 1, (x, y) -> x % 2)),
                END,
                GREY_HEADER,
                GREY_DATA,
                END);
    }

    @Test
    void anMngsFirstImageTakesItsPlaceAndTheSharedPalette() throws IOException {
        assertThat(Fimg.info(placedMng()).pages()).isEqualTo(2);
        assertThat(Picture.take(Fimg.load(placedMng())))
                .isEqualTo(Picture.of(4, 3, (x, y) -> y > 0 || x < 2 ? 0 : x == 2 ? 0xFFFF0000 : 0xFF0000FF));
    }

    @Test
    void variantsThatAreNotReadAreNamed() {
        Map.of(
                        "CgBI",
                        file("PNG", chunk("CgBI", ints(0)), GREY_HEADER, GREY_DATA),
                        "MAGN",
                        mng(3, 2, chunk("MAGN"), GREY_HEADER, GREY_DATA, END),
                        "12-bit",
                        file("JNG", chunk("JHDR", ints(3, 2), bytes(10, 12, 8, 0, 0, 0, 0, 0))))
                .forEach((name, file) -> assertThatThrownBy(() -> Fimg.load(file))
                        .isInstanceOf(UnsupportedFormatException.class)
                        .hasMessageContaining(name));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16})
    void aJngsAlphaHasAnyDepthAndMayLieBetweenPiecesOfTheJpeg(int depth) throws IOException {
        byte[] jpeg = Samples.file(9, 7, Format.JPEG);
        int opaque = (1 << depth) - 1;
        IntBinaryOperator alpha = (x, y) -> (x * 7919 + y * 104_729) & opaque;
        byte[] image = join(
                chunk("JHDR", ints(9, 7), bytes(14, 8, 8, 0, depth, 0, 0, 0)),
                chunk("JDAT", Arrays.copyOf(jpeg, 50)),
                chunk("IDAT", rows(9, 7, depth, 1, 0, alpha)),
                chunk("JDAT", Arrays.copyOfRange(jpeg, 50, jpeg.length)));
        Picture colors = Picture.take(Fimg.load(jpeg));
        Picture expected = Picture.of(
                9,
                7,
                (x, y) -> ((int) Math.round(alpha.applyAsInt(x, y) * 255.0 / opaque) << 24)
                        | (colors.at(x, y) & 0xFFFFFF));
        assertThat(Picture.take(Fimg.load(file("JNG", image)))).isEqualTo(expected);
        assertThat(Picture.take(Fimg.load(mng(9, 7, image, END)))).isEqualTo(expected);
    }

    @Test
    void everyCutIsAnError() throws IOException {
        for (byte[] file : List.of(Samples.file(9, 7, Format.PNG), Samples.file(9, 7, Format.JNG), placedMng())) {
            // Only the last checksum says nothing.
            for (int length = 8; length < file.length - 4; length++) {
                byte[] cut = Arrays.copyOf(file, length);
                assertThatThrownBy(() -> Fimg.load(cut))
                        .as("cut at %d", length)
                        .isInstanceOf(DamagedImageException.class);
            }
        }
    }

    /** The checksums are put right, or they alone would catch everything. */
    @Test
    void changedBytesGiveAPictureOrAnExplainedError() throws IOException {
        byte[] png = file(
                "PNG",
                ihdr(3, 2, 2, 3, 1),
                chunk("PLTE", new byte[12]),
                chunk("tRNS", bytes(9)),
                chunk("pHYs", ints(9, 9), bytes(1)),
                chunk("iTXt", latin("Title\0\1\0en\0\0"), zlib(latin("text"))),
                chunk("iCCP", latin("a\0\0"), zlib(new byte[9])),
                chunk(
                        "tEXt",
                        latin("Raw profile type 8bim\0"),
                        RawProfile.format("8bim", RawProfile.resourceOf(bytes(0x1C, 2, 5, 0, 0)))),
                chunk("IDAT", rows(3, 2, 2, 1, 1, (x, y) -> x)));
        LoadOptions options = LENIENT.withLimits(Limits.defaults().withMaxPixels(100_000));
        Random random = new Random(4);
        int read = 0;
        for (int round = 0; round < 1000; round++) {
            ByteBuffer file = ByteBuffer.wrap(round % 2 == 0 ? png.clone() : placedMng());
            ByteBuffer original = ByteBuffer.wrap(file.array().clone());
            file.put(random.nextInt(8, file.limit()), (byte) random.nextInt());
            for (int at = 8; at < file.limit(); at += 12 + original.getInt(at)) {
                CRC32 crc = new CRC32();
                crc.update(file.array(), at + 4, 4 + original.getInt(at));
                file.putInt(at + 8 + original.getInt(at), (int) crc.getValue());
            }
            try {
                Fimg.load(file.array(), options).close();
                read++;
            } catch (ImageException e) {
                assertThat(e).as("round %d", round).hasMessageNotContaining("its structure is impossible");
            }
        }
        assertThat(read).isBetween(100, 900);
    }
}
