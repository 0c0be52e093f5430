package dev.fimg.oracle;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Formats;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Bitmap;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Small files of the variants that no tool here writes, made by hand from the specifications. */
final class WindowsFiles {
    static final int RED = 0xFFFF0000;
    static final int GREEN = 0xFF00FF00;
    static final int BLUE = 0xFF0000FF;
    static final int BLACK = 0xFF000000;
    static final int WHITE = 0xFFFFFFFF;
    /** Red, green, blue and white, as a DIB has them. */
    private static final String PALETTE = "0000ff00 00ff0000 ff000000 ffffff00";

    record Sample(String name, byte[] bytes, int width, int... argb) {
        Picture picture() {
            return Picture.of(width, argb.length / width, (x, y) -> argb[y * width + x]);
        }

        LoadOptions options() {
            return LoadOptions.defaults()
                    .withFormatHint(Formats.byFileName(name).orElseThrow());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private WindowsFiles() {}

    /** Joins arrays, hex text, and little-endian ints and chars. */
    static byte[] join(Object... parts) {
        ByteBuffer out = ByteBuffer.allocate(1 << 16).order(LITTLE_ENDIAN);
        for (Object part : parts) {
            if (part instanceof Integer number) {
                out.putInt(number);
            } else if (part instanceof Character number) {
                out.putChar(number);
            } else {
                out.put(part instanceof String hex ? HexFormat.of().parseHex(hex.replace(" ", "")) : (byte[]) part);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] ascii(String text) {
        return text.getBytes(ISO_8859_1);
    }

    static byte[] dib(int size, int width, int height, int bits, int compression, int colors, Object... masks) {
        return Arrays.copyOf(
                join(size, width, height, (char) 1, (char) bits, compression, 0, 0, 0, colors, 0, join(masks)), size);
    }

    static byte[] bmp(byte[] header, Object table, Object pixels) {
        int offset = 14 + join(header, table).length;
        return join("424d", offset + join(pixels).length, 0, offset, header, table, pixels);
    }

    static byte[] icon(int kind, int x, int y, byte[] entry) {
        return join((char) 0, (char) kind, (char) 1, "02010000", (char) x, (char) y, entry.length, 22, entry);
    }

    static byte[] chunk(String name, Object... content) {
        byte[] bytes = join(content);
        return join(ascii(name), bytes.length, bytes, new byte[bytes.length % 2]);
    }

    /** Two frames, red and then blue, shown in the order 1, 0, 1 for 3, 6 and 9 sixtieths of a second. */
    static byte[] ani() {
        byte[] header = dib(40, 2, 2, 24, 0, 0);
        return chunk(
                "RIFF",
                ascii("ACON"),
                chunk("anih", 36, 2, 3, 0, 0, 0, 0, 12, 3),
                chunk("rate", 3, 6, 9),
                chunk("seq ", 1, 0, 1),
                chunk(
                        "LIST",
                        ascii("fram"),
                        chunk("icon", icon(2, 1, 0, join(header, "0000ff 0000ff 0000", 0))),
                        chunk("icon", icon(2, 0, 0, join(header, "ff0000 ff0000 0000", 0)))));
    }

    static byte[] tga(int type, int width, int height, int bits, int descriptor, Object pixels) {
        return join(
                "00",
                (char) (type << 8),
                "00",
                0,
                0,
                (char) width,
                (char) height,
                (char) (bits | descriptor << 8),
                pixels);
    }

    static byte[] tgaEnd(byte[] tga, String attributes) {
        return join(tga, (char) 495, new byte[492], attributes, tga.length, 0, ascii("TRUEVISION-XFILE.\0"));
    }

    static byte[] pcx(String start, int width, int height, String palette, int planes, int planeSize, Object data) {
        return join(
                start,
                0,
                (char) (width - 1),
                (char) (height - 1),
                0,
                Arrays.copyOf(join(palette), 48),
                (char) (planes << 8),
                (char) planeSize,
                new byte[60],
                data);
    }

    static byte[] dds(int width, int height, byte[] format, Object data) {
        return join(ascii("DDS "), 124, 0x1007, height, width, new byte[56], 32, Arrays.copyOf(format, 48), data);
    }

    static byte[] coded(String code, int width, int height, Object data) {
        return dds(width, height, join(4, ascii(code)), data);
    }

    static byte[] dx10(int format, int width, int height, Object data) {
        return coded("DX10", width, height, join(format, 3, 0, 1, 0, data));
    }

    static List<Sample> all() throws IOException {
        return Stream.of(bitmaps(), icons(), targas(), paintbrushes(), surfaces())
                .flatMap(List::stream)
                .toList();
    }

    static byte[] png() throws IOException {
        try (Bitmap bitmap = Samples.of(Picture.of(2, 1, (x, y) -> x == 0 ? RED : 0x800000FF))) {
            return Fimg.encode(bitmap, Encoding.png());
        }
    }

    private static List<Sample> bitmaps() throws IOException {
        return List.of(
                new Sample(
                        "2-bit.bmp",
                        bmp(dib(40, 5, 1, 2, 0, 4), PALETTE, "1b400000"),
                        5,
                        RED,
                        GREEN,
                        BLUE,
                        WHITE,
                        GREEN),
                new Sample("short os2 header.bmp", bmp(dib(16, 2, 1, 8, 0, 0), PALETTE, "02010000"), 2, BLUE, GREEN),
                new Sample(
                        "os2 array.bmp",
                        join("4241", 0, 0, 0, "424d", 0, 0, 40, 12, "0100 0100 0100 1800", "ff000000"),
                        1,
                        BLUE),
                new Sample("top-down.bmp", bmp(dib(40, 1, -2, 24, 0, 0), "", "0000ff00 ff000000"), 1, RED, BLUE),
                new Sample(
                        "rle8 with a jump.bmp",
                        bmp(dib(40, 3, 3, 8, 1, 4), PALETTE, "0003 010203 00 0000 0002 0101 0502 0001"),
                        3,
                        RED,
                        BLUE,
                        BLUE,
                        RED,
                        RED,
                        RED,
                        GREEN,
                        BLUE,
                        WHITE),
                new Sample(
                        "rle4.bmp",
                        bmp(dib(40, 6, 1, 4, 2, 4), PALETTE, "0312 0003 3020 0001"),
                        6,
                        GREEN,
                        BLUE,
                        GREEN,
                        WHITE,
                        RED,
                        BLUE),
                new Sample(
                        "rle24.bmp",
                        bmp(dib(64, 5, 1, 24, 4, 0), "", "02 ff0000 0003 0000ff 00ff00 ffffff 00 0001"),
                        5,
                        BLUE,
                        BLUE,
                        RED,
                        GREEN,
                        WHITE),
                new Sample(
                        "alpha bitfields.bmp",
                        bmp(dib(40, 2, 1, 16, 6, 0), join(0xF00, 0xF0, 0xF, 0xF000), "0f80 00ff"),
                        2,
                        0x880000FF,
                        RED),
                new Sample(
                        "10-bit.bmp",
                        bmp(dib(52, 1, 1, 32, 3, 0, 0x3FF00000, 0xFFC00, 0x3FF), "", 0x3FF80000),
                        1,
                        0xFFFF8000),
                new Sample("unused alpha.bmp", bmp(dib(40, 2, 1, 32, 0, 0), "", "ff000000 00ff0000"), 2, BLUE, GREEN),
                new Sample(
                        "undeclared alpha.bmp",
                        bmp(dib(40, 2, 1, 32, 0, 0), "", "ff000080 00ff0000"),
                        2,
                        0x800000FF,
                        0),
                new Sample("png.bmp", bmp(dib(124, 2, 1, 0, 5, 0), "", png()), 2, RED, 0x800000FF));
    }

    private static List<Sample> icons() throws IOException {
        return List.of(
                new Sample(
                        "masked.ico",
                        icon(1, 1, 4, join(dib(40, 2, 2, 4, 0, 4), PALETTE, "12000000 40000000")),
                        2,
                        GREEN,
                        0),
                new Sample(
                        "unused alpha.ico",
                        icon(1, 1, 32, join(dib(40, 2, 2, 32, 0, 0), "ff000000 00ff0000 80000000")),
                        2,
                        0,
                        GREEN),
                new Sample(
                        "no mask.ico",
                        icon(1, 1, 24, join(dib(40, 2, 2, 24, 0, 0), "ff0000 00ff00 0000")),
                        2,
                        BLUE,
                        GREEN),
                new Sample(
                        "single height.ico",
                        icon(1, 1, 24, join(dib(40, 2, 1, 24, 0, 0), "ff0000 00ff00 0000", 0x40)),
                        2,
                        BLUE,
                        0),
                new Sample("png.cur", icon(2, 1, 0, png()), 2, RED, 0x800000FF),
                new Sample("two frames.ani", ani(), 2, RED, RED));
    }

    private static List<Sample> targas() {
        return List.of(
                new Sample(
                        "from the right.tga",
                        tga(2, 2, 2, 24, 0x10, "0000ff 00ff00 ff0000 ffffff"),
                        2,
                        WHITE,
                        BLUE,
                        GREEN,
                        RED),
                new Sample("run over rows.tga", tga(10, 2, 2, 15, 0x20, "82 007c 00 1f00"), 2, RED, RED, RED, BLUE),
                new Sample("attribute bit.tga", tga(2, 2, 1, 16, 1, "00fc 1f00"), 2, RED, 0),
                new Sample("grey with alpha.tga", tga(11, 2, 1, 16, 8, "81 ff80"), 2, 0x80FFFFFF, 0x80FFFFFF),
                new Sample("1-bit.tga", tga(3, 2, 1, 1, 0, "40"), 2, BLACK, WHITE),
                new Sample("unused alpha.tga", tga(2, 1, 1, 32, 8, "ff000000"), 1, BLUE),
                new Sample(
                        "map from 5.tga",
                        join("010101 0500 0200 20", 0, "0200 0100 0808 aa ff000080 00ff00ff 0605"),
                        2,
                        GREEN,
                        0x800000FF),
                new Sample(
                        "wide indices.tga",
                        join("000101 0001 0200 10", 0, "0200 0100 1000 007c 1f00 0101 0001"),
                        2,
                        BLUE,
                        RED),
                new Sample(
                        "like a cursor.tga",
                        join("000002 0000 0100 00", 0, "0100 0100 1800 ff0000 ffffffff"),
                        1,
                        BLUE));
    }

    private static List<Sample> paintbrushes() {
        String colors = "ff0000 00ff00 0000ff ffffff";
        byte[] trailer = Arrays.copyOf(join("0c", colors), 769);
        return List.of(
                new Sample("2-bit.pcx", pcx("0a050102", 4, 1, colors, 1, 2, "1b00"), 4, RED, GREEN, BLUE, WHITE),
                new Sample(
                        "two planes.pcx", pcx("0a050101", 4, 1, colors, 2, 2, "5000 3000"), 4, RED, GREEN, BLUE, WHITE),
                new Sample(
                        "cga.pcx",
                        pcx("0a050102", 4, 1, "100000 60", 1, 2, "1b00"),
                        4,
                        0xFF0000AA,
                        0xFF55FFFF,
                        0xFFFF55FF,
                        WHITE),
                new Sample("ega.pcx", pcx("0a030104", 2, 1, "", 1, 2, "1e00"), 2, 0xFF0000AA, 0xFFFFFF55),
                new Sample("blank mono.pcx", pcx("0a050101", 2, 1, "", 1, 2, "4000"), 2, BLACK, WHITE),
                new Sample("raw alpha.pcx", pcx("0a050008", 1, 1, "", 4, 2, "ff00 0000 0000 8000"), 1, 0x80FF0000),
                new Sample(
                        "padded.pcx",
                        pcx("0a050108", 2, 2, "", 1, 2, join("c302 01", trailer, "1a1a1a")),
                        2,
                        BLUE,
                        BLUE,
                        BLUE,
                        GREEN),
                new Sample(
                        "runs.cut",
                        join("0300 0200 0000 0500 82ff 0100 00 0300 8380 00"),
                        3,
                        WHITE,
                        WHITE,
                        BLACK,
                        0xFF808080,
                        0xFF808080,
                        0xFF808080));
    }

    private static List<Sample> surfaces() {
        return List.of(
                new Sample("3-3-2.dds", dds(2, 1, join(0x40, 0, 8, 0xE0, 0x1C, 3), "e003"), 2, RED, BLUE),
                new Sample(
                        "grey with alpha.dds",
                        dds(1, 1, join(0x20001, 0, 16, 0xFF, 0, 0, 0xFF00), "ff80"),
                        1,
                        0x80FFFFFF),
                new Sample("16-bit grey.dds", dds(1, 1, join(0x20000, 0, 16, 0xFFFF), "8080"), 1, 0xFF808080),
                new Sample("only alpha.dds", dds(1, 1, join(2, 0, 8, 0, 0, 0, 0xFF), "80"), 1, 0x80000000),
                new Sample(
                        "palette.dds", dds(1, 1, join(0x20, 0, 8), join(0, "ff0000ff", new byte[1016], "01")), 1, RED),
                new Sample("rgba.dds", dx10(28, 1, 1, "ff000080"), 1, 0x80FF0000),
                new Sample("rgba16.dds", dx10(11, 1, 1, "ffff 0000 0000 8080"), 1, 0x80FF0000),
                new Sample("three colours.dds", dx10(71, 4, 1, "1f00 00f8 e4000000"), 4, BLUE, RED, 0xFF7F007F, 0),
                new Sample(
                        "premultiplied.dds", coded("DXT2", 1, 1, join("08000000", 0, "0080 0000", 0)), 1, 0x88F80000),
                new Sample("bc4.dds", coded("ATI1", 3, 1, "00ff 880000000000"), 3, BLACK, WHITE, 0xFF333333),
                new Sample("bc5.dds", dx10(83, 2, 1, "ff00 080000000000 ff00 010000000000"), 2, RED, GREEN));
    }
}
