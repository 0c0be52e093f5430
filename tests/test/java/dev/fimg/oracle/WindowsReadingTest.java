package dev.fimg.oracle;

import static dev.fimg.oracle.WindowsFiles.bmp;
import static dev.fimg.oracle.WindowsFiles.dib;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.io.Source;
import dev.fimg.ops.Geometry;
import dev.fimg.oracle.WindowsFiles.Sample;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsReadingTest {
    private static final Set<String> FOLDERS = Set.of("bmp", "ico", "cur", "ani", "dds", "pcx", "tga");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.fimg.oracle.WindowsFiles#all")
    void variantsMadeByHand(Sample sample) throws IOException {
        try (Pages pages = Fimg.pages(Source.of(sample.bytes()), sample.options());
                Bitmap bitmap = pages.read(0)) {
            assertThat(Picture.of(bitmap).maxDifference(sample.picture())).isLessThan(1);
            assertThat(pages.info(0).type()).isEqualTo(bitmap.type());
            assertThat(pages.warnings()).isEmpty();
        }
        assertCutsFail(sample.name(), sample.bytes(), sample.options(), sample.bytes().length);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bmp2:a.bmp -colors 16",
                "bmp3:a.bmp -colors 200 -alpha off -compress RLE",
                "a.bmp",
                "a.bmp -alpha off -define bmp:subtype=RGB565",
                "a.ico -colors 12",
                "a.tga -compress RLE",
                "a.tga -alpha off -colors 100",
                "a.pcx -alpha off -colors 12",
                "a.pcx -alpha off -monochrome",
                "a.pcx",
                "a.dds -define dds:compression=dxt1 -alpha off",
                "a.dds -define dds:compression=dxt5",
                "a.dds -define dds:compression=none"
            })
    void whatImageMagickWrites(String recipe) throws IOException {
        List<String> words = List.of(recipe.split(" "));
        String name = words.get(0).replaceAll(".*:", "");
        Path file = folder.resolve(name);
        try (Bitmap source = Samples.picture(37, 22, PixelType.RGBA8)) {
            Fimg.save(source, folder.resolve("source.png"));
        }
        Magick.convert(folder.resolve("source.png"))
                .with(words.subList(1, words.size()))
                .with(words.get(0).replace(name, file.toString()))
                .succeed();
        assertThat(Picture.take(Fimg.load(file)).maxDifference(Magick.read(file)))
                .isLessThan(2);
    }

    @Test
    void theFooterSaysWhatAttributeBitsMean() throws IOException {
        byte[] tga = WindowsFiles.tga(2, 1, 1, 32, 8, "80000080");
        Map<String, Integer> meanings = Map.of("02", 0xFF000080, "03", 0x80000080, "04", 0x800000FF);
        for (Map.Entry<String, Integer> meaning : meanings.entrySet()) {
            assertThat(Picture.take(Fimg.load(WindowsFiles.tgaEnd(tga, meaning.getKey())))
                            .argb())
                    .containsExactly(meaning.getValue());
        }
    }

    @Test
    void anAnimatedCursorHasFramesWithDelaysAndHotspots() throws IOException {
        try (Pages pages = Fimg.pages(Source.of(WindowsFiles.ani()));
                Bitmap first = pages.read(0);
                Bitmap second = pages.read(1)) {
            assertThat(pages.count()).isEqualTo(2);
            assertThat(first.metadata().frameDelay()).contains(Duration.ofMillis(100));
            assertThat(first.metadata().hotspot()).contains(new Point(1, 0));
            assertThat(second.metadata().frameDelay()).contains(Duration.ofMillis(50));
            assertThat(second.argb(0, 0)).isEqualTo(WindowsFiles.BLUE);
        }
    }

    /** The checksum is of what Pillow decodes from the same blocks, as R, G, B, A. */
    @Test
    void bc7InEveryModeAndPartition() throws IOException {
        byte[] blocks = new byte[8 * 256 * 16];
        new Random(7).nextBytes(blocks);
        for (int i = 0; i < 8 * 256; i++) {
            int start = ((i % 64) * 2 + 1) << (i / 256);
            blocks[i * 16] = (byte) start;
            blocks[i * 16 + 1] = (byte) ((blocks[i * 16 + 1] & 0xC0) | (start >> 8));
        }
        byte[] file = WindowsFiles.dx10(98, 256, 128, blocks);
        CRC32 checksum = new CRC32();
        try (Bitmap bitmap = Fimg.load(file)) {
            checksum.update(CorpusStreamTest.samples(bitmap));
        }
        assertThat(checksum.getValue()).isEqualTo(2_165_281_367L);
    }

    @Test
    void otherVariantsAreRefusedByName() {
        Map.of(
                        "BC6H",
                        WindowsFiles.dx10(95, 4, 4, new byte[16]),
                        "floating point",
                        WindowsFiles.dx10(2, 1, 1, new byte[16]),
                        "UYVY",
                        WindowsFiles.coded("UYVY", 2, 1, 0),
                        "Huffman",
                        bmp(dib(64, 1, 1, 1, 3, 0), new byte[8], 0),
                        "64-bit",
                        bmp(dib(40, 1, 1, 64, 0, 0), "", new byte[8]))
                .forEach((name, file) -> assertThatThrownBy(() -> Fimg.load(file))
                        .isInstanceOf(UnsupportedFormatException.class)
                        .hasMessageContaining(name));
    }

    @Test
    void limitsApplyToHeadersAndEmbeddedFiles() throws IOException {
        for (byte[] file : List.of(
                bmp(dib(40, 60_000, 60_000, 24, 0, 0), "", 0),
                WindowsFiles.icon(1, 1, 32, dib(40, 60_000, 120_000, 32, 0, 0)),
                WindowsFiles.tga(2, 60_000, 60_000, 24, 0, 0),
                WindowsFiles.pcx("0a050108", 60_000, 60_000, "", 3, 60_000, 0),
                WindowsFiles.coded("DXT1", 60_000, 60_000, 0))) {
            assertThatThrownBy(() -> Fimg.load(file))
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContaining("60000x60000");
        }
        byte[] icon = WindowsFiles.icon(1, 1, 32, WindowsFiles.png());
        assertThatThrownBy(() -> Fimg.load(
                        icon,
                        LoadOptions.defaults().withLimits(Limits.defaults().withAllowedFormats(Format.ICO))))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("png");
    }

    @Test
    void streamsMayHaveLongPaddedRowsAndBeReadTwice() throws IOException {
        try (Bitmap source = Samples.noise(50_001, 3, PixelType.RGB8, 1)) {
            byte[] file = Fimg.encode(source, Encoding.of(Format.BMP));
            try (Pages pages = Fimg.pages(Source.of(new ByteArrayInputStream(file)))) {
                assertThat(Picture.take(pages.read(0)))
                        .isEqualTo(Picture.take(pages.read(0)))
                        .isEqualTo(Picture.of(source));
            }
            ByteBuffer.wrap(file).order(LITTLE_ENDIAN).putInt(22, -3);
            assertThat(Picture.take(Fimg.load(new ByteArrayInputStream(file))))
                    .isEqualTo(Picture.take(source.apply(Geometry.flip())));
        }
    }

    @Test
    void aLenientLoadKeepsTheRowsBeforeTheCut() throws IOException {
        for (Format format : List.of(Format.BMP, Format.ICO, Format.TGA, Format.PCX)) {
            byte[] file = Samples.file(40, 40, format);
            int y = format == Format.PCX ? 0 : 39;
            Picture kept = Picture.take(Fimg.load(
                    Arrays.copyOf(file, file.length / 2), LoadOptions.defaults().withLenient(true)));
            assertThat(kept.at(20, y))
                    .as("%s", format)
                    .isEqualTo(Picture.take(Fimg.load(file)).at(20, y));
        }
    }

    @Test
    void cutCorpusFilesFailOrAreRight() throws IOException {
        for (Path file : Corpus.files()) {
            if (FOLDERS.contains(file.getParent().getFileName().toString())) {
                assertCutsFail(file.toString(), Files.readAllBytes(file), LoadOptions.defaults(), 12);
            }
        }
    }

    private static void assertCutsFail(String name, byte[] file, LoadOptions options, int cuts) throws IOException {
        byte[] whole;
        try (Bitmap bitmap = Fimg.load(file, options)) {
            whole = CorpusStreamTest.samples(bitmap);
        }
        for (int cut = 1; cut <= cuts; cut++) {
            int length = (int) ((file.length - 1L) * cut / cuts);
            try (Bitmap bitmap = Fimg.load(new ByteArrayInputStream(file, 0, length), options)) {
                assertThat(Arrays.equals(CorpusStreamTest.samples(bitmap), whole))
                        .as("%s cut at %d", name, length)
                        .isTrue();
            } catch (ImageException refused) {
                assertThat(refused.getCause())
                        .as("%s cut at %d", name, length)
                        .satisfies(WindowsReadingTest::assertForeseen);
            }
        }
    }

    private static void assertForeseen(Throwable cause) {
        assertThat(cause instanceof RuntimeException).as("%s", cause).isFalse();
    }

    @Test
    void changedBytesGiveAPictureOrAForeseenError() throws IOException {
        Random random = new Random(4);
        Limits limits = Limits.defaults()
                .withMaxPixels(1 << 16)
                .withAllowedFormats(
                        Format.BMP, Format.ICO, Format.CUR, Format.ANI, Format.DDS, Format.PCX, Format.TGA, Format.CUT);
        for (Sample sample : WindowsFiles.all()) {
            for (int round = 0; round < 100; round++) {
                byte[] file = sample.bytes().clone();
                for (int change = 0; change <= round % 3; change++) {
                    file[random.nextInt(Math.min(file.length, 200))] =
                            (byte) (random.nextInt(256) >> random.nextInt(6));
                }
                try (Bitmap bitmap =
                        Fimg.load(file, sample.options().withLimits(limits).withLenient(round % 2 == 0))) {
                    assertThat(bitmap.width() * bitmap.height()).isBetween(1, 1 << 16);
                } catch (ImageException refused) {
                    assertForeseen(refused.getCause());
                }
            }
        }
    }
}
