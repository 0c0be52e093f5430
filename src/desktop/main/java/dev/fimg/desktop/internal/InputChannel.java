package dev.fimg.desktop.internal;

import dev.fimg.format.LimitExceededException;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import javax.imageio.stream.ImageInputStream;

/** An ImageInputStream as a channel. One of unknown length caches all that is read, so that is limited. */
final class InputChannel implements SeekableByteChannel {
    private final ImageInputStream stream;
    private final long start;
    private final long limit;
    private final byte[] block;
    private long size;
    private long position;

    private InputChannel(ImageInputStream stream, long start, int blockSize) throws IOException {
        this.stream = stream;
        this.start = start;
        block = new byte[blockSize];
        long length = stream.length();
        size = length < 0 ? -1 : Math.max(0, length - start);
        limit = length < 0 ? PluginSettings.limits().maxStreamBytes() : Long.MAX_VALUE;
    }

    /** The bytes from {@code start} on, moved {@code blockSize} at a time. */
    static Source source(ImageInputStream stream, long start, int blockSize) throws IOException {
        return Source.of(new InputChannel(stream, start, blockSize)).named("the ImageIO input");
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        int count = target.hasRemaining() ? readBlock(position, Math.min(block.length, target.remaining())) : 0;
        target.put(block, 0, Math.max(0, count));
        position += Math.max(0, count);
        return count;
    }

    private int readBlock(long offset, int most) throws IOException {
        if (size >= 0 && offset >= size) {
            return -1;
        }
        stream.seek(start + Math.min(offset, limit));
        if (offset < limit) {
            return stream.read(block, 0, (int) Math.min(most, limit - offset));
        }
        if (stream.read() < 0) {
            return -1;
        }
        throw new LimitExceededException("it is longer than the limit of " + limit
                + " bytes; if you trust it, raise the property fimg.imageio.maxStreamBytes");
    }

    @Override
    public long size() throws IOException {
        for (long offset = 0; size < 0; ) {
            int count = readBlock(offset, block.length);
            offset += Math.max(0, count);
            size = count < 0 ? offset : -1;
        }
        return size;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
        position = newPosition;
        return this;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long newSize) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
