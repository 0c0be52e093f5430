package dev.fimg.format.internal.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.io.internal.ChannelBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** A PNG's ICC profile, which Debian's FreeImage does not load. */
final class PngProfile {
    private static final int LARGEST = 16 << 20;

    private PngProfile() {}

    static Optional<byte[]> read(SeekableByteChannel channel) throws IOException {
        for (long at = 8; ; ) {
            byte[] head = ChannelBytes.read(channel, at, 8);
            int length = head.length < 8 ? -1 : ByteBuffer.wrap(head).getInt();
            String type = length < 0 ? "" : new String(head, 4, 4, ISO_8859_1);
            if (length < 0 || length > LARGEST || type.equals("IDAT")) {
                return Optional.empty();
            }
            if (type.equals("iCCP")) {
                byte[] chunk = ChannelBytes.read(channel, at + 8, length);
                int start = new String(chunk, ISO_8859_1).indexOf(0) + 2;
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length))) {
                    return Optional.of(in.readNBytes(LARGEST));
                } catch (IOException damaged) {
                    return Optional.empty();
                }
            }
            at += 12 + length;
        }
    }
}
