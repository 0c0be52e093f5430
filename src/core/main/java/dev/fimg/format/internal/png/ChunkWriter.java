package dev.fimg.format.internal.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32;

/** Writes a file of chunks. */
final class ChunkWriter {

    private final SeekableByteChannel channel;

    ChunkWriter(SeekableByteChannel channel, String signature) throws IOException {
        this.channel = channel;
        ChannelBytes.drain(ISO_8859_1.encode(signature), channel);
    }

    void write(String type, byte[] data) throws IOException {
        write(type, ByteBuffer.wrap(data));
    }

    void write(String type, ByteBuffer data) throws IOException {
        byte[] name = type.getBytes(ISO_8859_1);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data.duplicate());
        ChannelBytes.drain(
                ByteBuffer.allocate(8).putInt(data.remaining()).put(name).flip(), channel);
        ChannelBytes.drain(data, channel);
        ChannelBytes.drain(ByteBuffer.allocate(4).putInt(0, (int) crc.getValue()), channel);
    }

    void end() throws IOException {
        write("IEND", new byte[0]);
    }
}
