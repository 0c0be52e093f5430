package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Codec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.ops.Convert;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Writes one plane of indices for up to 256 colours, and otherwise three of samples. */
record PcxWriter(SeekableByteChannel channel) implements Codec.Writer {
    private static final int LONGEST_RUN = 63;

    @Override
    public void write(Bitmap page) throws IOException {
        boolean few = page.type() == PixelType.RGB8 && page.lend(dib -> hasFewColors(new Raster(dib, PixelType.RGB8)));
        try (Bitmap indexed = few ? page.apply(Convert.to(PixelType.INDEXED8)) : null) {
            write(Objects.requireNonNullElse(indexed, page), Rows.buffered(channel));
        }
    }

    private static boolean hasFewColors(Raster raster) {
        Set<Integer> colors = new HashSet<>();
        ArgbRows rows = new ArgbRows(raster);
        int[] row = new int[raster.width()];
        for (int y = 0; y < raster.height() && colors.size() <= 256; y++) {
            rows.read(0, y, row);
            Arrays.stream(row).forEach(colors::add);
        }
        return colors.size() <= 256;
    }

    private static void write(Bitmap page, OutputStream out) throws IOException {
        int planes = page.type().channels();
        byte[] samples = new byte[page.width() + page.width() % 2];
        byte[] packed = new byte[samples.length * 2];
        out.write(header(page, planes, samples.length));
        page.lend(dib -> {
            Plane plane = new Raster(dib, page.type()).plane();
            for (int y = 0; y < plane.height(); y++) {
                ByteBuffer row = plane.row(y);
                for (int channel = 0; channel < planes; channel++) {
                    int first = planes == 1 ? 0 : Math.abs(ColorOrder.redOffset() - channel);
                    for (int x = 0; x < plane.width(); x++) {
                        samples[x] = row.get(x * planes + first);
                    }
                    out.write(packed, 0, pack(samples, packed));
                }
            }
            return dib;
        });
        if (planes == 1) {
            out.write(PcxCodec.PALETTE_MARK);
            for (int argb : page.palette().orElse(Indices.GREY.palette()).toArray()) {
                out.write(ByteBuffer.allocate(4).putInt(argb).array(), 1, 3);
            }
        }
        out.flush();
    }

    private static byte[] header(Bitmap page, int planes, int planeSize) {
        return ByteBuffer.allocate(PcxCodec.HEADER_SIZE)
                .order(LITTLE_ENDIAN)
                .put(new byte[] {0x0A, 5, 1, 8})
                .putInt(0)
                .putShort((short) (page.width() - 1))
                .putShort((short) (page.height() - 1))
                .putShort((short) Math.round(page.metadata().dpiX()))
                .putShort((short) Math.round(page.metadata().dpiY()))
                .position(65)
                .put((byte) planes)
                .putShort((short) planeSize)
                .putShort((short) 1)
                .array();
    }

    private static int pack(byte[] samples, byte[] packed) {
        int size = 0;
        for (int at = 0; at < samples.length; ) {
            int count = 1;
            while (count < LONGEST_RUN && at + count < samples.length && samples[at + count] == samples[at]) {
                count++;
            }
            if (count > 1 || (samples[at] & 0xFF) >= PcxCodec.RUN) {
                packed[size++] = (byte) (PcxCodec.RUN | count);
            }
            packed[size++] = samples[at];
            at += count;
        }
        return size;
    }
}
