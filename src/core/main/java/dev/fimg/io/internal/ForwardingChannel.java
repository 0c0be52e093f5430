package dev.fimg.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.function.UnaryOperator;

/** Another channel, from the position where it stood. */
public final class ForwardingChannel extends RandomAccessChannel {
    /** The JDK copies a heap buffer through a native one of the same size, and some channels do the reverse. */
    private static final int LARGEST_TRANSFER = 16 << 20;

    private final SeekableByteChannel inner;
    private final long start;
    private final boolean owned;
    private final UnaryOperator<IOException> explain;
    private long innerPosition;

    private ForwardingChannel(
            SeekableByteChannel inner, long start, boolean owned, UnaryOperator<IOException> explain) {
        this.inner = inner;
        this.start = start;
        this.owned = owned;
        this.explain = explain;
    }

    /** The caller's channel: it stays open, and its exceptions pass unchanged. */
    public static ForwardingChannel borrowing(SeekableByteChannel channel) throws IOException {
        return new ForwardingChannel(channel, channel.position(), false, UnaryOperator.identity());
    }

    /** A channel that we have just opened. */
    public static ForwardingChannel owning(SeekableByteChannel channel, UnaryOperator<IOException> explain) {
        return new ForwardingChannel(channel, 0, true, explain);
    }

    /** Moves the other channel to where this one stands, which otherwise waits for the next read or write. */
    public synchronized void settle() throws IOException {
        innerPosition = position();
        try {
            inner.position(start + innerPosition);
        } catch (IOException e) {
            throw explain.apply(e);
        }
    }

    @Override
    protected int readAt(long offset, ByteBuffer target) throws IOException {
        // A damaged file can ask for any offset, and the system refuses the very large ones.
        return offset > innerPosition && offset >= length() ? -1 : transfer(offset, target, false);
    }

    @Override
    int writeAt(long offset, ByteBuffer source) throws IOException {
        return transfer(offset, source, true);
    }

    private int transfer(long offset, ByteBuffer buffer, boolean writing) throws IOException {
        int limit = buffer.limit();
        try {
            if (offset != innerPosition) {
                inner.position(start + offset);
            }
            buffer.limit(buffer.position() + Math.min(buffer.remaining(), LARGEST_TRANSFER));
            int count = writing ? inner.write(buffer) : inner.read(buffer);
            innerPosition = offset + Math.max(0, count);
            return count;
        } catch (IOException e) {
            throw explain.apply(e);
        } finally {
            buffer.limit(limit);
        }
    }

    @Override
    protected long length() throws IOException {
        try {
            return Math.max(0, inner.size() - start);
        } catch (IOException e) {
            throw explain.apply(e);
        }
    }

    @Override
    protected void release() throws IOException {
        try {
            if (owned) {
                inner.close();
            }
        } catch (IOException e) {
            throw explain.apply(e);
        }
    }
}
