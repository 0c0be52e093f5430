package dev.fimg.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Makes an InputStream seekable by spooling it, as far as anyone has asked to read. */
public final class StreamChannel extends RandomAccessChannel {
    private final InputStream stream;
    private final boolean owned;
    private final byte[] block = new byte[64 * 1024];
    private final Spool spool = new Spool();
    private boolean ended;

    public StreamChannel(InputStream stream, boolean owned) {
        this.stream = stream;
        this.owned = owned;
    }

    @Override
    int readAt(long offset, ByteBuffer target) throws IOException {
        spoolPast(offset);
        return spool.readAt(offset, target);
    }

    @Override
    long length() throws IOException {
        spoolPast(Long.MAX_VALUE);
        return spool.length();
    }

    private void spoolPast(long offset) throws IOException {
        while (!ended && spool.length() <= offset) {
            int count = stream.read(block);
            if (count == 0) {
                // Against its contract; asking for one byte makes it block instead of us spinning.
                int next = stream.read();
                block[0] = (byte) next;
                count = next < 0 ? -1 : 1;
            }
            ended = count < 0;
            spool.writeAt(spool.length(), ByteBuffer.wrap(block, 0, Math.max(0, count)));
        }
    }

    @Override
    void release() throws IOException {
        spool.close();
        if (owned) {
            stream.close();
        }
    }
}
