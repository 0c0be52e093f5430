package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Sun raster files. Rows are padded to 16 bits, and runs cross from one row to the next. */
final class SunRaster implements Still {
    private static final int PACKED = 2;
    private static final int RED_FIRST = 3;
    private static final int RGB_MAP = 1;
    private static final int ESCAPE = 0x80;

    private final ByteReader in;
    private final PageHeader header;
    private final int kind;

    /** All the reds, then the greens, then the blues; empty if there is none. */
    private final byte[] map;

    private int runLength;
    private byte runValue;

    SunRaster(ByteReader in) throws IOException {
        this.in = in;
        if (in.i32() != 0x59A66A95) {
            throw new DamagedImageException("it has no Sun raster header");
        }
        int width = in.i32();
        int height = in.i32();
        int depth = in.i32();
        kind = in.skip(4).i32();
        if (kind < 0 || kind > RED_FIRST) {
            throw new UnsupportedFormatException("it is of raster type " + kind);
        }
        int mapType = in.i32();
        long mapSize = in.u32();
        if (mapType == RGB_MAP && mapSize > 3 * 256) {
            throw new DamagedImageException("its colour map has more than 256 colours");
        }
        map = in.bytes(mapType == RGB_MAP ? mapSize / 3 * 3 : 0);
        in.skip(mapSize - map.length);
        PixelType type =
                switch (depth) {
                    case 1 -> PixelType.INDEXED1;
                    case 4 -> PixelType.INDEXED4;
                    case 8 -> map.length == 0 ? PixelType.GREY8 : PixelType.INDEXED8;
                    case 24 -> PixelType.RGB8;
                    case 32 -> PixelType.RGBA8;
                    default -> throw new UnsupportedFormatException("it has " + depth + " bits a pixel");
                };
        header = new PageHeader(width, height, type);
    }

    @Override
    public PageHeader header() {
        return header;
    }

    @Override
    public void draw(Rows rows, Codec.Context context) throws IOException {
        boolean direct = rows.type.channels() > 1;
        if (!direct && map.length > 0) {
            rows.setPalette(palette());
        } else if (rows.type == PixelType.INDEXED1) {
            rows.setPalette(Rows.WHITE_AND_BLACK);
        }
        byte[] row = new byte[(rows.newRow().length + 1) & ~1];
        boolean hasAlpha = false;
        runLength = 0;
        try {
            for (int y = 0; y < rows.height; y++) {
                if (kind == PACKED) {
                    unpack(row);
                } else {
                    in.read(row, 0, row.length);
                }
                if (rows.type.hasAlpha()) {
                    hasAlpha |= moveAlphaLast(row);
                }
                if (direct && map.length > 0) {
                    applyMap(row, rows.type.channels());
                }
                rows.put(y, row, direct && kind != RED_FIRST);
            }
        } finally {
            // Some writers keep alpha in the spare byte, and the others leave it zero.
            if (rows.type.hasAlpha() && !hasAlpha) {
                makeOpaque(rows);
            }
        }
    }

    private Palette palette() {
        int size = map.length / 3;
        int[] colors = new int[size];
        Arrays.setAll(colors, i -> Argb.of(0xFF, map[i] & 0xFF, map[size + i] & 0xFF, map[2 * size + i] & 0xFF));
        return Palette.of(colors);
    }

    /** With direct colour the map is a curve for each channel. */
    private void applyMap(byte[] row, int step) {
        int size = map.length / 3;
        for (int i = 0; i < 3; i++) {
            int curve = (kind == RED_FIRST ? i : 2 - i) * size;
            for (int at = i; at < row.length; at += step) {
                row[at] = map[curve + Math.min(row[at] & 0xFF, size - 1)];
            }
        }
    }

    /** Returns whether any of it is not zero. */
    private static boolean moveAlphaLast(byte[] row) {
        ByteBuffer pixels = ByteBuffer.wrap(row);
        int all = 0;
        for (int at = 0; at < row.length; at += 4) {
            all |= row[at];
            pixels.putInt(at, Integer.rotateLeft(pixels.getInt(at), 8));
        }
        return all != 0;
    }

    private static void makeOpaque(Rows rows) {
        for (int y = 0; y < rows.height; y++) {
            ByteBuffer row = rows.stored(y);
            for (int at = 3; at < row.capacity(); at += 4) {
                row.put(at, (byte) 0xFF);
            }
        }
    }

    private void unpack(byte[] row) throws IOException {
        for (int at = 0; at < row.length; at++) {
            if (runLength == 0) {
                int code = in.u8();
                runLength = code == ESCAPE ? in.u8() + 1 : 1;
                runValue = (byte) (runLength == 1 ? code : in.u8());
            }
            row[at] = runValue;
            runLength--;
        }
    }
}
