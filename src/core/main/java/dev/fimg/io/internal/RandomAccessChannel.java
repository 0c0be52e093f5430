package dev.fimg.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** A channel built on reads and writes at a position. It is read-only unless {@link #writeAt} is overridden. */
public abstract class RandomAccessChannel implements SeekableByteChannel {
    private long position;
    private boolean closed;
    private @Nullable Exception failure;

    /** Whether this is the very exception that the caller's stream or channel threw, and so must reach the caller. */
    public static boolean threw(SeekableByteChannel channel, Exception e) {
        return channel instanceof RandomAccessChannel ours && ours.failure == e;
    }

    /** Reads at least one byte into a buffer that has room, or returns -1 at the end. */
    protected abstract int readAt(long offset, ByteBuffer target) throws IOException;

    int writeAt(long offset, ByteBuffer source) throws IOException {
        throw new NonWritableChannelException();
    }

    protected abstract long length() throws IOException;

    /** Called once, and never during another call. */
    protected abstract void release() throws IOException;

    @Override
    public final synchronized int read(ByteBuffer target) throws IOException {
        requireOpen();
        try {
            int count = target.hasRemaining() ? readAt(position, target) : 0;
            position += Math.max(0, count);
            return count;
        } catch (IOException | RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public final synchronized int write(ByteBuffer source) throws IOException {
        requireOpen();
        int count = writeAt(position, source);
        position += count;
        return count;
    }

    @Override
    public final synchronized long position() throws IOException {
        requireOpen();
        return position;
    }

    @Override
    public final synchronized SeekableByteChannel position(long newPosition) throws IOException {
        requireOpen();
        if (newPosition < 0) {
            throw new IllegalArgumentException("a position cannot be negative: " + newPosition);
        }
        position = newPosition;
        return this;
    }

    @Override
    public final synchronized long size() throws IOException {
        requireOpen();
        try {
            return length();
        } catch (IOException | RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public final SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public final synchronized boolean isOpen() {
        return !closed;
    }

    @Override
    public final synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            release();
        }
    }

    private void requireOpen() throws ClosedChannelException {
        if (closed) {
            throw new ClosedChannelException();
        }
    }
}
