package dev.fimg.format.internal.png;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** The data of an image's chunks of one type, in order, with their checksums checked. */
final class ImageData {
    private final ChunkReader chunks;
    private final String type;
    private final Codec.Context context;
    private final ByteBuffer piece = ByteBuffer.allocate(32 * 1024);
    private boolean inside;
    private long left;

    /** The chunks from {@code offset} on, which claim {@code size} bytes in all. */
    ImageData(SeekableByteChannel channel, long offset, String type, long size, Codec.Context context) {
        chunks = new ChunkReader(channel, offset);
        this.type = type;
        this.context = context;
        left = size;
    }

    /** The bytes that are still to come, if the file is whole. */
    long left() {
        return left;
    }

    /** At least one byte, valid until the next call. */
    ByteBuffer next() throws IOException {
        if (left == 0) {
            throw new DamagedImageException("its image data ends early");
        }
        while (!inside) {
            inside = chunks.next().equals(type) && chunks.hasUnread();
        }
        chunks.read(piece);
        left -= piece.remaining();
        inside = chunks.hasUnread();
        if (!inside && !chunks.matchesChecksum()) {
            context.damaged(chunks.wrongChecksum());
        }
        return piece;
    }
}
