package dev.fimg.format.internal.jpeg;

import dev.fimg.image.internal.ExifBlock;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** A JPEG's stored size and orientation, from its markers. FreeImage decodes a progressive file to tell as much. */
public record JpegHeader(int width, int height, int components, boolean sequential, Orientation orientation) {
    private static final int EXTENDED_SEQUENTIAL = 0xC1;
    private static final int APP1 = 0xE1;
    private static final int START_OF_SCAN = 0xDA;
    /** A marker, its length, and the start of a frame header. */
    private static final int PEEK = 10;

    /** Empty if no frame header comes before the first scan. */
    public static Optional<JpegHeader> read(SeekableByteChannel channel) throws IOException {
        int orientation = 0;
        ByteBuffer frame = null;
        for (long at = 2; ; ) {
            ByteBuffer segment = ByteBuffer.wrap(ChannelBytes.read(channel, at, PEEK));
            if (segment.limit() < PEEK) {
                break;
            }
            int marker = segment.get(1) & 0xFF;
            if (segment.get(0) != (byte) 0xFF || marker == 0xFF || standsAlone(marker)) {
                // Decoders skip stray bytes between segments.
                at++;
                continue;
            }
            if (marker == START_OF_SCAN) {
                break;
            }
            int length = Math.max(2, Short.toUnsignedInt(segment.getShort(2)));
            if (marker == APP1 && orientation == 0) {
                orientation = new ExifBlock(ChannelBytes.read(channel, at + 4, length - 2)).orientation();
            } else if (frame == null && startsFrame(marker)) {
                frame = segment;
            }
            at += 2 + length;
        }
        if (frame == null || frame.getShort(5) == 0 || frame.getShort(7) == 0) {
            return Optional.empty();
        }
        return Optional.of(new JpegHeader(
                Short.toUnsignedInt(frame.getShort(7)),
                Short.toUnsignedInt(frame.getShort(5)),
                frame.get(9),
                (frame.get(1) & 0xFF) <= EXTENDED_SEQUENTIAL,
                Orientation.ofExif(orientation)));
    }

    /** Resets the orientation, the size and the thumbnail in the metadata of a file that libjpeg wrote. */
    public static void markUpright(ByteBuffer file, int width, int height) {
        for (int at = 2; (file.get(at + 1) & 0xFF) != START_OF_SCAN; at += 2 + file.getChar(at + 2)) {
            if ((file.get(at + 1) & 0xFF) == APP1) {
                byte[] segment = new byte[file.getChar(at + 2) - 2];
                file.get(at + 4, segment);
                new ExifBlock(segment).setUpright().setSize(width, height).removeThumbnail();
                file.put(at + 4, Inheritance.uprightXmp(segment));
            }
        }
    }

    private static boolean standsAlone(int marker) {
        return marker <= 0x01 || (marker >= 0xD0 && marker <= 0xD9);
    }

    /** 0xC0 to 0xCF, less the three that define tables. */
    private static boolean startsFrame(int marker) {
        return (marker & 0xF0) == 0xC0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
    }
}
