package dev.fimg.oracle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.Fimg;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Block;
import dev.fimg.io.Source;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PsdTest {
    private static final int RGB = 3;
    private static final byte[] NONE = {};
    /** A count of layers, which is negative if the merged image has transparency. */
    private static final byte[] TRANSPARENT = {0, 0, 0, 2, -1, -1};

    private static final byte[] OPAQUE = {0, 0, 0, 2, 0, 1};

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "psd, -depth 8 -compress RLE",
        "psb, -depth 16 -compress RLE",
        "psd, -depth 16 -compress None",
        "psd, -colorspace Gray",
        "psd, -alpha off -colorspace Gray -depth 16",
        "psd, -alpha off -colors 40 -type Palette",
        "psd, -colorspace CMYK -compress RLE"
    })
    void readsWhatImageMagickWrites(String extension, String options) throws IOException {
        Path source = folder.resolve("source.png");
        Path file = folder.resolve("image." + extension);
        Path expected = folder.resolve("expected.png");
        try (Bitmap bitmap = Samples.picture(45, 31, PixelType.RGBA8)) {
            Fimg.save(bitmap, source);
        }
        Magick.convert(source, List.of(options.split(" ")), "+write", file, "-colorspace", "sRGB", expected)
                .succeed();
        assertThat(Damage.load(Files.readAllBytes(file)).maxDifference(Magick.read(expected)))
                .isLessThan(2);
        Damage.assertCutsAreNoticed(Files.readAllBytes(file));
        Damage.assertMutationsAreContained(Files.readAllBytes(file), true);
    }

    @Test
    void undoesTheWhiteMatte() throws IOException {
        assertThat(pixel(RGB, 8, NONE, TRANSPARENT, 255, 204, 204, 51)).isEqualTo(0x33FF0000);
        assertThat(pixel(1, 8, NONE, TRANSPARENT, 204, 51)).isEqualTo(0x33000000);
        assertThat(pixel(4, 8, NONE, TRANSPARENT, 204, 255, 255, 255, 51)).isEqualTo(0x3300FFFF);
    }

    @Test
    void aSpareChannelIsNotAlpha() throws IOException {
        assertThat(pixel(RGB, 8, NONE, OPAQUE, 1, 2, 3, 0)).isEqualTo(0xFF010203);
        assertThat(pixel(RGB, 8, resource(1053, 0, 0, 0, 4), NONE, 1, 2, 3, 0)).isEqualTo(0xFF010203);
    }

    @Test
    void deepFilesDeclareTransparencyInATaggedBlock() throws IOException {
        byte[] layers = ("\0".repeat(8) + "8BIMLr16\0\0\0\2\377\377\0\0").getBytes(ISO_8859_1);
        assertThat(pixel(RGB, 16, resource(1006, 0), layers, 255, 255, 204, 204, 204, 204, 51, 51))
                .isEqualTo(0x33FF0000);
    }

    @Test
    void readsTheRarerModes() throws IOException {
        assertThat(pixel(0, 1, NONE, NONE, 0x80)).isEqualTo(Colors.BLACK);
        assertThat(pixel(8, 8, NONE, NONE, 0x40)).isEqualTo(0xFF404040);
        assertThat(pixel(9, 8, NONE, NONE, 128, 128, 128)).isEqualTo(0xFF777777);
        assertThat(pixel(1, 32, NONE, NONE, 0x3F, 0, 0, 0)).isEqualTo(0xFFBCBCBC);
    }

    @Test
    void namesWhatItCannotRead() {
        assertThatThrownBy(() -> pixel(7, 8, NONE, NONE, 1, 2))
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContaining("multichannel");
    }

    @Test
    void warnsOfAPlaceholder() throws IOException {
        try (Pages pages = Fimg.pages(Source.of(file(RGB, 8, resource(1057, 0, 0, 0, 1, 0), OPAQUE, 1, 2, 3)))) {
            pages.read(0).close();
            assertThat(pages.warnings()).singleElement().asString().contains("Maximize Compatibility");
        }
    }

    @Test
    void metadataTravels() throws IOException {
        Path file = folder.resolve("image.psd");
        byte[] xmp = "<x:xmpmeta xmlns:x='adobe:ns:meta/'/>".getBytes(UTF_8);
        try (Bitmap bitmap = Samples.picture(9, 7, PixelType.RGBA16)) {
            bitmap.metadata().setDpi(300, 150);
            bitmap.metadata().setIccProfile(Samples.linearProfile());
            Block.XMP.set(bitmap, xmp);
            Fimg.save(bitmap, file);
        }
        assertThat(Program.of("exiftool", "-T", "-ColorSpaceData", "-Artist", "-YResolution", file)
                        .succeed()
                        .out())
                .matches("RGB\\s+-\\s+1(50|49\\.9).*\n");
        Program.of("exiftool", "-EXIF:Artist=Ada", "-IPTC:City=Turin", file).succeed();
        try (Bitmap bitmap = Fimg.load(file)) {
            assertThat(bitmap.metadata().dpiX()).isCloseTo(300, within(0.1));
            assertThat(bitmap.metadata().iccProfile()).hasValue(Samples.linearProfile());
            assertThat(Block.XMP.get(bitmap)).hasValue(xmp);
            assertThat(new String(Block.EXIF.get(bitmap).orElseThrow(), ISO_8859_1))
                    .contains("Ada");
            assertThat(new String(Block.IPTC.get(bitmap).orElseThrow(), ISO_8859_1))
                    .contains("Turin");
        }
    }

    private static byte[] resource(int id, int... content) {
        ByteBuffer bytes = ByteBuffer.allocate(12 + (content.length + 1) / 2 * 2);
        bytes.put("8BIM".getBytes(ISO_8859_1)).putInt(id << 16).putInt(content.length);
        IntStream.of(content).forEach(value -> bytes.put((byte) value));
        return bytes.array();
    }

    private static int pixel(int mode, int depth, byte[] resources, byte[] layers, int... samples) throws IOException {
        return Damage.load(file(mode, depth, resources, layers, samples)).at(0, 0);
    }

    /** A file of one pixel. */
    private static byte[] file(int mode, int depth, byte[] resources, byte[] layers, int... samples) {
        ByteBuffer file = ByteBuffer.allocate(200).put("8BPS\0\1\0\0\0\0\0\0".getBytes(ISO_8859_1));
        file.putShort((short) (samples.length / Math.max(1, depth / 8)))
                .putInt(1)
                .putInt(1)
                .putShort((short) depth)
                .putShort((short) mode);
        file.putInt(0)
                .putInt(resources.length)
                .put(resources)
                .putInt(layers.length)
                .put(layers)
                .putShort((short) 0);
        IntStream.of(samples).forEach(value -> file.put((byte) value));
        return Arrays.copyOf(file.array(), file.position());
    }
}
