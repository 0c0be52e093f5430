package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.internal.Registry;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.io.internal.ChannelBytes;
import dev.fimg.io.internal.Spool;
import dev.fimg.ops.Resize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes 32-bit entries with masks. Those of the largest size are PNGs, as Windows makes them. */
final class IconWriter implements Codec.Writer {
    private static final int MOST_ENTRIES = 65_535;

    private record Entry(int width, int height, Point hotspot, ByteBuffer data) {}

    private final SeekableByteChannel channel;
    private final int kind;
    private final Encoding encoding;
    private final Codec.Context context;
    private final List<Entry> entries = new ArrayList<>();
    private long largestPage;

    IconWriter(SeekableByteChannel channel, int kind, Encoding encoding, Codec.Context context) {
        this.channel = channel;
        this.kind = kind;
        this.encoding = encoding;
        this.context = context;
    }

    /** Where sizes are asked for, all are made from the largest page. */
    @Override
    public void write(Bitmap page) throws IOException {
        long pixels = (long) page.width() * page.height();
        if (encoding.iconSizes().isEmpty()) {
            add(page, page.width(), page.height());
        } else if (pixels > largestPage) {
            largestPage = pixels;
            entries.clear();
            for (int side : encoding.iconSizes()) {
                try (Bitmap scaled =
                        page.apply(page.width() >= page.height() ? Resize.toWidth(side) : Resize.toHeight(side))) {
                    add(scaled, side, side);
                }
            }
        }
    }

    /** Centres the picture on a transparent entry. */
    private void add(Bitmap picture, int width, int height) throws IOException {
        if (entries.size() == MOST_ENTRIES) {
            throw new ImageException("it has more than " + MOST_ENTRIES + " entries");
        }
        int left = (width - picture.width()) / 2;
        int top = (height - picture.height()) / 2;
        byte[] samples = new byte[picture.width() * picture.height() * 4];
        picture.readRows(0, picture.height(), ChannelOrder.RGBA, samples);
        try (Bitmap canvas = context.allocate(width, height, PixelType.RGBA8);
                Bitmap middle = canvas.view(left, top, picture.width(), picture.height())) {
            middle.writeRows(0, picture.height(), ChannelOrder.RGBA, samples);
            Point hotspot = picture.metadata().hotspot().orElse(new Point(0, 0));
            Optional<Codec> png =
                    Registry.writer(Format.PNG).filter(any -> Math.max(width, height) == IconCodec.LARGEST_SIDE);
            entries.add(new Entry(
                    width,
                    height,
                    new Point(left + hotspot.x(), top + hotspot.y()),
                    ByteBuffer.wrap(png.isPresent() ? png(png.get(), canvas) : dib(canvas))));
        }
    }

    private byte[] png(Codec codec, Bitmap canvas) throws IOException {
        try (Spool spool = new Spool();
                Codec.Writer writer = codec.create(spool, encoding.withFormat(Format.PNG), context)) {
            writer.write(canvas);
            writer.finish();
            return ChannelBytes.read(spool, 0, (int) spool.size());
        }
    }

    private static byte[] dib(Bitmap canvas) throws IOException {
        int width = canvas.width();
        int height = canvas.height();
        int maskStride = (int) Rows.padded(width, 1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(Dib.putHeader(
                        ByteBuffer.allocate(Dib.INFO_SIZE).order(LITTLE_ENDIAN), Dib.INFO_SIZE, width, height * 2, 32)
                .putInt(Dib.PLAIN)
                .putInt((width * 4 + maskStride) * height)
                .array());
        Rows.write(canvas, width * 4, out);
        Plane plane = Rows.of(canvas).plane();
        for (int y = height - 1; y >= 0; y--) {
            ByteBuffer row = plane.row(y);
            byte[] mask = new byte[maskStride];
            for (int x = 0; x < width; x++) {
                if (row.get(x * 4 + 3) == 0) {
                    mask[x / 8] |= (byte) (0x80 >> (x % 8));
                }
            }
            out.write(mask);
        }
        return out.toByteArray();
    }

    @Override
    public void finish() throws IOException {
        ByteBuffer directory = ByteBuffer.allocate(IconCodec.DIRECTORY_SIZE + IconCodec.ENTRY_SIZE * entries.size())
                .order(LITTLE_ENDIAN);
        directory.putShort((short) 0).putShort((short) kind).putShort((short) entries.size());
        int offset = directory.capacity();
        boolean cursor = kind == IconCodec.CURSOR;
        for (Entry entry : entries) {
            // A side of 256 is written as 0. An icon has its planes and depth where a cursor has its hotspot.
            directory
                    .put((byte) entry.width)
                    .put((byte) entry.height)
                    .putShort((short) 0)
                    .putShort((short) (cursor ? entry.hotspot.x() : 1))
                    .putShort((short) (cursor ? entry.hotspot.y() : 32))
                    .putInt(entry.data.capacity())
                    .putInt(offset);
            offset += entry.data.capacity();
        }
        ChannelBytes.drain(directory.flip(), channel);
        for (Entry entry : entries) {
            ChannelBytes.drain(entry.data, channel);
        }
    }
}
