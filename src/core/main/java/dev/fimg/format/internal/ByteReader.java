package dev.fimg.format.internal;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.DamagedImageException;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;

/** Buffered reads of a channel, for parsers. Reading past the end is damage. */
public final class ByteReader {
    private static final int BUFFER_SIZE = 32 * 1024;

    private final SeekableByteChannel channel;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private boolean bigEndian;

    /** The file's offset of the buffer's first byte. */
    private long start;

    private int next;
    private int end;

    /** Starts at offset 0, and keeps its own position, whatever else uses the channel. */
    public ByteReader(SeekableByteChannel channel, ByteOrder order) {
        this.channel = channel;
        order(order);
    }

    public static DamagedImageException cutShort() {
        return new DamagedImageException("it is cut short");
    }

    public void order(ByteOrder order) {
        bigEndian = order == BIG_ENDIAN;
    }

    public long position() {
        return start + next;
    }

    public ByteReader seek(long offset) throws IOException {
        if (offset < 0) {
            throw new DamagedImageException("it points to a negative offset");
        }
        if (offset < start || offset > start + end) {
            start = offset;
            end = 0;
        }
        next = (int) (offset - start);
        return this;
    }

    public ByteReader skip(long count) throws IOException {
        return seek(position() + count);
    }

    public boolean hasMore() throws IOException {
        while (next == end) {
            start += end;
            next = end = 0;
            int count = channel.position(start).read(ByteBuffer.wrap(buffer));
            if (count < 0) {
                return false;
            }
            end = count;
        }
        return true;
    }

    public int u8() throws IOException {
        if (next == end && !hasMore()) {
            throw cutShort();
        }
        return buffer[next++] & 0xFF;
    }

    public int u16() throws IOException {
        int first = u8();
        return bigEndian ? (first << 8) | u8() : first | (u8() << 8);
    }

    public int i32() throws IOException {
        int first = u16();
        return bigEndian ? (first << 16) | u16() : first | (u16() << 16);
    }

    public long u32() throws IOException {
        return Integer.toUnsignedLong(i32());
    }

    /** ISO 8859-1 text, such as a chunk's name. */
    public String text(int length) throws IOException {
        return new String(bytes(length), ISO_8859_1);
    }

    /** A length that the file does not have fails before its memory is taken. */
    public byte[] bytes(long length) throws IOException {
        if (length < 0
                || length > Integer.MAX_VALUE - 8
                || (length > BUFFER_SIZE && ChannelBytes.read(channel, position() + length - 1, 1).length == 0)) {
            throw cutShort();
        }
        byte[] bytes = new byte[(int) length];
        read(bytes, 0, bytes.length);
        return bytes;
    }

    public void read(byte[] target, int offset, int length) throws IOException {
        read(ByteBuffer.wrap(target, offset, length));
    }

    /** Fills the rest of {@code target}, which may be a bitmap's row. */
    public void read(ByteBuffer target) throws IOException {
        while (target.hasRemaining()) {
            if (next == end && target.remaining() >= BUFFER_SIZE) {
                int wanted = target.remaining();
                ChannelBytes.fill(channel.position(position()), target);
                skip(wanted);
                if (target.hasRemaining()) {
                    throw cutShort();
                }
            } else if (hasMore()) {
                int count = Math.min(target.remaining(), end - next);
                target.put(buffer, next, count);
                next += count;
            } else {
                throw cutShort();
            }
        }
    }
}
