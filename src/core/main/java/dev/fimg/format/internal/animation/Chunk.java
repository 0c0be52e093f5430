package dev.fimg.format.internal.animation;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;
import java.util.Optional;

/**
 * A chunk of a WebP file.
 *
 * @param start the offset of its payload
 */
record Chunk(String name, long start, long size) {
    static final int HEADER_SIZE = 8;
    /** "RIFF", the size, and "WEBP". */
    static final int FILE_HEADER_SIZE = 12;

    // The flags of a VP8X chunk.
    static final int HAS_PROFILE = 0x20;
    static final int HAS_ALPHA = 0x10;
    static final int HAS_EXIF = 0x08;
    static final int HAS_XMP = 0x04;
    static final int ANIMATED = 0x02;

    // An ANMF chunk's own fields, and their flags.
    static final int FRAME_HEADER_SIZE = 16;
    static final int CLEARS = 0x01;
    static final int REPLACES = 0x02;

    /** The chunk at an offset, unless its parent ends first. The reader is left at the payload. */
    static Optional<Chunk> at(ByteReader in, long offset, long parentEnd) throws IOException {
        return offset + HEADER_SIZE > parentEnd
                ? Optional.empty()
                : Optional.of(new Chunk(in.seek(offset).text(4), offset + HEADER_SIZE, in.u32()));
    }

    long end() {
        return start + size;
    }

    /** The offset of the chunk after it. */
    long following() {
        return end() + (size & 1);
    }

    void requireSize(int least) throws DamagedImageException {
        if (size < least) {
            throw new DamagedImageException("its " + name.strip() + " chunk is too short");
        }
    }

    static Bytes put(Bytes out, String name, byte[] payload) {
        return out.text(name).u32(payload.length).put(payload).put(new byte[payload.length & 1]);
    }

    /** The start of a file that has {@code rest} bytes more. */
    static Bytes fileHeader(long rest) {
        return new Bytes().text("RIFF").u32(4 + rest).text("WEBP");
    }

    /** The start of a file up to the end of its VP8X chunk, after which come {@code rest} bytes. */
    static Bytes extendedHeader(int flags, int width, int height, long rest) {
        byte[] payload = new Bytes().u32(flags).u24(width - 1).u24(height - 1).toArray();
        return put(fileHeader(HEADER_SIZE + payload.length + rest), "VP8X", payload);
    }
}
