package dev.fimg.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Supplier;

/** Makes an InputStream seekable by spooling it, as far as anyone has asked to read. */
public final class StreamChannel extends RandomAccessChannel {
    private final InputStream stream;
    private final boolean owned;
    private final byte[] block = new byte[64 * 1024];
    private final Spool spool = new Spool();
    private boolean ended;
    private boolean lastPass;
    private boolean rereadable;
    private long limit = Long.MAX_VALUE;
    private Supplier<IOException> tooLong = IOException::new;

    /** The bytes after the spool's that were handed on without being kept. */
    private long passed;

    public StreamChannel(InputStream stream, boolean owned) {
        this.stream = stream;
        this.owned = owned;
    }

    /** If the channel is on a stream, makes it throw once more than {@code bytes} have been taken from that. */
    public static void limit(SeekableByteChannel channel, long bytes, Supplier<IOException> tooLong) {
        if (channel instanceof StreamChannel stream) {
            stream.limit = bytes;
            stream.tooLong = tooLong;
        }
    }

    /** Makes {@link #beginLastPass} do nothing, for a caller that may ask for a page twice. */
    public static void keepEverything(SeekableByteChannel channel) {
        if (channel instanceof StreamChannel stream) {
            stream.rereadable = true;
        }
    }

    /** Promises that the channel's reader will not go back over a long read, which then need not be kept. */
    public static void beginLastPass(SeekableByteChannel channel) {
        if (channel instanceof StreamChannel stream) {
            stream.lastPass = !stream.rereadable;
        }
    }

    @Override
    protected int readAt(long offset, ByteBuffer target) throws IOException {
        if (lastPass
                && !ended
                && offset == spool.length() + passed
                && (passed > 0 || target.remaining() > block.length)) {
            int count = readBlock(Math.min(block.length, target.remaining()));
            target.put(block, 0, count);
            passed += count;
            return ended ? -1 : count;
        }
        spoolPast(offset);
        return spool.readAt(offset, target);
    }

    @Override
    protected long length() throws IOException {
        spoolPast(Long.MAX_VALUE);
        return spool.length() + passed;
    }

    private void spoolPast(long offset) throws IOException {
        while (!ended && spool.length() <= offset) {
            if (passed > 0) {
                throw new IllegalStateException("a reader jumped during its last pass over a stream");
            }
            spool.writeAt(spool.length(), ByteBuffer.wrap(block, 0, readBlock(block.length)));
        }
    }

    private int readBlock(int most) throws IOException {
        int count = stream.read(block, 0, most);
        if (count == 0) {
            // Against its contract; asking for one byte makes it block instead of us spinning.
            int next = stream.read();
            block[0] = (byte) next;
            count = next < 0 ? -1 : 1;
        }
        if (spool.length() + passed + count > limit) {
            throw tooLong.get();
        }
        ended = count < 0;
        return Math.max(0, count);
    }

    @Override
    protected void release() throws IOException {
        spool.close();
        if (owned) {
            stream.close();
        }
    }
}
