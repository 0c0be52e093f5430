package dev.fimg.format.internal.jpeg;

import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterX;
import static dev.fimg.capi.FreeImage.FreeImage_GetDotsPerMeterY;
import static dev.fimg.format.internal.jpeg.MetadataReader.EXIF;
import static dev.fimg.format.internal.jpeg.MetadataReader.EXTENSION_HEADER;
import static dev.fimg.format.internal.jpeg.MetadataReader.ICC;
import static dev.fimg.format.internal.jpeg.MetadataReader.IPTC_RESOURCE;
import static dev.fimg.format.internal.jpeg.MetadataReader.JFIF;
import static dev.fimg.format.internal.jpeg.MetadataReader.PHOTOSHOP;
import static dev.fimg.format.internal.jpeg.MetadataReader.RESOURCE_MARK;
import static dev.fimg.format.internal.jpeg.MetadataReader.XMP;
import static dev.fimg.format.internal.jpeg.MetadataReader.XMP_EXTENSION;
import static dev.fimg.format.internal.jpeg.Segment.APP0;
import static dev.fimg.format.internal.jpeg.Segment.APP1;
import static dev.fimg.format.internal.jpeg.Segment.APP13;
import static dev.fimg.format.internal.jpeg.Segment.APP2;
import static dev.fimg.format.internal.jpeg.Segment.COMMENT;
import static dev.fimg.format.internal.jpeg.Segment.MOST_BYTES;
import static dev.fimg.format.internal.jpeg.Segment.START_OF_IMAGE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.ImageException;
import dev.fimg.image.internal.Block;
import dev.fimg.image.internal.Comments;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Ifd;
import dev.fimg.image.internal.XmpPackets;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** Makes the start of a JPEG file. FreeImage's saver cuts large blocks into segments that nothing can join. */
final class MetadataWriter {
    static final int DEFAULT_DPI = 72;
    private static final int MOST_PROFILE_PARTS = 255;
    /** What Adobe's readers take, which is a little less than a segment holds. */
    private static final int MOST_XMP_BYTES = 65_502;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private MetadataWriter() {}

    /** The marker that starts the image, and the segments for all of the bitmap's metadata. */
    static byte[] head(FIBITMAP dib) throws ImageException {
        MetadataWriter writer = new MetadataWriter();
        byte[] none = {};
        writer.out.write(0xFF);
        writer.out.write(START_OF_IMAGE);
        jfif(writer.out, dpi(FreeImage_GetDotsPerMeterX(dib)), dpi(FreeImage_GetDotsPerMeterY(dib)));
        writer.exif(Block.EXIF.get(dib).orElse(none));
        writer.xmp(Block.XMP.get(dib).orElse(none));
        writer.profile(IccProfiles.get(dib).orElse(none));
        writer.iptc(Block.IPTC.get(dib).orElse(none));
        writer.split(COMMENT, "", Comments.get(dib, Comments.PLAIN).orElse("").getBytes(UTF_8));
        return writer.out.toByteArray();
    }

    static void jfif(ByteArrayOutputStream out, int dpiX, int dpiY) {
        byte[] versionAndUnit = {1, 1, 1};
        Segment.write(
                out,
                APP0,
                JFIF,
                ByteBuffer.allocate(9)
                        .put(versionAndUnit)
                        .putShort((short) dpiX)
                        .putShort((short) dpiY)
                        .array());
    }

    private static int dpi(int dotsPerMetre) {
        return dotsPerMetre <= 0 ? DEFAULT_DPI : (int) Math.max(1, Math.min(0xFFFF, Math.round(dotsPerMetre * 0.0254)));
    }

    private void exif(byte[] block) throws ImageException {
        int room = MOST_BYTES - EXIF.length();
        byte[] compact = block.length > room ? Ifd.parse(block).toBlock() : block;
        if (compact.length > room) {
            throw new ImageException("its EXIF has " + compact.length + " bytes, and at most " + room
                    + " fit unless metadata is stripped");
        }
        split(APP1, EXIF, compact);
    }

    private void xmp(byte[] packet) {
        if (packet.length <= MOST_XMP_BYTES) {
            split(APP1, XMP, packet);
            return;
        }
        byte[] extension = XmpPackets.unwrapped(packet);
        if (extension.length <= MOST_XMP_BYTES) {
            split(APP1, XMP, extension);
            return;
        }
        String digest = digest(extension);
        split(APP1, XMP, XmpPackets.pointingTo(digest).getBytes(UTF_8));
        int room = MOST_BYTES - XMP_EXTENSION.length() - EXTENSION_HEADER;
        for (int at = 0; at < extension.length; at += room) {
            int length = Math.min(room, extension.length - at);
            Segment.write(
                    out,
                    APP1,
                    XMP_EXTENSION + digest,
                    ByteBuffer.allocate(8 + length)
                            .putInt(extension.length)
                            .putInt(at)
                            .put(extension, at, length)
                            .array());
        }
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("MD5").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this JVM has no MD5, which large XMP needs", e);
        }
    }

    private void profile(byte[] profile) throws ImageException {
        int room = MOST_BYTES - ICC.length() - 2;
        int parts = (profile.length + room - 1) / room;
        if (parts > MOST_PROFILE_PARTS) {
            throw new ImageException("its colour profile of " + profile.length + " bytes is too large");
        }
        for (int part = 0; part < parts; part++) {
            Segment.write(
                    out,
                    APP2,
                    ICC + (char) (part + 1) + (char) parts,
                    Arrays.copyOfRange(profile, part * room, Math.min(profile.length, (part + 1) * room)));
        }
    }

    private void iptc(byte[] records) {
        if (records.length > 0) {
            ByteBuffer resource = ByteBuffer.allocate(12 + records.length + records.length % 2);
            resource.putInt(RESOURCE_MARK)
                    .putShort((short) IPTC_RESOURCE)
                    .putShort((short) 0)
                    .putInt(records.length)
                    .put(records);
            split(APP13, PHOTOSHOP, resource.array());
        }
    }

    /** As many segments as the bytes need, which for none is none. */
    private void split(int marker, String name, byte[] bytes) {
        int room = MOST_BYTES - name.length();
        for (int at = 0; at < bytes.length; at += room) {
            Segment.write(out, marker, name, Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + room)));
        }
    }
}
