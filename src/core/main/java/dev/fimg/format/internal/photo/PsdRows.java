package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one channel of a PSD's merged image, from the top. */
final class PsdRows {
    private final ByteReader in;
    /** The size of each packed row, unless they are stored as they are. */
    private final int @Nullable [] sizes;

    private final byte[] row;
    private final byte[] packed;
    private int y;

    private PsdRows(ByteReader in, int @Nullable [] sizes, int rowSize) {
        this.in = in;
        this.sizes = sizes;
        row = new byte[rowSize];
        packed = new byte[sizes == null ? 0 : 2 * rowSize + 2];
    }

    /** The first {@code count} channels. */
    static List<PsdRows> open(SeekableByteChannel channel, PsdFile file, int count) throws IOException {
        ByteReader table = new ByteReader(channel, BIG_ENDIAN).seek(file.imageOffset);
        int compression = table.u16();
        if (compression > PsdFile.RLE) {
            throw new UnsupportedFormatException("its merged image has ZIP or an unknown compression");
        }
        boolean isPacked = compression == PsdFile.RLE;
        int rowSize = (file.width * file.depth + 7) / 8;
        long offset = table.position() + (isPacked ? (long) file.channels * file.height * (file.large ? 4 : 2) : 0);
        List<PsdRows> channels = new ArrayList<>();
        while (channels.size() < count) {
            int[] sizes = isPacked ? new int[file.height] : null;
            channels.add(new PsdRows(new ByteReader(channel, BIG_ENDIAN).seek(offset), sizes, rowSize));
            for (int y = 0; y < file.height; y++) {
                if (sizes != null) {
                    sizes[y] = file.large ? table.i32() : table.u16();
                }
                offset += sizes == null ? rowSize : Integer.toUnsignedLong(sizes[y]);
            }
        }
        return channels;
    }

    /** Big-endian samples, in an array that the next call overwrites. */
    byte[] next() throws IOException {
        if (sizes == null) {
            in.read(row, 0, row.length);
        } else if (Integer.compareUnsigned(sizes[y], packed.length) > 0) {
            throw wrongLength();
        } else {
            in.read(packed, 0, sizes[y]);
            unpack(sizes[y++]);
        }
        return row;
    }

    private void unpack(int size) throws DamagedImageException {
        for (int from = 0, to = 0; to < row.length; ) {
            if (from >= size) {
                throw wrongLength();
            }
            int code = packed[from++];
            if (code == Byte.MIN_VALUE) {
                continue;
            }
            int count = Math.min(Math.abs(code) + 1, row.length - to);
            int used = code < 0 ? 1 : count;
            if (from + used > size) {
                throw wrongLength();
            }
            if (code < 0) {
                Arrays.fill(row, to, to + count, packed[from]);
            } else {
                System.arraycopy(packed, from, row, to, count);
            }
            from += used;
            to += count;
        }
    }

    private static DamagedImageException wrongLength() {
        return new DamagedImageException("a packed row has the wrong length");
    }
}
