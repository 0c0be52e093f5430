package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.FIDT_ASCII;
import static dev.fimg.capi.FreeImage.FIDT_BYTE;
import static dev.fimg.capi.FreeImage.FIMD_CUSTOM;
import static dev.fimg.capi.FreeImage.FIMD_EXIF_RAW;
import static dev.fimg.capi.FreeImage.FIMD_IPTC;
import static dev.fimg.capi.FreeImage.FIMD_XMP;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.Bitmap;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The kinds of metadata that travel between files as bytes. A bitmap holds them where FreeImage's savers look. */
public enum Block {
    /** A TIFF structure, from its byte-order mark on. */
    EXIF,
    /** An XML packet in UTF-8. */
    XMP,
    /** IIM records, each starting with 0x1C. */
    IPTC;

    private static final byte[] EXIF_PREFIX = "Exif\0\0".getBytes(ISO_8859_1);

    public Optional<byte[]> get(Bitmap bitmap) {
        return bitmap.lend(this::get);
    }

    public Optional<byte[]> get(FIBITMAP dib) {
        return Tags.get(dib, model(), key())
                .map(bytes -> this == EXIF ? withoutPrefix(bytes) : bytes)
                .or(() -> this == IPTC ? Optional.of(IimRecords.fromTags(dib)) : Optional.empty())
                .filter(bytes -> bytes.length > 0);
    }

    /** For a bitmap that no other thread has yet. No bytes remove the block. */
    public void set(Bitmap bitmap, byte[] bytes) {
        bitmap.lend(dib -> {
            set(dib, bytes);
            return dib;
        });
    }

    /** An EXIF block may come with JPEG's prefix. */
    public void set(FIBITMAP dib, byte[] bytes) {
        if (this == IPTC) {
            Tags.removeModels(dib, FIMD_IPTC, FIMD_IPTC);
        }
        if (bytes.length == 0) {
            Tags.remove(dib, model(), key());
        } else if (this == EXIF) {
            Tags.set(dib, model(), key(), FIDT_BYTE, withPrefix(bytes));
        } else {
            Tags.set(dib, model(), key(), this == XMP ? FIDT_ASCII : FIDT_BYTE, bytes);
        }
    }

    /** The orientation in an EXIF block, with or without JPEG's prefix; 0 if it has none. */
    public static int orientationIn(byte[] exif) {
        return new ExifBlock(withPrefix(exif)).orientation();
    }

    static byte[] withPrefix(byte[] exif) {
        return ExifBlock.isExif(exif)
                ? exif
                : ByteBuffer.allocate(EXIF_PREFIX.length + exif.length)
                        .put(EXIF_PREFIX)
                        .put(exif)
                        .array();
    }

    static byte[] withoutPrefix(byte[] exif) {
        return ExifBlock.isExif(exif) ? Arrays.copyOfRange(exif, EXIF_PREFIX.length, exif.length) : exif;
    }

    private int model() {
        return this == EXIF ? FIMD_EXIF_RAW : this == XMP ? FIMD_XMP : FIMD_CUSTOM;
    }

    private String key() {
        return this == EXIF ? Tags.EXIF_BLOCK : this == XMP ? Tags.XMP_PACKET : "IptcRaw";
    }
}
