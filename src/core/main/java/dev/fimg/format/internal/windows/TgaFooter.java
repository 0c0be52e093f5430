package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.internal.ByteReader;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** The end of a version 2 TGA file, whose extension area says what the attribute bits mean. */
final class TgaFooter {
    private static final String SIGNATURE = "TRUEVISION-XFILE.\0";
    private static final int SIZE = 8 + SIGNATURE.length();
    private static final int EXTENSION_SIZE = 495;

    /** In the order of their numbers. Many writers leave the first there, whatever they store. */
    enum Attributes {
        UNSTATED,
        RUBBISH,
        PRIVATE,
        ALPHA,
        PREMULTIPLIED
    }

    private TgaFooter() {}

    static boolean isPresent(SeekableByteChannel channel) throws IOException {
        return channel.size() >= TgaHeader.SIZE + SIZE
                && new String(
                                ChannelBytes.read(channel, channel.size() - SIGNATURE.length(), SIGNATURE.length()),
                                ISO_8859_1)
                        .equals(SIGNATURE);
    }

    static Attributes attributes(SeekableByteChannel channel) throws IOException {
        long extension = isPresent(channel)
                ? new ByteReader(channel, LITTLE_ENDIAN)
                        .seek(channel.size() - SIZE)
                        .u32()
                : 0;
        byte[] number = extension == 0 ? new byte[0] : ChannelBytes.read(channel, extension + EXTENSION_SIZE - 1, 1);
        Attributes[] all = Attributes.values();
        return number.length == 1 && (number[0] & 0xFF) < all.length ? all[number[0]] : Attributes.UNSTATED;
    }

    /** The footer for pixels that end at {@code offset}, after an extension area if they have alpha. */
    static byte[] bytes(long offset, boolean alpha) {
        boolean extended = alpha && offset <= 0xFFFFFFFFL;
        ByteBuffer end =
                ByteBuffer.allocate((extended ? EXTENSION_SIZE : 0) + SIZE).order(LITTLE_ENDIAN);
        if (extended) {
            end.putShort((short) EXTENSION_SIZE).position(EXTENSION_SIZE - 1).put((byte) 3);
        }
        return end.putInt(extended ? (int) offset : 0)
                .putInt(0)
                .put(SIGNATURE.getBytes(ISO_8859_1))
                .array();
    }
}
