package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fimg.format.Codec;
import dev.fimg.format.ImageException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** Writes the 40-byte header that every reader knows, unless alpha or a profile needs version 5. */
record BmpWriter(SeekableByteChannel channel) implements Codec.Writer {
    private static final int SRGB = 0x73524742;
    private static final int PERCEPTUAL_INTENT = 4;

    @Override
    public void write(Bitmap page) throws IOException {
        byte[] profile = page.metadata().iccProfile().orElse(new byte[0]);
        long stride = Rows.padded(page.width(), page.type().bitsPerPixel());
        long pixelBytes = stride * page.height();
        byte[] palette = palette(page);
        byte[] header = header(page, pixelBytes, palette.length, profile.length);
        int pixelOffset = BmpCodec.FILE_HEADER_SIZE + header.length + palette.length;
        long size = pixelOffset + pixelBytes + profile.length;
        if (size > 0xFFFFFFFFL) {
            throw new ImageException("the file would be over 4 GiB");
        }
        OutputStream out = Rows.buffered(channel);
        out.write(ByteBuffer.allocate(BmpCodec.FILE_HEADER_SIZE)
                .order(LITTLE_ENDIAN)
                .put("BM".getBytes(ISO_8859_1))
                .putInt((int) size)
                .putInt(0)
                .putInt(pixelOffset)
                .array());
        out.write(header);
        out.write(palette);
        Rows.write(page, (int) stride, out);
        out.write(profile);
        out.flush();
    }

    private static byte[] palette(Bitmap page) {
        int[] colors = page.type() == PixelType.GREY8
                ? Indices.GREY.palette().toArray()
                : page.palette().map(Palette::toArray).orElse(new int[0]);
        ByteBuffer entries = ByteBuffer.allocate(colors.length * 4).order(LITTLE_ENDIAN);
        Arrays.stream(colors).forEach(argb -> entries.putInt(argb & 0xFFFFFF));
        return entries.array();
    }

    private static byte[] header(Bitmap page, long pixelBytes, int paletteBytes, int profileBytes) {
        PixelType type = page.type();
        boolean latest = type.hasAlpha() || profileBytes > 0;
        boolean masked = type.hasAlpha() || type == PixelType.RGB565;
        ByteBuffer header = ByteBuffer.allocate(Dib.V5_SIZE).order(LITTLE_ENDIAN);
        Dib.putHeader(header, latest ? Dib.V5_SIZE : Dib.INFO_SIZE, page.width(), page.height(), type.bitsPerPixel())
                .putInt(masked ? Dib.BITFIELDS : Dib.PLAIN)
                .putInt((int) pixelBytes)
                .putInt((int) Math.round(page.metadata().dpiX() / Dib.METRES_PER_INCH))
                .putInt((int) Math.round(page.metadata().dpiY() / Dib.METRES_PER_INCH))
                .putInt(paletteBytes / 4)
                .putInt(0);
        if (masked) {
            Masks masks = type.hasAlpha() ? Masks.BGRA : Masks.RGB565;
            header.putInt((int) masks.red()).putInt((int) masks.green()).putInt((int) masks.blue());
        }
        if (!latest) {
            return Arrays.copyOf(header.array(), header.position());
        }
        header.position(52)
                .putInt(type.hasAlpha() ? (int) Masks.BGRA.alpha() : 0)
                .putInt(profileBytes > 0 ? Dib.PROFILE_EMBEDDED : SRGB);
        int profileOffset = profileBytes > 0 ? (int) (Dib.V5_SIZE + paletteBytes + pixelBytes) : 0;
        return header.position(108)
                .putInt(PERCEPTUAL_INTENT)
                .putInt(profileOffset)
                .putInt(profileBytes)
                .array();
    }
}
