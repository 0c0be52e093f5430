package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Metadata;
import dev.fimg.image.Palette;
import dev.fimg.image.internal.Argb;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;

/** A device-independent bitmap, which is the body of a BMP file and of an icon's entry. */
final class Dib {
    static final int INFO_SIZE = 40;
    static final int V5_SIZE = 124;
    static final int PLAIN = 0;
    static final int BITFIELDS = 3;
    static final int PROFILE_EMBEDDED = 0x4D424544;
    static final double METRES_PER_INCH = 0.0254;

    private static final int CORE_SIZE = 12;
    private static final Set<Integer> WINDOWS_SIZES = Set.of(INFO_SIZE, 52, 56, 108, V5_SIZE);
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int JPEG = 4;
    private static final int PNG = 5;
    private static final int ALPHA_BITFIELDS = 6;

    private final ByteReader in;
    private final long start;
    private final int size;
    /** Every version as the latest, with zero for what it lacks. */
    private final ByteBuffer fields = ByteBuffer.allocate(V5_SIZE).order(LITTLE_ENDIAN);

    private final int compression;
    private final long paletteOffset;

    /** Reads the header at which {@code in} stands. */
    Dib(ByteReader in) throws IOException {
        this.in = in;
        start = in.position();
        size = in.i32();
        if (size == CORE_SIZE) {
            fields.putInt(4, in.u16()).putInt(8, in.u16()).putInt(12, in.i32());
        } else if (size >= 16 && size <= V5_SIZE) {
            in.read(fields.array(), 4, size - 4);
        } else {
            throw new DamagedImageException("its header has an unknown size");
        }
        compression = fields.getInt(16);
        if (size == INFO_SIZE && hasMasks()) {
            in.read(fields.array(), INFO_SIZE, compression == BITFIELDS ? 12 : 16);
        }
        paletteOffset = in.position();
    }

    int width() {
        return fields.getInt(4);
    }

    int height() {
        return Math.abs(fields.getInt(8));
    }

    boolean isTopDown() {
        return fields.getInt(8) < 0;
    }

    int bits() {
        return fields.getChar(14);
    }

    private boolean isIndexed() {
        return bits() > 0 && bits() <= 8;
    }

    boolean hasProfile() {
        return fields.getInt(56) == PROFILE_EMBEDDED && fields.getInt(116) != 0;
    }

    private boolean isOs2() {
        return !WINDOWS_SIZES.contains(size);
    }

    private boolean hasMasks() {
        return compression == BITFIELDS || compression == ALPHA_BITFIELDS;
    }

    /** The format of the file that stands in for the pixels. */
    Optional<Format> embeddedFormat() {
        return isOs2() || (compression != JPEG && compression != PNG)
                ? Optional.empty()
                : Optional.of(compression == PNG ? Format.PNG : Format.JPEG);
    }

    /** Where the pixels are: at the offset that the file gives if that can be, and otherwise after the palette. */
    long pixelOffset(long declared) {
        boolean possible = declared > paletteOffset || (declared == paletteOffset && !isIndexed());
        return possible ? declared : paletteOffset + colors() * entrySize();
    }

    private long colors() {
        long used = Integer.toUnsignedLong(fields.getInt(32));
        if (!isIndexed()) {
            // Deep pixels may come with a palette as a hint.
            return used <= 256 ? used : 0;
        }
        return used == 0 || used > 256 ? 1 << bits() : used;
    }

    private int entrySize() {
        return size == CORE_SIZE ? 3 : 4;
    }

    Packing packing(long pixelOffset) throws IOException {
        requireKnownCompression();
        return switch (bits()) {
            case 1, 2, 4, 8 -> new Indices(bits(), palette(pixelOffset));
            case 16, 24, 32 -> masks();
            case 64 -> throw new UnsupportedFormatException("it has 64-bit fixed-point pixels");
            default -> throw new DamagedImageException("it declares " + bits() + " bits a pixel");
        };
    }

    private void requireKnownCompression() throws ImageException {
        if (compression == BITFIELDS && bits() == 1) {
            throw new UnsupportedFormatException("it has OS/2's Huffman compression");
        }
        if (compression >= 11 && compression <= 13) {
            throw new UnsupportedFormatException("it has CMYK pixels");
        }
        if (compression != PLAIN && !hasMasks() && !isRunLength()) {
            throw new UnsupportedFormatException(
                    "it has compression " + compression + " at " + bits() + " bits a pixel");
        }
    }

    /** OS/2 gives JPEG's number to runs of 24-bit pixels. */
    private boolean isRunLength() {
        return (compression == RLE8 && bits() == 8)
                || (compression == RLE4 && bits() == 4)
                || (compression == JPEG && bits() == 24 && isOs2());
    }

    private Palette palette(long pixelOffset) throws IOException {
        long room = (pixelOffset - paletteOffset) / entrySize();
        int[] colors = new int[(int) Math.min(Math.min(colors(), room), 1 << bits())];
        if (colors.length == 0) {
            throw new DamagedImageException("its palette is empty");
        }
        for (int i = 0; i < colors.length; i++) {
            colors[i] = Argb.OPAQUE
                    | in.seek(paletteOffset + (long) i * entrySize()).u16()
                    | (in.u8() << 16);
        }
        return Palette.of(colors);
    }

    private Masks masks() throws DamagedImageException {
        if (hasMasks() && (mask(0) | mask(1) | mask(2)) != 0) {
            long alpha = mask(3) & ((1L << bits()) - 1);
            return new Masks(bits(), mask(0), mask(1), mask(2), alpha).checked();
        }
        return bits() == 16 ? Masks.RGB555 : bits() == 24 ? Masks.BGR : mayHaveAlpha() ? Masks.BGRA : Masks.BGRX;
    }

    private long mask(int index) {
        return Integer.toUnsignedLong(fields.getInt(INFO_SIZE + index * 4));
    }

    /** The fourth byte of plain pixels is padding by the book, but many programs keep alpha in it. */
    boolean mayHaveAlpha() {
        return compression == PLAIN && bits() == 32 && (size == INFO_SIZE || mask(3) == Masks.BGRA.alpha());
    }

    /** Fills the bitmap, and leaves the reader after the pixels. */
    void readPixels(long pixelOffset, Packing packing, Bitmap bitmap) throws IOException {
        in.seek(pixelOffset);
        if (isRunLength()) {
            new DibRuns(in, Rows.of(bitmap).plane(), isTopDown()).read();
        } else {
            Rows.read(in, packing, Rows.padded(width(), bits()), isTopDown(), bitmap);
        }
    }

    void describe(Metadata metadata, Limits limits) throws IOException {
        double x = fields.getInt(24) * METRES_PER_INCH;
        double y = fields.getInt(28) * METRES_PER_INCH;
        if (Math.min(x, y) >= 1 && Math.max(x, y) <= 65_535) {
            metadata.setDpi(x, y);
        }
        if (hasProfile()) {
            long length = Integer.toUnsignedLong(fields.getInt(116));
            LimitChecks.requireMetadata(limits, length);
            metadata.setIccProfile(
                    in.seek(start + Integer.toUnsignedLong(fields.getInt(112))).bytes(length));
        }
    }

    /** Puts the fields that come before the compression. */
    static ByteBuffer putHeader(ByteBuffer header, int size, int width, int height, int bits) {
        return header.putInt(size)
                .putInt(width)
                .putInt(height)
                .putShort((short) 1)
                .putShort((short) bits);
    }
}
