package dev.fimg.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.Fimg;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.IfdEntry;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import dev.fimg.testing.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Files made by hand, for the variants and the faults that tools do not write. */
class TiffTest {
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int SAMPLES = 277;
    private static final int EXTRA = 338;
    private static final int KIND = 339;

    /** A big-endian file of one row. Each field is a tag and its values. */
    private static byte[] file(int width, String hex, long[]... fields) {
        byte[] pixels = HexFormat.of().parseHex(hex);
        Ifd directory = Ifd.EMPTY;
        for (long[] field : Stream.concat(
                        Stream.of(
                                field(256, width),
                                field(257, 1),
                                field(PHOTOMETRIC, 1),
                                field(BITS, 8),
                                field(273, 8),
                                field(279, pixels.length)),
                        Stream.of(fields))
                .toList()) {
            directory = directory.with(
                    IfdEntry.integers((int) field[0], IfdEntry.SHORT, Arrays.copyOfRange(field, 1, field.length)));
        }
        Ifd.Layout layout = directory.layOut(8 + pixels.length, ByteOrder.BIG_ENDIAN);
        return ByteBuffer.allocate(8 + pixels.length + layout.bytes().length)
                .putInt(0x4D4D_002A)
                .putInt((int) layout.offset())
                .put(pixels)
                .put(layout.bytes())
                .array();
    }

    private static long[] field(long... tagAndValues) {
        return tagAndValues;
    }

    private static double[] samples(PixelType type, byte[] file) throws IOException {
        try (Bitmap bitmap = Fimg.load(file)) {
            assertThat(bitmap.type()).isEqualTo(type).isEqualTo(Fimg.info(file).type());
            return Samples.samples(bitmap);
        }
    }

    @Test
    void signedAndComplexSamples() throws IOException {
        assertThat(samples(PixelType.GREY8, file(3, "80007f", field(KIND, 2)))).containsExactly(0, 128, 255);
        assertThat(samples(PixelType.INT16, file(2, "fffe0102", field(BITS, 16), field(KIND, 2))))
                .containsExactly(-2, 258);
        assertThat(samples(PixelType.INT16, file(2, "8007ff", field(BITS, 12), field(KIND, 2))))
                .containsExactly(-32768, 32767);
        assertThat(samples(PixelType.COMPLEX, file(1, "fffd0004", field(BITS, 32), field(KIND, 5))))
                .containsExactly(-3, 4);
        assertThat(samples(PixelType.COMPLEX, file(1, "3fc00000c0000000", field(BITS, 64), field(KIND, 6))))
                .containsExactly(1.5, -2);
        assertThat(samples(PixelType.FLOAT, file(2, "3f0000c04000", field(BITS, 24), field(KIND, 3))))
                .containsExactly(1, -2.5);
        assertThat(samples(PixelType.UINT32, file(1, "0000010200000000", field(BITS, 64))))
                .containsExactly(258);
        assertThat(samples(PixelType.GREY8, file(3, "1d00", field(BITS, 3)))).containsExactly(0, 255, 73);
        assertThat(samples(PixelType.FLOAT, file(3, "3c00c1000001", field(BITS, 16), field(KIND, 3))))
                .containsExactly(1, -2.5, 0x1p-24);
    }

