package dev.fimg.io.internal;

import java.nio.ByteBuffer;

/** Reads an array. */
public final class BytesChannel extends RandomAccessChannel {
    private final byte[] bytes;

    public BytesChannel(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    protected int readAt(long offset, ByteBuffer target) {
        if (offset >= bytes.length) {
            return -1;
        }
        int count = Math.min(target.remaining(), bytes.length - (int) offset);
        target.put(bytes, (int) offset, count);
        return count;
    }

    @Override
    protected long length() {
        return bytes.length;
    }

    @Override
    protected void release() {}
}
