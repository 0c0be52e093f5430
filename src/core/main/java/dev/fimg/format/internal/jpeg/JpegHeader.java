package dev.fimg.format.internal.jpeg;

import static dev.fimg.format.internal.jpeg.MetadataWriter.DEFAULT_DPI;
import static dev.fimg.format.internal.jpeg.Segment.APP0;
import static dev.fimg.format.internal.jpeg.Segment.APP1;
import static dev.fimg.format.internal.jpeg.Segment.APP14;
import static dev.fimg.format.internal.jpeg.Segment.END_OF_IMAGE;
import static dev.fimg.format.internal.jpeg.Segment.START_OF_IMAGE;
import static dev.fimg.format.internal.jpeg.Segment.START_OF_SCAN;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ExifBlock;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.io.internal.SplicedChannel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a JPEG's segments say, up to its first scan. FreeImage decodes a progressive file to tell as much. */
public final class JpegHeader {
    private static final int MOST_SEGMENTS = 65_536;
    // The bits of a frame's marker.
    private static final int PROCESS = 3;
    private static final int PROGRESSIVE = 2;
    private static final int LOSSLESS = 3;
    private static final int HIERARCHICAL = 4;
    private static final int ARITHMETIC = 8;

    private final SeekableByteChannel channel;
    private final ByteReader in;
    private final List<Segment> segments = new ArrayList<>();
    private final int coding;
    private final ByteBuffer frame;
    private final Segment scan;
    private final byte[] scanHeader;
    private final Orientation orientation;

    JpegHeader(SeekableByteChannel channel) throws IOException {
        this.channel = channel;
        in = new ByteReader(channel, ByteOrder.BIG_ENDIAN).seek(2);
        Segment start = null;
        Segment segment = Segment.next(in);
        for (; segment.marker() != START_OF_SCAN && segment.marker() != END_OF_IMAGE; segment = Segment.next(in)) {
            if (segments.size() == MOST_SEGMENTS) {
                throw new DamagedImageException("its header has no end");
            }
            segments.add(segment);
            start = start == null && segment.startsFrame() ? segment : start;
        }
        if (start == null || start.length() < 9 || segment.length() < 6) {
            throw new DamagedImageException("it has no frame header, or no scan");
        }
        coding = start.marker();
        frame = ByteBuffer.wrap(start.bytes(0, in));
        scan = segment;
        scanHeader = scan.bytes(0, in);
        orientation = Orientation.ofExif(findOrientation());
    }

    /** Empty if no frame header comes before the first scan. */
    public static Optional<JpegHeader> read(SeekableByteChannel channel) throws IOException {
        try {
            return Optional.of(new JpegHeader(channel));
        } catch (DamagedImageException e) {
            return Optional.empty();
        }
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

    private int findOrientation() throws IOException {
        for (Segment segment : segments) {
            if (segment.is(APP1, MetadataReader.EXIF, in)) {
                return new ExifBlock(segment.bytes(0, in)).orientation();
            }
        }
        return 0;
    }

    public Orientation orientation() {
        return orientation;
    }

    int width() {
        return frame.getChar(3);
    }

    int height() {
        return frame.getChar(1);
    }

    int components() {
        return frame.get(5) & 0xFF;
    }

    /** The type after any conversion from CMYK. */
    PixelType type() {
        return components() == 1 ? PixelType.GREY8 : PixelType.RGB8;
    }

    /** Whether one sequential, Huffman-coded scan holds the whole picture. */
    boolean isPlain() {
        return (coding & (PROGRESSIVE | HIERARCHICAL | ARITHMETIC)) == 0 && scanHeader[0] == components();
    }

    void requireSupported() throws UnsupportedFormatException {
        if ((coding & PROCESS) == LOSSLESS) {
            throw new UnsupportedFormatException("it is lossless JPEG, of " + frame.get(0) + "-bit samples");
        }
        if (frame.get(0) != 8) {
            throw new UnsupportedFormatException("it has " + frame.get(0) + "-bit samples");
        }
        if ((coding & HIERARCHICAL) != 0) {
            throw new UnsupportedFormatException("it is hierarchical JPEG");
        }
        if (components() == 2 || components() > 4) {
            throw new UnsupportedFormatException("it has " + components() + " components");
        }
        if (height() == 0) {
            throw new UnsupportedFormatException("its height is left to a DNL marker");
        }
    }

    /** Whether the file surely lacks part of its picture, as far as can be told without decoding it. */
    boolean isCutShort() throws IOException {
        // Huffman coding takes two bits for a block at the least, or one if it is progressive.
        long least =
                (coding & ARITHMETIC) != 0 ? 0 : (long) width() * height() / 64 / ((coding & PROGRESSIVE) != 0 ? 8 : 4);
        return !in.seek(dataStart() + least).hasMore() || (!isPlain() && !hasEnd());
    }

    /** Reads the whole file, to find the marker that ends the image. */
    boolean hasEnd() throws IOException {
        try {
            Segment segment = Segment.next(in.seek(dataStart()));
            while (segment.marker() != END_OF_IMAGE) {
                segment = Segment.next(in);
            }
            return true;
        } catch (DamagedImageException cutShort) {
            return false;
        }
    }

    MetadataReader metadata(Limits limits) throws IOException {
        return new MetadataReader(segments, in, limits);
    }

    /**
     * The file for a decoder: without metadata, and without the harmless oddities that libjpeg would warn of, since it
     * reports only its first warning. A plain file gets an end marker, which is all that some lack.
     */
    SeekableByteChannel bare() throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream(1024);
        head.write(0xFF);
        head.write(START_OF_IMAGE);
        boolean jfif = false;
        for (Segment segment : segments) {
            // JFIF's and Adobe's segments say what the components mean.
            if (!jfif && segment.is(APP0, MetadataReader.JFIF, in)) {
                MetadataWriter.jfif(head, DEFAULT_DPI, DEFAULT_DPI);
                jfif = true;
            } else if (!segment.isMetadata() || segment.is(APP14, "Adobe", in)) {
                Segment.write(head, segment.marker(), "", segment.bytes(0, in));
                LimitChecks.requireMetadata(Limits.defaults(), head.size());
            }
        }
        byte[] start = scanHeader.clone();
        if ((coding & PROGRESSIVE) == 0) {
            ByteBuffer.wrap(start).put(start.length - 3, new byte[] {0, 63, 0});
        }
        Segment.write(head, START_OF_SCAN, "", start);
        return new SplicedChannel(
                head.toByteArray(),
                channel,
                dataStart(),
                isPlain() ? new byte[] {(byte) 0xFF, (byte) END_OF_IMAGE} : new byte[0]);
    }

    private long dataStart() {
        return scan.offset() + scan.length();
    }
}
