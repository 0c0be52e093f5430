package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.internal.kernel.Plane;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Reads a PCX file, in which each row holds its planes one after another. */
final class PcxReader implements Codec.Reader {
    private static final int LATEST_VERSION = 5;
    private static final int GREY_PALETTE = 2;
    /** Old programs give the size of their screen as the resolution. */
    private static final Set<Integer> SCREEN_WIDTHS = Set.of(320, 640, 720, 800, 1024);

    private final SeekableByteChannel channel;
    private final Codec.Context context;
    private final ByteReader in;
    private final ByteBuffer fields;
    private final int bits;
    private final int planes;
    private final int planeSize;
    private final PageHeader header;

    /** The run under way, since some writers let runs span rows. */
    private int runLeft;

    private byte runValue;

    PcxReader(SeekableByteChannel channel, Codec.Context context) throws IOException {
        this.channel = channel;
        this.context = context;
        in = new ByteReader(channel, LITTLE_ENDIAN);
        fields = ByteBuffer.wrap(in.bytes(PcxCodec.HEADER_SIZE)).order(LITTLE_ENDIAN);
        bits = fields.get(3) & 0xFF;
        planes = fields.get(65) & 0xFF;
        planeSize = fields.getChar(66);
        header = new PageHeader(side(4), side(6), type());
        if (planeSize * 8 < header.width() * bits) {
            throw new DamagedImageException("its rows are shorter than its width");
        }
    }

    /** The window's corners are signed for some writers and unsigned for others. */
    private int side(int offset) {
        return ((fields.getChar(offset + 4) - fields.getChar(offset)) & 0xFFFF) + 1;
    }

    private PixelType type() throws IOException {
        if (bits == 8 && planes == 1) {
            return lastPalette().map(palette -> new Indices(8, palette).type()).orElse(PixelType.INDEXED8);
        }
        if (bits == 8 && (planes == 3 || planes == 4)) {
            return planes == 3 ? PixelType.RGB8 : PixelType.RGBA8;
        }
        if (Integer.bitCount(bits) == 1 && planes > 0 && bits * planes <= 4) {
            return bits * planes == 1 ? PixelType.INDEXED1 : PixelType.INDEXED4;
        }
        throw new UnsupportedFormatException("it has " + planes + " planes of " + bits + " bits");
    }

    private Optional<Palette> lastPalette() throws IOException {
        return PcxPalettes.trailing(channel, channel.size() - PcxPalettes.TRAILER_SIZE);
    }

    @Override
    public PageHeader header(int page) {
        return header;
    }

    @Override
    public Bitmap read(int page) throws IOException {
        Bitmap bitmap = context.allocate(header.width(), header.height(), header.type());
        if (bits < 8) {
            bitmap.setPalette(PcxPalettes.inHeader(fields.array(), bits * planes));
        }
        int dpiX = fields.getChar(12);
        int dpiY = fields.getChar(14);
        if (dpiX > 0 && dpiY > 0 && !(SCREEN_WIDTHS.contains(dpiX) && dpiY < dpiX)) {
            bitmap.metadata().setDpi(dpiX, dpiY);
        }
        readPixels(Rows.of(bitmap).plane());
        if (bits == 8 && planes == 1) {
            Palette palette = paletteAfter(in.position());
            if (bitmap.type().isIndexed()) {
                bitmap.setPalette(palette);
            }
        }
        return bitmap;
    }

    /** The palette ends the file, unless that was padded. Only old and grey files may do without. */
    private Palette paletteAfter(long pixelsEnd) throws IOException {
        long rest = channel.size() - pixelsEnd;
        Optional<Palette> palette = rest >= PcxPalettes.TRAILER_SIZE ? lastPalette() : Optional.empty();
        if (palette.isEmpty()) {
            palette = PcxPalettes.trailing(channel, pixelsEnd);
        }
        if (palette.isEmpty() && fields.get(1) == LATEST_VERSION && (rest > 0 || fields.getChar(68) != GREY_PALETTE)) {
            throw new DamagedImageException("its palette is missing or cut short");
        }
        return palette.orElse(Indices.GREY.palette());
    }

    private void readPixels(Plane plane) throws IOException {
        byte[] line = new byte[planes * planeSize];
        byte[] pixels = new byte[plane.row(0).capacity()];
        in.seek(PcxCodec.HEADER_SIZE);
        runLeft = 0;
        for (int y = 0; y < plane.height(); y++) {
            if (fields.get(2) == 0) {
                in.read(line, 0, line.length);
            } else {
                expand(line);
            }
            if (planes == 1 && bits != 2) {
                plane.row(y).put(line, 0, pixels.length);
            } else {
                plane.row(y).put(bits == 8 ? interleave(line, pixels) : gather(line, pixels));
            }
        }
    }

    private void expand(byte[] line) throws IOException {
        for (int at = continueRun(line, 0); at < line.length; ) {
            int code = in.u8();
            if (code < PcxCodec.RUN) {
                line[at++] = (byte) code;
            } else {
                runLeft = code - PcxCodec.RUN;
                runValue = (byte) in.u8();
                at = continueRun(line, at);
            }
        }
    }

    private int continueRun(byte[] line, int from) {
        int end = Math.min(line.length, from + runLeft);
        Arrays.fill(line, from, end, runValue);
        runLeft -= end - from;
        return end;
    }

    private byte[] interleave(byte[] line, byte[] pixels) {
        for (int channel = 0; channel < planes; channel++) {
            int first = channel % 2 == 0 ? channel ^ ColorOrder.redOffset() : channel;
            for (int from = channel * planeSize, to = first; to < pixels.length; from++, to += planes) {
                pixels[to] = line[from];
            }
        }
        return pixels;
    }

    /** Makes 4-bit indices, whose lowest bits are in the first plane. */
    private byte[] gather(byte[] line, byte[] pixels) {
        for (int x = 0; x < header.width(); x++) {
            int index = 0;
            for (int plane = 0; plane < planes; plane++) {
                int part = line[plane * planeSize + x * bits / 8] >> (8 - bits - x * bits % 8);
                index |= (part & ((1 << bits) - 1)) << (plane * bits);
            }
            pixels[x / 2] = (byte) (x % 2 == 0 ? index << 4 : pixels[x / 2] | index);
        }
        return pixels;
    }
}
