package dev.fimg.format.internal.tiff;

import dev.fimg.format.internal.ByteReader;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.HashMap;
import java.util.Map;

/** Chunks that are not compressed, read straight from the file. */
final class StoredChunks implements Chunks {
    private final SeekableByteChannel channel;
    private final Grid grid;
    private final ByteOrder order;
    private final boolean lowBitFirst;
    private final Map<Integer, ByteReader> planes = new HashMap<>();

    StoredChunks(SeekableByteChannel channel, Directory directory, Grid grid) throws IOException {
        this.channel = channel;
        this.grid = grid;
        order = directory.order();
        lowBitFirst = directory.number(Tag.FILL_ORDER, 1) == 2;
    }

    @Override
    public ByteOrder order() {
        return order;
    }

    @Override
    public Rows open(int plane, int chunk, int rows) throws IOException {
        ByteReader in = planes.computeIfAbsent(plane, any -> new ByteReader(channel, order))
                .seek(grid.offset(chunk));
        return row -> {
            in.read(row, 0, row.length);
            if (lowBitFirst) {
                reverseBits(row);
            }
        };
    }

    private static void reverseBits(byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
        }
    }
}
