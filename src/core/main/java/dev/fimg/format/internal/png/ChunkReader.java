package dev.fimg.format.internal.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import java.util.zip.CRC32;

/** A cursor over the chunks of a file. */
final class ChunkReader {
    /** Where the first chunk starts, after the signature. */
    static final int FIRST = 8;

    private static final int FRAME_SIZE = 12;

    private final ByteReader in;
    private final CRC32 crc = new CRC32();
    private long following;
    private String type = "";
    private int length;
    private int unread;

    ChunkReader(SeekableByteChannel channel, long offset) {
        in = new ByteReader(channel, ByteOrder.BIG_ENDIAN);
        following = offset;
    }

    /** Moves to the next chunk, and returns its type. */
    String next() throws IOException {
        length = in.seek(following).i32();
        byte[] name = in.bytes(4);
        boolean letters = true;
        for (byte letter : name) {
            letters &= (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z';
        }
        if (length < 0 || !letters) {
            throw new DamagedImageException("it has no chunk at offset " + following + ", where one should be");
        }
        type = new String(name, ISO_8859_1);
        crc.reset();
        crc.update(name);
        unread = length;
        following += FRAME_SIZE + (long) length;
        return type;
    }

    String type() {
        return type;
    }

    int length() {
        return length;
    }

    /** The offset of this chunk. */
    long start() {
        return following - FRAME_SIZE - length;
    }

    /** Whether a reader that does not know this chunk must give up. */
    boolean isCritical() {
        return Character.isUpperCase(type.charAt(0));
    }

    boolean hasUnread() {
        return unread > 0;
    }

    /** Fills a buffer with the next of this chunk's data: as much as fits and the file has, but at least one byte. */
    void read(ByteBuffer piece) throws IOException {
        piece.clear().limit(Math.min(piece.capacity(), unread));
        try {
            in.read(piece);
        } catch (DamagedImageException cut) {
            if (piece.position() == 0) {
                throw cut;
            }
        }
        unread -= piece.position();
        crc.update(piece.flip());
        piece.rewind();
    }

    /** Call it once, when all the data has been read. */
    boolean matchesChecksum() throws IOException {
        return in.u32() == crc.getValue();
    }

    String wrongChecksum() {
        return "its " + type + " chunk has a wrong checksum";
    }

    /** All the data, unless it does not match its checksum. */
    Optional<byte[]> soundData() throws IOException {
        byte[] data = in.bytes(length);
        unread = 0;
        crc.update(data);
        return matchesChecksum() ? Optional.of(data) : Optional.empty();
    }

    /** All the data of a chunk that the picture depends on. */
    byte[] essentialData(int least, int most) throws IOException {
        if (length < least || length > most) {
            throw new DamagedImageException("its " + type + " chunk has the impossible length " + length);
        }
        return soundData().orElseThrow(() -> new DamagedImageException(wrongChecksum()));
    }
}
