package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;

/** Reads the entries of an icon or a cursor. Their own headers count, since the directory's sizes are often wrong. */
final class IconReader implements Codec.Reader {
    private static final int PNG_SIGNATURE = 0x474E5089;
    /** The samples in a pixel, by PNG's colour type. */
    private static final int[] PNG_CHANNELS = {1, 0, 3, 1, 2, 0, 4, 0};

    private record Entry(int height, Point hotspot, long size, long offset) {}

    private record Rank(long pixels, int bits) {
        boolean beats(Rank other) {
            return pixels != other.pixels ? pixels > other.pixels : bits > other.bits;
        }
    }

    private final SeekableByteChannel channel;
    private final Codec.Context context;
    private final ByteReader in;
    private final boolean cursor;
    private final List<Entry> entries = new ArrayList<>();

    /** The icon may lie inside another file, from {@code start} on. */
    IconReader(SeekableByteChannel channel, long start, Codec.Context context) throws IOException {
        this.channel = channel;
        this.context = context;
        in = new ByteReader(channel, LITTLE_ENDIAN);
        cursor = in.seek(start + 2).u16() == IconCodec.CURSOR;
        for (int left = in.u16(); left > 0; left--) {
            int height = in.skip(1).u8();
            entries.add(new Entry(height, new Point(in.skip(2).u16(), in.u16()), in.u32(), start + in.u32()));
        }
        if (entries.isEmpty()) {
            throw new DamagedImageException("it has no entries");
        }
    }

    @Override
    public int pages() {
        return entries.size();
    }

    @Override
    public int mainPage() throws IOException {
        int main = 0;
        Rank best = new Rank(0, 0);
        for (int page = 0; page < entries.size(); page++) {
            try {
                Rank rank = rank(entries.get(page));
                if (rank.beats(best)) {
                    best = rank;
                    main = page;
                }
            } catch (DamagedImageException e) {
                context.damaged(String.valueOf(e.getMessage()));
            }
        }
        return main;
    }

    private Rank rank(Entry entry) throws IOException {
        if (isPng(entry)) {
            ByteBuffer header = ByteBuffer.wrap(in.seek(entry.offset + 16).bytes(10));
            return new Rank((long) header.getInt() * header.getInt(), header.get() * PNG_CHANNELS[header.get() & 7]);
        }
        Dib dib = new Dib(in.seek(entry.offset));
        return new Rank((long) dib.width() * height(entry, dib), dib.bits());
    }

    private boolean isPng(Entry entry) throws IOException {
        return in.seek(entry.offset).i32() == PNG_SIGNATURE;
    }

    private Embedded png(Entry entry) {
        return new Embedded(Format.PNG, channel, entry.offset, context);
    }

    /** The header counts the mask's rows too, but for some writers that forget them. */
    private static int height(Entry entry, Dib dib) {
        long room = entry.offset + entry.size - dib.pixelOffset(0);
        boolean forgot = dib.height() == entry.height && room >= Rows.padded(dib.width(), dib.bits()) * dib.height();
        return forgot ? dib.height() : dib.height() / 2;
    }

    @Override
    public PageHeader header(int page) throws IOException {
        Entry entry = entries.get(page);
        if (isPng(entry)) {
            return png(entry).header();
        }
        Dib dib = new Dib(in.seek(entry.offset));
        return new PageHeader(dib.width(), height(entry, dib), PixelType.RGBA8);
    }

    @Override
    public Bitmap read(int page) throws IOException {
        Entry entry = entries.get(page);
        Bitmap bitmap = isPng(entry) ? png(entry).read() : readDib(entry);
        if (cursor) {
            bitmap.metadata()
                    .setHotspot(new Point(
                            Math.min(entry.hotspot.x(), bitmap.width() - 1),
                            Math.min(entry.hotspot.y(), bitmap.height() - 1)));
        }
        return bitmap;
    }

    private Bitmap readDib(Entry entry) throws IOException {
        Dib dib = new Dib(in.seek(entry.offset));
        Bitmap bitmap = context.allocate(dib.width(), height(entry, dib), PixelType.RGBA8);
        long offset = dib.pixelOffset(0);
        Packing packing = dib.packing(offset);
        Bitmap colors = packing.allocate(context, bitmap.width(), bitmap.height());
        try {
            dib.readPixels(offset, packing, colors);
        } finally {
            copy(colors, bitmap);
        }
        if (!packing.type().hasAlpha() || Alpha.isBlank(bitmap)) {
            Alpha.makeOpaque(bitmap);
            applyMask(entry, dib.isTopDown(), Rows.of(bitmap).plane());
        }
        return bitmap;
    }

    private static void copy(Bitmap source, Bitmap target) {
        ArgbRows from = new ArgbRows(Rows.of(source));
        ArgbRows to = new ArgbRows(Rows.of(target));
        int[] row = new int[source.width()];
        for (int y = 0; y < source.height(); y++) {
            from.read(0, y, row);
            to.write(0, y, row);
        }
    }

    /** Pixels that would invert the screen become transparent too. */
    private void applyMask(Entry entry, boolean topDown, Plane plane) throws IOException {
        long stride = Rows.padded(plane.width(), 1);
        if (!hasRoom(entry, in.position() + stride * plane.height())) {
            return;
        }
        for (int i = 0; i < plane.height(); i++) {
            byte[] mask = in.bytes(stride);
            ByteBuffer row = plane.row(topDown ? i : plane.height() - 1 - i);
            for (int x = 0; x < plane.width(); x++) {
                if ((mask[x / 8] & (0x80 >> (x % 8))) != 0) {
                    row.put(x * 4 + 3, (byte) 0);
                }
            }
        }
    }

    /** Some writers leave the mask out, and others only leave it out of the entry's size. */
    private boolean hasRoom(Entry entry, long end) throws IOException {
        return end <= entry.offset + entry.size
                || (entries.stream().noneMatch(other -> other.offset > entry.offset && other.offset < end)
                        && ChannelBytes.read(channel, end - 1, 1).length == 1);
    }
}
