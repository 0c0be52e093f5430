package dev.fimg.format.internal.classic;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.internal.Argb;
import java.io.IOException;
import java.util.Arrays;

/** A QuickDraw bitmap or pixel map. Its constructor leaves the file just past its last row. */
final class PictPixels implements PictBand {
    enum Kind {
        UNPACKED,
        PACKED,
        DIRECT,
        PATTERN
    }

    private static final int PACK_NONE = 1;
    private static final int PACK_DROP_PAD = 2;

    private final ByteReader in;
    private final Rect bounds;
    private final Rect source;
    private final Rect target;
    private final int rowBytes;
    private final boolean packed;
    private final long tableStart;
    private final long start;
    private final boolean hasTable;
    private int packing;
    private int depth = 1;
    private int components = 1;

    PictPixels(ByteReader in, Kind kind, boolean hasRegion) throws IOException {
        this.in = in;
        int flagged = in.skip(kind == Kind.DIRECT ? 4 : 0).u16();
        boolean isPixelMap = flagged >= 0x8000 || kind == Kind.DIRECT;
        bounds = Rect.read(in);
        if (isPixelMap) {
            packing = in.skip(2).u16();
            depth = in.skip(14).u16();
            components = in.u16();
            in.skip(14);
        }
        rowBytes = flagged & 0x7FFF;
        if (Integer.bitCount(depth) != 1 || depth > 32 || (depth > 8) != (kind == Kind.DIRECT)) {
            throw new UnsupportedFormatException("it has a pixel map of " + depth + " bits");
        }
        hasTable = isPixelMap && kind != Kind.DIRECT;
        tableStart = in.position();
        if (hasTable) {
            int colors = (short) in.skip(6).u16() + 1;
            in.skip(8L * Math.max(0, colors));
        }
        source = kind == Kind.PATTERN ? bounds : Rect.read(in);
        target = kind == Kind.PATTERN ? bounds : Rect.read(in);
        in.skip(kind == Kind.PATTERN ? 0 : 2);
        if (hasRegion) {
            Pict.skipShape(in);
        }
        if (source.isEmpty()
                || target.isEmpty()
                || !bounds.union(source).equals(bounds)
                || rowBytes * 8 < bounds.width() * depth) {
            throw new DamagedImageException("one of its bitmaps has an impossible size");
        }
        packed = kind != Kind.UNPACKED
                && rowBytes >= 8
                && !(depth > 8 && (packing == PACK_NONE || packing == PACK_DROP_PAD));
        start = in.position();
        for (int y = 0; y < bounds.height() && in.hasMore(); y++) {
            in.skip(storedSize());
        }
    }

    /** The bytes of the next row in the file. */
    private int storedSize() throws IOException {
        return !packed ? unpackedSize() : rowBytes > 250 ? in.u16() : in.u8();
    }

    private int unpackedSize() {
        if (depth == 32 && packed) {
            return bounds.width() * (hasAlpha() ? 4 : 3);
        }
        return dropsPad() ? bounds.width() * 3 : rowBytes;
    }

    private boolean dropsPad() {
        return depth == 32 && packing == PACK_DROP_PAD && rowBytes >= 8;
    }

    @Override
    public Rect source() {
        return source;
    }

    @Override
    public Rect target() {
        return target;
    }

    @Override
    public boolean hasAlpha() {
        return depth == 32 && components == 4;
    }

    @Override
    public void decode(RowSink sink, Codec.Context context) throws IOException {
        int[] palette = hasTable ? readTable() : Rows.WHITE_AND_BLACK.toArray();
        byte[] line = new byte[unpackedSize()];
        int[] argb = new int[source.width()];
        in.seek(start);
        for (int y = bounds.top(); y < source.bottom(); y++) {
            int size = storedSize();
            long end = in.position() + size;
            if (packed) {
                // The padding at a row's end is not always there.
                new ByteRuns(in, depth == 16 ? 2 : 1)
                        .read(line, Math.min(line.length, (bounds.width() * depth + 7) / 8));
            } else {
                in.read(line, 0, size);
            }
            if (in.position() > end) {
                throw new DamagedImageException("its runs do not add up to a row");
            }
            in.seek(end);
            if (y >= source.top()) {
                expand(line, palette, argb);
                sink.accept(y - source.top(), argb);
            }
        }
    }

    private int[] readTable() throws IOException {
        int[] palette = new int[256];
        Arrays.fill(palette, Argb.OPAQUE);
        boolean inOrder = in.seek(tableStart + 4).u16() >= 0x8000;
        int last = (short) in.u16();
        for (int i = 0; i <= last; i++) {
            int index = in.u16();
            palette[(inOrder ? i : index) & 0xFF] = Argb.of(0xFF, in.u16() >> 8, in.u16() >> 8, in.u16() >> 8);
        }
        return palette;
    }

    private void expand(byte[] line, int[] palette, int[] argb) {
        int left = source.left() - bounds.left();
        if (depth == 32) {
            expandBytes(line, left, argb);
            return;
        }
        for (int i = 0; i < argb.length; i++) {
            int bit = (left + i) * depth;
            int first = line[bit >> 3] & 0xFF;
            if (depth == 16) {
                int word = (first << 8) | (line[(bit >> 3) + 1] & 0xFF);
                argb[i] = Argb.of(0xFF, widen(word >> 10), widen(word >> 5), widen(word));
            } else {
                argb[i] = palette[(first >> (8 - depth - (bit & 7))) & ((1 << depth) - 1)];
            }
        }
    }

    private static int widen(int fiveBits) {
        return ((fiveBits & 31) * 255 + 15) / 31;
    }

    /** A packed row holds one channel after another, and any other holds whole pixels. Alpha comes first. */
    private void expandBytes(byte[] line, int left, int[] argb) {
        int channelStep = packed ? bounds.width() : 1;
        int pixelStep = packed ? 1 : dropsPad() ? 3 : 4;
        boolean fourChannels = packed ? hasAlpha() : !dropsPad();
        boolean alpha = fourChannels && hasAlpha();
        int red = left * pixelStep + (fourChannels ? channelStep : 0);
        for (int i = 0; i < argb.length; i++, red += pixelStep) {
            argb[i] = Argb.of(
                    alpha ? line[red - channelStep] & 0xFF : 0xFF,
                    line[red] & 0xFF,
                    line[red + channelStep] & 0xFF,
                    line[red + 2 * channelStep] & 0xFF);
        }
    }
}
