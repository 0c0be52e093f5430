package dev.fimg.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Some bytes, the rest of another channel, and some more bytes. What is written over the first bytes is discarded. */
public final class SplicedChannel extends RandomAccessChannel {
    private final byte[] head;
    private final SeekableByteChannel inner;
    private final long shift;
    private final byte[] tail;

    /** The inner channel counts from {@code start}, and stays open. */
    public SplicedChannel(byte[] head, SeekableByteChannel inner, long start, byte[] tail) {
        this.head = head;
        this.inner = inner;
        this.tail = tail;
        shift = start - head.length;
    }

    @Override
    protected int readAt(long offset, ByteBuffer target) throws IOException {
        if (offset < head.length) {
            return copy(head, offset, target);
        }
        int count = inner.position(offset + shift).read(target);
        return count >= 0 ? count : copy(tail, offset + shift - inner.size(), target);
    }

    private static int copy(byte[] bytes, long offset, ByteBuffer target) {
        if (offset < 0 || offset >= bytes.length) {
            return -1;
        }
        int count = Math.min(target.remaining(), bytes.length - (int) offset);
        target.put(bytes, (int) offset, count);
        return count;
    }

    @Override
    int writeAt(long offset, ByteBuffer source) throws IOException {
        if (offset >= head.length) {
            return inner.position(offset + shift).write(source);
        }
        int count = Math.min(source.remaining(), head.length - (int) offset);
        source.position(source.position() + count);
        return count;
    }

    @Override
    protected long length() throws IOException {
        return inner.size() - shift + tail.length;
    }

    @Override
    protected void release() {}
}
