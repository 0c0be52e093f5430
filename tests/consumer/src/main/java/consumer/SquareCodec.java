package consumer;

import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;

/** A format of the user's own, given as a service: a black square with a side as long as the file. */
public final class SquareCodec implements Codec {
    @Override
    public Format format() {
        return Format.of("square", "Square", "image/x-square", "square");
    }

    @Override
    public boolean recognises(byte[] head) {
        return new String(head, StandardCharsets.US_ASCII).startsWith("SQUARE");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        int side = (int) channel.size();
        return new Reader() {
            @Override
            public PageHeader header(int page) {
                return new PageHeader(side, side, PixelType.RGB8);
            }

            @Override
            public Bitmap read(int page) throws IOException {
                return context.allocate(side, side, PixelType.RGB8);
            }
        };
    }
}
