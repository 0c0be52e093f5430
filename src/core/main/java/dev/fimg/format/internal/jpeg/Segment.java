package dev.fimg.format.internal.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.internal.ByteReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** A marker segment, and where in its file the bytes after its length are. */
record Segment(int marker, long offset, int length) {
    static final int START_OF_IMAGE = 0xD8;
    static final int END_OF_IMAGE = 0xD9;
    static final int START_OF_SCAN = 0xDA;
    static final int APP0 = 0xE0;
    static final int APP1 = 0xE1;
    static final int APP2 = 0xE2;
    static final int APP13 = 0xED;
    static final int APP14 = 0xEE;
    static final int COMMENT = 0xFE;
    static final int MOST_BYTES = 65_533;

    /** Passes over coded data and stray bytes, as decoders do, to the next segment or the end of the image. */
    static Segment next(ByteReader in) throws IOException {
        for (int previous = 0; ; ) {
            int marker = in.u8();
            if (previous == 0xFF && marker == END_OF_IMAGE) {
                return new Segment(marker, in.position(), 0);
            }
            if (previous == 0xFF && marker > 0x01 && marker != 0xFF && (marker < 0xD0 || marker > START_OF_IMAGE)) {
                int length = Math.max(0, in.u16() - 2);
                Segment segment = new Segment(marker, in.position(), length);
                in.skip(length);
                return segment;
            }
            previous = marker;
        }
    }

    /** Writes a segment that holds a name and then some bytes. */
    static void write(ByteArrayOutputStream out, int marker, String name, byte[] bytes) {
        int length = 2 + name.length() + bytes.length;
        out.writeBytes(new byte[] {(byte) 0xFF, (byte) marker, (byte) (length >> 8), (byte) length});
        out.writeBytes(name.getBytes(ISO_8859_1));
        out.writeBytes(bytes);
    }

    /** 0xC0 to 0xCF, less the three that define tables. */
    boolean startsFrame() {
        return (marker & 0xF0) == 0xC0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
    }

    boolean isMetadata() {
        return (marker & 0xF0) == APP0 || marker == COMMENT;
    }

    boolean is(int wanted, String name, ByteReader in) throws IOException {
        return marker == wanted
                && length >= name.length()
                && in.seek(offset).text(name.length()).equals(name);
    }

    /** Its bytes, less the first few. */
    byte[] bytes(int skipped, ByteReader in) throws IOException {
        return in.seek(offset + skipped).bytes(length - skipped);
    }
}
