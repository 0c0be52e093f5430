package dev.fimg.format.internal.windows;

import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorOrder;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Plane;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/** Moves uncompressed rows between files and bitmaps. */
final class Rows {
    private Rows() {}

    /** The pixels of a bitmap that the codec itself holds open. */
    static Raster of(Bitmap bitmap) {
        return bitmap.lend(dib -> new Raster(dib, bitmap.type()));
    }

    /** The bytes of a row that is padded to a multiple of four. */
    static long padded(int width, int bits) {
        return ((long) width * bits + 31) / 32 * 4;
    }

    /** Fills the bitmap from rows that are {@code stride} bytes apart. The last needs no padding. */
    static void read(ByteReader in, Packing packing, long stride, boolean topDown, Bitmap bitmap) throws IOException {
        Raster raster = of(bitmap);
        long size = packing.lineSize(raster.width());
        boolean verbatim = packing.isVerbatim();
        if (verbatim && !topDown && stride == raster.pitch() && raster.size() <= Integer.MAX_VALUE) {
            in.read(raster.newBuffer());
            in.skip(stride - size);
            return;
        }
        for (int i = 0; i < raster.height(); i++) {
            // Padding is read, since a stream's last pass cannot skip.
            in.bytes(i == 0 ? 0 : stride - size);
            ByteBuffer row = raster.plane().row(topDown ? i : raster.height() - 1 - i);
            if (verbatim) {
                in.read(row);
            } else {
                packing.unpack(in.bytes(size), row);
            }
        }
        in.skip(stride - size);
    }

    /** Writes the rows from the bottom up, {@code stride} bytes apart, with blue first. */
    static void write(Bitmap bitmap, int stride, OutputStream out) throws IOException {
        PixelType type = bitmap.type();
        boolean swaps = (type == PixelType.RGB8 || type == PixelType.RGBA8) && ColorOrder.redOffset() == 0;
        byte[] line = new byte[stride];
        bitmap.lend(dib -> {
            Plane plane = new Raster(dib, type).plane();
            for (int y = plane.height() - 1; y >= 0; y--) {
                ByteBuffer row = plane.row(y);
                row.get(0, line, 0, row.capacity());
                for (int i = 0; swaps && i < row.capacity(); i += type.channels()) {
                    line[i] = row.get(i + 2);
                    line[i + 2] = row.get(i);
                }
                out.write(line);
            }
            return dib;
        });
    }

    /** A stream that must be flushed, and not closed. */
    static OutputStream buffered(SeekableByteChannel channel) {
        return new BufferedOutputStream(Channels.newOutputStream(channel), 64 * 1024);
    }
}
