package dev.fimg.format.internal.photo;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.internal.ByteReader;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** A box of the kind that JP2, HEIF and CR3 are made of. Its content lies from {@code start} to {@code end}. */
record Box(String type, long start, long end) {
    /** The end of a box that runs to the end of the file. */
    static final long OPEN = Long.MAX_VALUE;

    /** Reads a big-endian box's header, and stops at its content. */
    static Box read(ByteReader in) throws IOException {
        long offset = in.position();
        long size = in.u32();
        String type = in.text(4);
        if (size == 0) {
            return new Box(type, in.position(), OPEN);
        }
        long end = offset + (size == 1 ? (in.u32() << 32) | in.u32() : size);
        if (end < in.position()) {
            throw new DamagedImageException("one of its boxes has an impossible size");
        }
        return new Box(type, in.position(), end);
    }

    /** Fails if the file ends before or inside its media data. Phones append other things after that. */
    static void requireMediaData(SeekableByteChannel channel) throws IOException {
        ByteReader in = new ByteReader(channel, BIG_ENDIAN);
        for (long offset = 0; offset < channel.size(); ) {
            Box box = read(in.seek(offset));
            if (box.end != OPEN && box.end > channel.size()) {
                throw ByteReader.cutShort();
            }
            offset = box.type.equals("mdat") ? OPEN : box.end;
        }
    }
}
