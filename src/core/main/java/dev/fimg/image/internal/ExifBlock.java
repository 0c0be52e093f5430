package dev.fimg.image.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Edits a raw EXIF block in place: "Exif", two zeros, then a TIFF structure. These are the edits that every image
 * needs, so they cost little; {@link Ifd} makes the others. Whatever is absent or damaged reads as 0 and is left alone.
 */
public final class ExifBlock {
    public static final int X_RESOLUTION = 0x011A;
    public static final int Y_RESOLUTION = 0x011B;
    public static final int RESOLUTION_UNIT = 0x0128;
    private static final byte[] PREFIX = "Exif\0\0".getBytes(ISO_8859_1);
    private static final int ENTRY_SIZE = 12;
    private static final int VALUE_OFFSET = 8;
    private static final int TYPE_SHORT = 3;
    private static final int TYPE_LONG = 4;
    private static final int IMAGE_WIDTH = 0x0100;
    private static final int IMAGE_HEIGHT = 0x0101;
    private static final int STRIP_OFFSETS = 0x0111;
    private static final int ORIENTATION = 0x0112;
    private static final int THUMBNAIL_OFFSET = 0x0201;
    private static final int THUMBNAIL_LENGTH = 0x0202;
    private static final int EXIF_DIRECTORY = 0x8769;
    private static final int PIXEL_WIDTH = 0xA002;
    private static final int PIXEL_HEIGHT = 0xA003;

    private final byte[] block;
    private final ByteBuffer tiff;
    private int length;

    public ExifBlock(byte[] block) {
        this.block = block;
        length = block.length;
        tiff = isExif(block) ? ByteBuffer.wrap(block).position(PREFIX.length).slice() : ByteBuffer.allocate(0);
        tiff.order(unsignedShort(0) == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    public static boolean isExif(byte[] block) {
        return block.length >= PREFIX.length && Arrays.equals(block, 0, PREFIX.length, PREFIX, 0, PREFIX.length);
    }

    public int orientation() {
        return (int) value(mainDirectory(), ORIENTATION);
    }

    /** Of {@link #X_RESOLUTION} or {@link #Y_RESOLUTION}. */
    public double dotsPerMetre(int tag) {
        long at = value(mainDirectory(), tag);
        long unit = value(mainDirectory(), RESOLUTION_UNIT);
        double metres = unit == 3 ? 0.01 : 0.0254;
        return at == 0 || unit == 1 || unsignedInt(at + 4) == 0 ? 0 : unsignedInt(at) / metres / unsignedInt(at + 4);
    }

    /** Whether the thumbnail is uncompressed, which {@link #removeThumbnail} can only unlink. */
    boolean hasThumbnailStrips() {
        return mainDirectory() != 0 && find(unsignedInt(link()), STRIP_OFFSETS) >= 0;
    }

    public ExifBlock setUpright() {
        set(mainDirectory(), ORIENTATION, 1);
        return this;
    }

    public ExifBlock setSize(int width, int height) {
        long directory = value(mainDirectory(), EXIF_DIRECTORY);
        set(mainDirectory(), IMAGE_WIDTH, width);
        set(mainDirectory(), IMAGE_HEIGHT, height);
        set(directory, PIXEL_WIDTH, width);
        set(directory, PIXEL_HEIGHT, height);
        return this;
    }

    /** Unlinks the thumbnail and erases it, since it can show what was cropped away. */
    public ExifBlock removeThumbnail() {
        long link = link();
        long directory = mainDirectory() == 0 ? 0 : unsignedInt(link);
        if (directory == 0) {
            return this;
        }
        long start = value(directory, THUMBNAIL_OFFSET);
        long end = Math.min(tiff.limit(), start + value(directory, THUMBNAIL_LENGTH));
        tiff.putInt((int) link, 0);
        if (start + 2 <= end && tiff.get((int) start) == (byte) 0xFF && tiff.get((int) start + 1) == (byte) 0xD8) {
            Arrays.fill(block, PREFIX.length + (int) start, PREFIX.length + (int) end, (byte) 0);
            length = tiff.limit() - end < 4 ? PREFIX.length + (int) start : length;
        }
        return this;
    }

    byte[] toBytes() {
        return Arrays.copyOf(block, length);
    }

    /** Where the pointer to the thumbnail's directory is. */
    private long link() {
        return mainDirectory() + 2 + (long) unsignedShort(mainDirectory()) * ENTRY_SIZE;
    }

    private long mainDirectory() {
        return unsignedInt(4);
    }

    private long value(long directory, int tag) {
        int entry = find(directory, tag);
        if (entry < 0) {
            return 0;
        }
        return unsignedShort(entry + 2L) == TYPE_SHORT
                ? unsignedShort((long) entry + VALUE_OFFSET)
                : unsignedInt((long) entry + VALUE_OFFSET);
    }

    private void set(long directory, int tag, int value) {
        int entry = find(directory, tag);
        if (entry >= 0 && unsignedShort(entry + 2L) == TYPE_SHORT && value <= 0xFFFF) {
            tiff.putInt(entry + VALUE_OFFSET, 0).putShort(entry + VALUE_OFFSET, (short) value);
        } else if (entry >= 0) {
            tiff.putShort(entry + 2, (short) TYPE_LONG).putInt(entry + VALUE_OFFSET, value);
        }
    }

    /** The offset of the tag's entry, or -1. */
    private int find(long directory, int tag) {
        int count = directory == 0 ? 0 : unsignedShort(directory);
        for (long entry = directory + 2;
                count > 0 && entry + ENTRY_SIZE <= tiff.limit();
                count--, entry += ENTRY_SIZE) {
            if (unsignedShort(entry) == tag) {
                return (int) entry;
            }
        }
        return -1;
    }

    private int unsignedShort(long offset) {
        return offset + 2 <= tiff.limit() ? Short.toUnsignedInt(tiff.getShort((int) offset)) : 0;
    }

    private long unsignedInt(long offset) {
        return offset + 4 <= tiff.limit() ? Integer.toUnsignedLong(tiff.getInt((int) offset)) : 0;
    }
}
