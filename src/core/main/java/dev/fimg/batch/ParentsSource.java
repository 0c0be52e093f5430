package dev.fimg.batch;

import dev.fimg.io.internal.RandomAccessChannel;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A source in a worker, which asks the parent for the bytes as they are needed. */
final class ParentsSource extends RandomAccessChannel {
    private static final int READ_AHEAD = 256 * 1024;

    private final long size;
    private Link.Line line;
    private byte[] window = {};
    private long start;

    ParentsSource(Link.Line line, long size) {
        this.line = line;
        this.size = size;
    }

    /** Moves on to a later call. */
    void askOn(Link.Line line) {
        this.line = line;
    }

    @Override
    protected int readAt(long offset, ByteBuffer target) throws IOException {
        if (offset < size && (offset < start || offset >= start + window.length)) {
            window = line.ask(new Message(Message.Kind.READ).add(offset).add(Math.min(READ_AHEAD, size - offset)))
                    .bytes();
            start = offset;
        }
        if (offset >= size || window.length == 0) {
            return -1;
        }
        int count = (int) Math.min(target.remaining(), start + window.length - offset);
        target.put(window, (int) (offset - start), count);
        return count;
    }

    @Override
    protected long length() {
        return size;
    }

    @Override
    protected void release() {}
}
