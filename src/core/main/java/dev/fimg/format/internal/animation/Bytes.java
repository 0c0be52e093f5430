package dev.fimg.format.internal.animation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.io.internal.ChannelBytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Little-endian fields, gathered for one write. */
final class Bytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Bytes u8(int value) {
        out.write(value);
        return this;
    }

    Bytes u16(int value) {
        return u8(value).u8(value >> 8);
    }

    Bytes u24(int value) {
        return u16(value).u8(value >> 16);
    }

    Bytes u32(long value) {
        return u24((int) value).u8((int) (value >> 24));
    }

    Bytes text(String text) {
        return put(text.getBytes(ISO_8859_1));
    }

    Bytes put(byte[] bytes) {
        return put(bytes, 0, bytes.length);
    }

    Bytes put(byte[] bytes, int offset, int length) {
        out.write(bytes, offset, length);
        return this;
    }

    int size() {
        return out.size();
    }

    byte[] toArray() {
        return out.toByteArray();
    }

    /** Moves the bytes to the channel. */
    void flushTo(SeekableByteChannel channel) throws IOException {
        ChannelBytes.drain(ByteBuffer.wrap(toArray()), channel);
        out.reset();
    }
}