    @Test
    void whiteAsZeroPalettesAndExtraSamples() throws IOException {
        assertThat(samples(PixelType.GREY16, file(1, "0001", field(BITS, 16), field(PHOTOMETRIC, 0))))
                .containsExactly(65534);
        assertThat(samples(PixelType.RGBA8, file(1, "1080", field(SAMPLES, 2), field(PHOTOMETRIC, 0), field(EXTRA, 2))))
                .containsExactly(239, 239, 239, 128);
        assertThat(samples(
                        PixelType.RGB8, file(1, "01020304", field(SAMPLES, 4), field(PHOTOMETRIC, 2), field(EXTRA, 0))))
                .containsExactly(1, 2, 3);
        assertThat(samples(
                        PixelType.RGBA8,
                        file(1, "0a141e6333", field(SAMPLES, 5), field(PHOTOMETRIC, 2), field(EXTRA, 0, 1))))
                .containsExactly(50, 100, 150, 51);
        byte[] eightBitMap =
                file(2, "70", field(BITS, 2), field(PHOTOMETRIC, 3), field(320, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
        assertThat(Picture.take(Fimg.load(eightBitMap)).argb()).containsExactly(0xFF010509, 0xFF03070B);
    }

    @Test
    void logLuvIsLinearLight() throws IOException {
        // One pixel as four literal runs, of a luminance of 1 and then 2, at the neutral point.
        double[] white = samples(
                PixelType.RGBF,
                file(
                        1,
                        "01400100015601c2",
                        field(BITS, 16),
                        field(SAMPLES, 3),
                        field(KIND, 2),
                        field(COMPRESSION, 34676),
                        field(PHOTOMETRIC, 32845)));
        assertThat(white).containsExactly(new double[] {1, 1, 1}, within(0.03));
        assertThat(samples(
                        PixelType.FLOAT,
                        file(
                                1,
                                "01410100",
                                field(BITS, 16),
                                field(KIND, 2),
                                field(COMPRESSION, 34676),
                                field(PHOTOMETRIC, 32844))))
                .containsExactly(new double[] {2}, within(0.01));
    }

    @Test
    void otherVariantsAreRefusedByName() {
        Map.of(
                        "JPEG 2000",
                        field(COMPRESSION, 34712),
                        "raw",
                        field(PHOTOMETRIC, 32803),
                        "not CMYK",
                        field(PHOTOMETRIC, 5),
                        "40-bit",
                        field(BITS, 40))
                .forEach((name, field) -> assertThatThrownBy(() -> Fimg.load(file(1, "0000000000", field)))
                        .isInstanceOf(UnsupportedFormatException.class)
                        .hasMessageContaining(name));
    }

    @Test
    void hugeClaimsAreRefused() {
        assertThatThrownBy(() -> Fimg.load(file(60_000, "00", field(257, 60_000))))
                .isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> Fimg.load(file(1, "00", field(322, 60_000), field(323, 60_000))))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aLoopOfDirectoriesEnds() throws IOException {
        byte[] file = file(2, "0000");
        ByteBuffer.wrap(file).putInt(file.length - 4, 10);
        assertThat(Fimg.info(file).pages()).isOne();
    }

    @Test
    void aLenientLoadKeepsTheStripsBeforeACut() throws IOException {
        byte[] whole = Samples.file(300, 600, Format.TIFF);
        byte[] cut = Arrays.copyOf(whole, whole.length * 2 / 3);
        assertThatThrownBy(() -> Fimg.load(cut)).isInstanceOf(DamagedImageException.class);
        assertThat(Picture.take(Fimg.load(cut, LoadOptions.defaults().withLenient(true)))
                        .at(200, 100))
                .isEqualTo(Picture.take(Fimg.load(whole)).at(200, 100));
    }

    @Test
    void aFailureOfTheStreamReachesTheCaller() throws IOException {
        IOException failure = new IOException("unplugged");
        try (Bitmap noise = Samples.noise(300, 300, PixelType.RGB8, 1)) {
            byte[] file = Fimg.encode(noise, Encoding.of(Format.TIFF));
            assertThatThrownBy(() -> Fimg.load(Streams.failing(file, 200_000, failure)))
                    .isSameAs(failure);
        }
    }

    @Test
    void mutatedDirectoriesGiveAPictureOrAnImageException() {
        byte[] sound = file(
                2,
                "0a141e330a141e33",
                field(SAMPLES, 4),
                field(PHOTOMETRIC, 2),
                field(EXTRA, 1),
                field(BITS, 8, 8, 8, 8),
                field(KIND, 1),
                field(278, 1),
                field(282, 72),
                field(284, 1));
        LoadOptions options =
                LoadOptions.defaults().withLimits(Limits.defaults().withMaxPixels(100_000));
        Random random = new Random(4);
        int loaded = 0;
        for (int i = 0; i < 1000; i++) {
            byte[] file = sound.clone();
            file[4 + random.nextInt(file.length - 4)] = (byte) random.nextInt(i % 2 == 0 ? 8 : 256);
            try {
                Fimg.load(file, options).close();
                loaded++;
            } catch (IOException e) {
                assertThat(e).isInstanceOf(ImageException.class).hasMessageNotContaining("impossible");
            }
        }
        assertThat(loaded).isBetween(100, 900);
    }

    @Test
    void pagesAreReadWithoutOurNatives() {
        Program.java("-Dfimg.kernels=java", WithoutNatives.class.getName()).succeed();
    }

    static final class WithoutNatives {
        private WithoutNatives() {}

        public static void main(String[] arguments) throws IOException {
            List<PixelType> types = Stream.of(PixelType.values())
                    .filter(type -> !type.name().matches("RGB5.*|CMYK.*"))
                    .toList();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Fimg.savePages(Sink.of(out), Encoding.of(Format.TIFF), writer -> {
                for (PixelType type : types) {
                    try (Bitmap page = Samples.picture(21, 13, type)) {
                        writer.add(page);
                    }
                }
            });
            try (Pages pages = Fimg.pages(Source.of(out.toByteArray()))) {
                for (int i = 0; i < types.size(); i++) {
                    try (Bitmap expected = Samples.picture(21, 13, types.get(i));
                            Bitmap read = pages.read(i)) {
                        assertThat(Samples.samples(read)).as("%s", read).isEqualTo(Samples.samples(expected));
                    }
                }
            }
        }
    }
}
