package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Metadata;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Amiga IFF pictures: ILBM, in bit planes, and Deluxe Paint's PBM, in bytes.
 *
 * <p>A mask plane becomes alpha. The "transparent colour" stays opaque, as in other readers, since paint programs set
 * it to the background of every ordinary picture.
 */
final class Iff implements Still {
    private static final int HOLD_AND_MODIFY = 0x800;
    private static final int EXTRA_HALF_BRITE = 0x80;

    private final ByteReader in;
    private final boolean chunky;
    private int width;
    private int height;
    private int planes;
    private boolean masked;
    private boolean packed;
    private byte[] map = {};
    private int mode = -1;
    private int dpiX;
    private int dpiY;
    private long bodyEnd;

    Iff(ByteReader in) throws IOException {
        this.in = in;
        chunky = in.seek(8).text(4).equals("PBM ");
        while (bodyEnd == 0) {
            readChunk(in.text(4), in.u32());
        }
        if (planes < 1 || (planes > 8 && (chunky || (planes != 24 && planes != 32)))) {
            throw new UnsupportedFormatException("it has " + planes + " bit planes");
        }
        if (mode == -1) {
            // Early programs wrote no display mode, but six planes could only mean one of these.
            boolean special = !chunky && planes == 6 && map.length > 0 && map.length <= 3 * 32;
            mode = !special ? 0 : map.length <= 3 * 16 ? HOLD_AND_MODIFY : EXTRA_HALF_BRITE;
        }
    }

    private void readChunk(String name, long size) throws IOException {
        long end = in.position() + size;
        switch (name) {
            case "BMHD" -> readBitmapHeader();
            case "CMAP" -> map = in.bytes(Math.min(size, 3 * 256));
            case "CAMG" -> mode = in.i32() & 0xFFFF;
            case "DPI " -> {
                dpiX = in.u16();
                dpiY = in.u16();
            }
            case "SHAM", "CTBL", "PCHG", "BEAM", "RAST" ->
                throw new UnsupportedFormatException("its palette changes from row to row (" + name + ")");
            case "BODY" -> bodyEnd = end;
            default -> {}
        }
        if (bodyEnd == 0) {
            in.seek(end + (size & 1));
        }
    }

    private void readBitmapHeader() throws IOException {
        width = in.u16();
        height = in.u16();
        planes = in.skip(4).u8();
        masked = in.u8() == 1 && !chunky;
        int compression = in.u8();
        if (compression > 1) {
            throw new UnsupportedFormatException("it has compression " + compression + ", not ByteRun1");
        }
        packed = compression == 1;
    }

    private boolean holdsAndModifies() {
        return (mode & HOLD_AND_MODIFY) != 0 && planes >= 5 && planes <= 8 && !chunky;
    }

    @Override
    public PageHeader header() {
        PixelType opaque = planes > 8 || holdsAndModifies() ? PixelType.RGB8 : PixelType.INDEXED8;
        return new PageHeader(width, height, masked || planes == 32 ? PixelType.RGBA8 : opaque);
    }

    @Override
    public void describe(Metadata metadata) {
        if (dpiX > 0 && dpiY > 0) {
            metadata.setDpi(dpiX, dpiY);
        }
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        int[] palette = palette();
        if (rows.type.isIndexed()) {
            rows.setPalette(Palette.of(palette));
        }

        int planeSize = (width + 15) / 16 * 2;
        byte[] line = new byte[chunky ? (width + 1) & ~1 : planeSize * (masked ? planes + 1 : planes)];
        byte[] values = chunky ? line : new byte[planeSize * 8];
        byte[] pixels = rows.newRow();
        ByteRuns runs = new ByteRuns(in, 1);
        for (int y = 0; y < height; y++) {
            if (packed) {
                runs.read(line, line.length);
            } else {
                in.read(line, 0, line.length);
            }
            if (in.position() > bodyEnd) {
                throw new DamagedImageException("its pixels end before its last row");
            }
            if (!chunky && planes <= 8) {
                gather(line, 0, planes, values);
            }
            if (!rows.type.isIndexed()) {
                color(line, values, palette, pixels);
            }
            rows.put(y, rows.type.isIndexed() ? values : pixels);
        }
    }

    private int[] palette() {
        int[] colors = new int[256];
        if (map.length < 3) {
            int bits = holdsAndModifies() ? hamBits() : Math.min(planes, 8);
            return Arrays.copyOf(Palette.greys(1 << bits).toArray(), 1 << Math.min(planes, 8));
        }
        Arrays.fill(colors, Argb.OPAQUE);
        for (int i = 0; i < map.length / 3; i++) {
            colors[i] = Argb.of(0xFF, map[3 * i] & 0xFF, map[3 * i + 1] & 0xFF, map[3 * i + 2] & 0xFF);
        }
        if ((mode & EXTRA_HALF_BRITE) != 0 && planes == 6) {
            for (int i = 0; i < 32; i++) {
                colors[32 + i] = Argb.OPAQUE | ((colors[i] >> 1) & 0x7F7F7F);
            }
        }
        return colors;
    }

    /** Joins up to eight planes into a byte for each pixel, eight pixels at a time. */
    private static void gather(byte[] line, int first, int count, byte[] values) {
        int planeSize = values.length / 8;
        ByteBuffer groups = ByteBuffer.wrap(values).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < planeSize; i++) {
            long group = 0;
            for (int plane = 0; plane < count; plane++) {
                // The product moves each bit, highest first, to the top of a byte of its own.
                long spread = (line[(first + plane) * planeSize + i] & 0xFF) * 0x8040201008040201L;
                group |= ((spread >>> 7) & 0x0101010101010101L) << plane;
            }
            groups.putLong(i * 8, group);
        }
    }

    private void color(byte[] line, byte[] values, int[] palette, byte[] pixels) {
        int step = pixels.length / width;
        if (planes > 8) {
            for (int channel = 0; channel < planes / 8; channel++) {
                gather(line, channel * 8, 8, values);
                for (int x = 0; x < width; x++) {
                    pixels[x * step + channel] = values[x];
                }
            }
        } else {
            // The Amiga starts each row from the border colour. Starting from black leaves dark streaks.
            int argb = palette[0];
            for (int x = 0; x < width; x++) {
                argb = holdsAndModifies() ? modify(argb, values[x] & 0xFF, palette) : palette[values[x] & 0xFF];
                pixels[x * step] = (byte) Argb.red(argb);
                pixels[x * step + 1] = (byte) Argb.green(argb);
                pixels[x * step + 2] = (byte) Argb.blue(argb);
            }
        }
        if (masked && planes < 32) {
            gather(line, planes, 1, values);
            for (int x = 0; x < width; x++) {
                pixels[x * step + 3] = (byte) -values[x];
            }
        }
    }

    private int hamBits() {
        return planes > 6 ? 6 : 4;
    }

    /** A pixel is a palette entry, or its left neighbour with the high bits of blue, red or green replaced. */
    private int modify(int left, int value, int[] palette) {
        int bits = hamBits();
        int command = value >> bits;
        if (command == 0) {
            return palette[value];
        }
        int shift = (command == 1 ? 0 : command == 2 ? 16 : 8) + 8 - bits;
        int mask = ((1 << bits) - 1) << shift;
        return (left & ~mask) | ((value << shift) & mask);
    }
}
