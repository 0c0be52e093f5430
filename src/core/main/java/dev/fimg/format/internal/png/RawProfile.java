package dev.fimg.format.internal.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;

/** ImageMagick's way of keeping a block in a text chunk, which exiftool shares: a name, a length, then hex digits. */
final class RawProfile {
    static final String KEYWORD = "Raw profile type ";

    private static final int BYTES_PER_LINE = 36;
    private static final int RESOURCE_MARK = 0x3842494D; // 8BIM
    private static final short IPTC_RESOURCE = 0x0404;
    private static final int LEAST_RESOURCE_SIZE = 12;
    private static final int IPTC_MARK = 0x1C;

    private RawProfile() {}

    /** Empty if the text is not of this form. */
    static byte[] parse(byte[] text) {
        String[] parts = new String(text, ISO_8859_1).split("\n", 4);
        try {
            byte[] block = parts.length < 4 ? new byte[0] : HexFormat.of().parseHex(parts[3].replaceAll("\\s", ""));
            return block.length > 0 && block.length == Integer.parseInt(parts[2].trim()) ? block : new byte[0];
        } catch (IllegalArgumentException notDigits) {
            return new byte[0];
        }
    }

    static byte[] format(String name, byte[] block) {
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "\n%s\n%8d\n", name, block.length));
        for (int at = 0; at < block.length; at += BYTES_PER_LINE) {
            HexFormat.of()
                    .formatHex(text, block, at, Math.min(block.length, at + BYTES_PER_LINE))
                    .append('\n');
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    /** The IPTC records of a block that is either those or Photoshop's resources. Empty if it has none. */
    static byte[] iptcIn(byte[] block) {
        if (block.length > 0 && block[0] == IPTC_MARK) {
            return block;
        }
        ByteBuffer resources = ByteBuffer.wrap(block);
        for (int at = 0; at + LEAST_RESOURCE_SIZE <= block.length && resources.getInt(at) == RESOURCE_MARK; ) {
            int start = at + 6 + (((block[at + 6] & 0xFF) + 2) & ~1) + Integer.BYTES;
            int size = start > block.length ? -1 : resources.getInt(start - Integer.BYTES);
            if (size < 0 || size > block.length - start) {
                break;
            }
            if (resources.getShort(at + 4) == IPTC_RESOURCE) {
                return Arrays.copyOfRange(block, start, start + size);
            }
            at = start + size + size % 2;
        }
        return new byte[0];
    }

    /** IPTC records as a Photoshop resource with no name. */
    static byte[] resourceOf(byte[] iptc) {
        return ByteBuffer.allocate(LEAST_RESOURCE_SIZE + iptc.length + iptc.length % 2)
                .putInt(RESOURCE_MARK)
                .putShort(IPTC_RESOURCE)
                .putShort((short) 0)
                .putInt(iptc.length)
                .put(iptc)
                .array();
    }
}
