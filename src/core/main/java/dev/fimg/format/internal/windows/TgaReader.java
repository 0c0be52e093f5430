package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.internal.kernel.Plane;
import dev.fimg.io.internal.StreamChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** Reads a TGA file. */
final class TgaReader implements Codec.Reader {
    private final SeekableByteChannel channel;
    private final Codec.Context context;
    private final ByteReader in;
    private final TgaHeader header;
    private final Packing packing;
    private final int pixelSize;

    /** The packet under way, since packets may span rows. */
    private final byte[] repeated = new byte[4];

    private boolean repeats;
    private int bytesLeft;

    TgaReader(SeekableByteChannel channel, Codec.Context context) throws IOException {
        this.channel = channel;
        this.context = context;
        in = new ByteReader(channel, LITTLE_ENDIAN);
        header = TgaHeader.of(in.bytes(TgaHeader.SIZE));
        if (header.imageType() == 32 || header.imageType() == 33) {
            throw new UnsupportedFormatException("it has Huffman compression");
        }
        if (!header.isPossible()) {
            throw new DamagedImageException("its header is impossible");
        }
        if (header.isInterleaved()) {
            throw new UnsupportedFormatException("its rows are interleaved");
        }
        if (header.bits() == 1 && (header.isRunLength() || header.isRightToLeft())) {
            throw new UnsupportedFormatException("it has 1-bit pixels in runs or from the right");
        }
        pixelSize = (header.bits() + 7) / 8;
        packing = switch (header.model()) {
            case TgaHeader.MAPPED -> readMap();
            case TgaHeader.COLOR -> colors(header.bits());
            default ->
                header.bits() == 16
                        ? Masks.grey(16, 0xFF, 0xFF00)
                        : new Indices(header.bits(), Palette.greys(1 << header.bits()));
        };
    }

    private Masks colors(int bits) {
        return switch (bits) {
            case 32 -> Masks.BGRA;
            case 24 -> Masks.BGR;
            default -> bits == 16 && header.attributeBits() > 0 ? Masks.ARGB1555 : Masks.RGB555;
        };
    }

    private Packing readMap() throws IOException {
        Masks masks = colors(header.mapBits());
        Bitmap strip = masks.allocate(context, header.mapLength(), 1);
        Rows.read(in.seek(header.mapOffset()), masks, masks.lineSize(strip.width()), true, strip);
        settleAlpha(strip);
        int[] entries = new int[strip.width()];
        new ArgbRows(Rows.of(strip)).read(0, 0, entries);
        int[] map = new int[1 << header.bits()];
        Arrays.setAll(
                map,
                i -> i >= header.mapStart() && i - header.mapStart() < entries.length
                        ? entries[i - header.mapStart()]
                        : Argb.OPAQUE);
        return header.bits() == 8 ? new Indices(8, Palette.of(map)) : new WideIndices(map);
    }

    /** Unless the footer says what they are, attribute bits are alpha if any is set. */
    private void settleAlpha(Bitmap bitmap) throws IOException {
        if (!bitmap.type().hasAlpha()) {
            return;
        }
        TgaFooter.Attributes attributes = TgaFooter.attributes(channel);
        if (attributes == TgaFooter.Attributes.PREMULTIPLIED) {
            Alpha.unpremultiply(bitmap);
        } else if (attributes == TgaFooter.Attributes.UNSTATED
                ? Alpha.isBlank(bitmap)
                : attributes != TgaFooter.Attributes.ALPHA) {
            Alpha.makeOpaque(bitmap);
        }
    }

    @Override
    public PageHeader header(int page) {
        return new PageHeader(header.width(), header.height(), packing.type());
    }

    @Override
    public Bitmap read(int page) throws IOException {
        Bitmap bitmap = packing.allocate(context, header.width(), header.height());
        in.seek(header.pixelOffset());
        if (!bitmap.type().hasAlpha()) {
            StreamChannel.beginLastPass(channel);
        }
        try {
            if (header.isRunLength() || header.isRightToLeft()) {
                readLines(Rows.of(bitmap).plane());
            } else {
                Rows.read(in, packing, packing.lineSize(header.width()), header.isTopDown(), bitmap);
            }
        } catch (DamagedImageException e) {
            context.damaged(String.valueOf(e.getMessage()));
        }
        if (header.model() != TgaHeader.MAPPED) {
            settleAlpha(bitmap);
        }
        return bitmap;
    }

    private void readLines(Plane plane) throws IOException {
        byte[] line = new byte[plane.width() * pixelSize];
        bytesLeft = 0;
        for (int i = 0; i < plane.height(); i++) {
            if (header.isRunLength()) {
                expand(line);
            } else {
                in.read(line, 0, line.length);
            }
            packing.unpack(
                    header.isRightToLeft() ? mirrored(line) : line,
                    plane.row(header.isTopDown() ? i : plane.height() - 1 - i));
        }
    }

    private void expand(byte[] line) throws IOException {
        for (int at = 0; at < line.length; ) {
            if (bytesLeft == 0) {
                int code = in.u8();
                bytesLeft = ((code & 0x7F) + 1) * pixelSize;
                repeats = code >= 0x80;
                for (int i = 0; repeats && i < pixelSize; i++) {
                    repeated[i] = (byte) in.u8();
                }
            }
            int count = Math.min(bytesLeft, line.length - at);
            if (repeats) {
                for (int i = 0; i < count; i++) {
                    line[at + i] = i < pixelSize ? repeated[i] : line[at + i - pixelSize];
                }
            } else {
                in.read(line, at, count);
            }
            at += count;
            bytesLeft -= count;
        }
    }

    private byte[] mirrored(byte[] line) {
        byte[] mirrored = new byte[line.length];
        for (int at = 0; at < line.length; at += pixelSize) {
            System.arraycopy(line, at, mirrored, line.length - at - pixelSize, pixelSize);
        }
        return mirrored;
    }

    /** Indices of 16 bits, for which a bitmap has no palette. */
    private static final class WideIndices implements Packing {
        private final int[] map;

        WideIndices(int[] map) {
            this.map = map;
        }

        @Override
        public int bits() {
            return 16;
        }

        @Override
        public PixelType type() {
            return PixelType.RGBA8;
        }

        @Override
        public boolean isVerbatim() {
            return false;
        }

        @Override
        public void unpack(byte[] line, ByteBuffer row) {
            ByteBuffer colors = ByteBuffer.allocate(row.capacity()).order(LITTLE_ENDIAN);
            for (int at = 0; colors.hasRemaining(); at += 2) {
                colors.putInt(map[(line[at] & 0xFF) | ((line[at + 1] & 0xFF) << 8)]);
            }
            Masks.BGRA.unpack(colors.array(), row);
        }
    }
}
