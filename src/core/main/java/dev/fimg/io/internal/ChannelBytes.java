package dev.fimg.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** Whole reads and writes, which a channel by itself does not promise. */
public final class ChannelBytes {
    private ChannelBytes() {}

    /** The bytes at {@code offset}; fewer than {@code length} only at the end. */
    public static byte[] read(SeekableByteChannel channel, long offset, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        fill(channel.position(offset), buffer);
        return buffer.hasRemaining() ? Arrays.copyOf(buffer.array(), buffer.position()) : buffer.array();
    }

    /** Reads until the buffer is full or the channel ends. */
    public static void fill(SeekableByteChannel channel, ByteBuffer buffer) throws IOException {
        for (int count = 0; count >= 0 && buffer.hasRemaining(); ) {
            count = channel.read(buffer);
        }
    }

    public static void drain(ByteBuffer buffer, SeekableByteChannel channel) throws IOException {
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }
}
