package dev.fimg.format.internal.png;

import static dev.fimg.image.PixelType.GREY8;
import static dev.fimg.image.PixelType.RGB8;
import static dev.fimg.image.PixelType.RGBA8;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.jpeg.JpegCodec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.io.internal.Spool;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** JNG: a JPEG in PNG's chunks, which may have alpha beside it. Alpha is written without loss. */
public final class JngCodec extends BuiltIn {
    private static final byte DEPTH = 8;
    private static final byte PROGRESSIVE = 8;

    public JngCodec() {
        super(Format.JNG, "\\x8BJNG\\r\\n");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new JngImage(channel, ChunkReader.FIRST, context);
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.of(Output.of(GREY8, RGB8, RGBA8)
                .withSides(1, 65_500)
                .withProfiles()
                .lossy());
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return page -> {
            ChunkWriter out = new ChunkWriter(channel, "\213JNG\r\n\032\n");
            out.write("JHDR", header(page, encoding));
            MetadataWriter.write(page, out, context);
            if (page.type().hasAlpha()) {
                try (Bitmap alpha = alphaOf(page, context)) {
                    PixelWriter.write(alpha, encoding, out);
                }
            }
            writeColors(page, encoding, out, context);
            out.end();
        };
    }

    private static byte[] header(Bitmap page, Encoding encoding) {
        boolean alpha = page.type().hasAlpha();
        int colorType = (page.type() == GREY8 ? JngImage.GREY : JngImage.COLOR) + (alpha ? JngImage.WITH_ALPHA : 0);
        return ByteBuffer.allocate(Datastream.JHDR_SIZE)
                .putInt(page.width())
                .putInt(page.height())
                .put((byte) colorType)
                .put(DEPTH)
                .put((byte) JngImage.JPEG)
                .put(encoding.isProgressive() ? PROGRESSIVE : 0)
                .put(alpha ? DEPTH : 0)
                .array();
    }

    private static Bitmap alphaOf(Bitmap page, Context context) throws IOException {
        Bitmap alpha = context.allocate(page.width(), page.height(), GREY8);
        byte[] row = new byte[4 * page.width()];
        byte[] greys = new byte[page.width()];
        for (int y = 0; y < page.height(); y++) {
            page.readRows(y, 1, ChannelOrder.RGBA, row);
            for (int x = 0; x < greys.length; x++) {
                greys[x] = row[4 * x + 3];
            }
            alpha.writeRows(y, 1, ChannelOrder.GREY, greys);
        }
        return alpha;
    }

    private static void writeColors(Bitmap page, Encoding encoding, ChunkWriter out, Context context)
            throws IOException {
        try (Bitmap colors = context.allocate(page.width(), page.height(), page.type() == GREY8 ? GREY8 : RGB8);
                Spool spool = new Spool();
                Writer jpeg = new JpegCodec().create(spool, encoding, context)) {
            JngImage.copyColors(page, colors);
            jpeg.write(colors);
            jpeg.finish();
            ByteBuffer piece = ByteBuffer.allocate(64 * 1024);
            for (spool.position(0); spool.read(piece.clear()) > 0; ) {
                out.write("JDAT", piece.flip());
            }
        }
    }
}
