package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Output;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** Truevision's TGA, which starts with no signature. */
final class TgaCodec extends BuiltIn {
    TgaCodec() {
        super(Format.TGA, NO_SIGNATURE);
    }

    @Override
    public boolean guesses(SeekableByteChannel channel) throws IOException {
        TgaHeader header = TgaHeader.of(ChannelBytes.read(channel, 0, TgaHeader.SIZE));
        return header.isPossible() && (header.isTidy() || TgaFooter.isPresent(channel));
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new TgaReader(channel, context);
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.of(Output.of(PixelType.INDEXED8, PixelType.GREY8, PixelType.RGB8, PixelType.RGBA8)
                .withSides(1, 65_535));
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return page -> write(page, Rows.buffered(channel));
    }

    private static void write(Bitmap page, OutputStream out) throws IOException {
        PixelType type = page.type();
        int[] map = page.palette().map(Palette::toArray).orElse(new int[0]);
        boolean mapped = map.length > 0;
        int model = mapped ? TgaHeader.MAPPED : type == PixelType.GREY8 ? TgaHeader.GREY : TgaHeader.COLOR;
        TgaHeader header = new TgaHeader(
                0,
                mapped ? 1 : 0,
                model,
                0,
                map.length,
                mapped ? 24 : 0,
                page.width(),
                page.height(),
                type.bitsPerPixel(),
                type.hasAlpha() ? 8 : 0);
        out.write(header.bytes());
        for (int argb : map) {
            out.write(ByteBuffer.allocate(4).order(LITTLE_ENDIAN).putInt(argb).array(), 0, 3);
        }
        int stride = page.width() * type.channels();
        Rows.write(page, stride, out);
        out.write(TgaFooter.bytes(header.pixelOffset() + (long) stride * page.height(), type.hasAlpha()));
        out.flush();
    }
}
