package dev.fimg.format.internal.windows;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** DirectDraw surfaces. The picture is the first surface, at its full size. */
final class DdsCodec extends BuiltIn {
    DdsCodec() {
        super(Format.DDS, "DDS \\x7C\\x00");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        ByteReader in = new ByteReader(channel, LITTLE_ENDIAN);
        DdsHeader header = new DdsHeader(in);
        DdsSurface surface = header.surface();
        if (header.isPremultiplied() && surface.type() == PixelType.RGBA16) {
            throw new UnsupportedFormatException("it has premultiplied alpha at more than 8 bits");
        }
        long offset = in.position();
        return new Reader() {
            @Override
            public PageHeader header(int page) {
                return new PageHeader(header.width(), header.height(), surface.type());
            }

            @Override
            public Bitmap read(int page) throws IOException {
                Bitmap bitmap = surface.read(in.seek(offset), header.width(), header.height(), context);
                if (bitmap.type() == PixelType.RGBA8 && header.isPremultiplied()) {
                    Alpha.unpremultiply(bitmap);
                } else if (bitmap.type() == PixelType.RGBA8 && header.isOpaque()) {
                    Alpha.makeOpaque(bitmap);
                }
                if (header.hasMoreSurfaces()) {
                    context.warn("only the first surface of its cube, volume or array was read");
                }
                return bitmap;
            }
        };
    }
}
