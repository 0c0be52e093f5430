package dev.fimg.format.internal.jpeg;

import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_SetDotsPerMeterY;
import static dev.fimg.format.internal.jpeg.Segment.APP0;
import static dev.fimg.format.internal.jpeg.Segment.APP1;
import static dev.fimg.format.internal.jpeg.Segment.APP13;
import static dev.fimg.format.internal.jpeg.Segment.APP2;
import static dev.fimg.format.internal.jpeg.Segment.COMMENT;
import static dev.fimg.format.internal.jpeg.Segment.MOST_BYTES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.Limits;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.Comments;
import dev.fimg.image.internal.ExifBlock;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Texts;
import dev.fimg.image.internal.XmpPackets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The metadata in a JPEG's segments. A block that is damaged, or lacks a part, is left out. */
final class MetadataReader {
    static final String JFIF = "JFIF\0";
    static final String EXIF = "Exif\0\0";
    static final String XMP = "http://ns.adobe.com/xap/1.0/\0";
    static final String XMP_EXTENSION = "http://ns.adobe.com/xmp/extension/\0";
    static final String ICC = "ICC_PROFILE\0";
    static final String PHOTOSHOP = "Photoshop 3.0\0";
    static final int RESOURCE_MARK = 0x3842494D;
    static final int IPTC_RESOURCE = 0x0404;
    /** A digest in hexadecimal, the whole length, and this part's offset. */
    static final int EXTENSION_HEADER = 40;

    private static final int DIGEST_SIZE = 32;

    private final ByteArrayOutputStream resources = new ByteArrayOutputStream(0);
    private final ByteArrayOutputStream comment = new ByteArrayOutputStream(0);
    private final SortedMap<Integer, byte[]> profileParts = new TreeMap<>();
    private final List<byte[]> extensionParts = new ArrayList<>();
    private byte[] jfif = {};
    private byte[] exif = {};
    private byte[] xmp = {};
    private boolean commentGoesOn;

    MetadataReader(List<Segment> segments, ByteReader in, Limits limits) throws IOException {
        long[] totals = new long[256];
        for (Segment segment : segments) {
            if (segment.marker() == APP1
                    || segment.marker() == APP2
                    || segment.marker() == APP13
                    || segment.marker() == COMMENT) {
                totals[segment.marker()] += segment.length();
                LimitChecks.requireMetadata(limits, totals[segment.marker()]);
            }
            take(segment, in);
        }
    }

    private void take(Segment segment, ByteReader in) throws IOException {
        if (jfif.length == 0 && segment.is(APP0, JFIF, in)) {
            jfif = segment.bytes(JFIF.length(), in);
        } else if (exif.length == 0 && segment.is(APP1, EXIF, in)) {
            exif = segment.bytes(0, in);
        } else if (xmp.length == 0 && segment.is(APP1, XMP, in)) {
            xmp = segment.bytes(XMP.length(), in);
        } else if (segment.is(APP1, XMP_EXTENSION, in)
                && segment.length() > XMP_EXTENSION.length() + EXTENSION_HEADER) {
            extensionParts.add(segment.bytes(XMP_EXTENSION.length(), in));
        } else if (segment.is(APP2, ICC, in) && segment.length() > ICC.length() + 2) {
            profileParts.putIfAbsent(in.u8(), segment.bytes(ICC.length() + 2, in));
        } else if (segment.is(APP13, PHOTOSHOP, in)) {
            resources.writeBytes(segment.bytes(PHOTOSHOP.length(), in));
        } else if (segment.marker() == COMMENT) {
            if (comment.size() > 0 && !commentGoesOn) {
                comment.write('\n');
            }
            comment.writeBytes(Texts.untilZero(segment.bytes(0, in)));
            commentGoesOn = segment.length() == MOST_BYTES;
        }
    }

    /** Gives it all to a bitmap that has none yet, less the thumbnails. */
    void attachTo(FIBITMAP dib) {
        setResolution(dib);
        if (exif.length > 0) {
            Block.EXIF.set(dib, Inheritance.freshExif(exif, dib));
        }
        if (xmp.length > 0) {
            Block.XMP.set(dib, XmpPackets.withoutThumbnails(extensionParts.isEmpty() ? xmp : wholeXmp()));
        }
        if (resources.size() > 0) {
            Block.IPTC.set(dib, iptc(resources.toByteArray()));
        }
        if (comment.size() > 0) {
            Comments.set(dib, Comments.PLAIN, Texts.decode(comment.toByteArray()));
        }
        if (!profileParts.isEmpty()) {
            setProfile(dib);
        }
    }

    private void setResolution(FIBITMAP dib) {
        ByteBuffer fields = ByteBuffer.wrap(Arrays.copyOf(jfif, 7));
        int unit = fields.get(2);
        double scale = unit == 1 ? 1 / 0.0254 : unit == 2 ? 100 : 0;
        double x = fields.getChar(3) * scale;
        double y = fields.getChar(5) * scale;
        if (x == 0 || y == 0) {
            ExifBlock block = new ExifBlock(exif);
            x = block.dotsPerMetre(ExifBlock.X_RESOLUTION);
            y = block.dotsPerMetre(ExifBlock.Y_RESOLUTION);
        }
        if (Math.min(x, y) >= 1 && Math.max(x, y) < Integer.MAX_VALUE) {
            FreeImage_SetDotsPerMeterX(dib, (int) Math.round(x));
            FreeImage_SetDotsPerMeterY(dib, (int) Math.round(y));
        }
    }

    private void setProfile(FIBITMAP dib) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        profileParts.values().forEach(joined::writeBytes);
        byte[] profile = joined.toByteArray();
        if (profile.length > 4 && ByteBuffer.wrap(profile).getInt() <= profile.length) {
            IccProfiles.set(dib, profile);
        }
    }

    private byte[] wholeXmp() {
        String main = new String(xmp, ISO_8859_1);
        SortedMap<Integer, byte[]> parts = new TreeMap<>();
        String digest = XmpPackets.extensionDigest(main);
        int length = -1;
        for (byte[] part : extensionParts) {
            if (new String(part, 0, DIGEST_SIZE, ISO_8859_1).equals(digest)) {
                length = ByteBuffer.wrap(part).getInt(DIGEST_SIZE);
                parts.put(ByteBuffer.wrap(part).getInt(DIGEST_SIZE + 4), part);
            }
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        parts.values().forEach(part -> joined.write(part, EXTENSION_HEADER, part.length - EXTENSION_HEADER));
        return joined.size() == length
                ? XmpPackets.merge(main, joined.toString(ISO_8859_1)).getBytes(ISO_8859_1)
                : xmp;
    }

    /** Each of Photoshop's resources has a mark, a number, a name and a length, and is padded to an even size. */
    private static byte[] iptc(byte[] bytes) {
        ByteBuffer resources = ByteBuffer.wrap(bytes);
        for (long at = 0; at + 12 <= resources.limit(); ) {
            int number = resources.getChar((int) at + 4);
            int start = (int) at + 6 + (((resources.get((int) at + 6) & 0xFF) + 2) & ~1) + 4;
            long length = start > resources.limit() ? 0 : Integer.toUnsignedLong(resources.getInt(start - 4));
            if (number == IPTC_RESOURCE
                    && resources.getInt((int) at) == RESOURCE_MARK
                    && start + length <= resources.limit()) {
                return Arrays.copyOfRange(bytes, start, start + (int) length);
            }
            at = start + length + (length & 1);
        }
        return new byte[0];
    }
}
