package dev.fimg.format.internal.png;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.jpeg.JpegCodec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.Orientation;
import dev.fimg.io.internal.ChannelBytes;
import dev.fimg.io.internal.Spool;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Reads a JNG file, or a JNG image inside an MNG. */
final class JngImage implements BuiltIn.TrailerReader {
    static final int GREY = 8;
    static final int COLOR = 10;

    /** Added to either colour type. */
    static final int WITH_ALPHA = 4;

    /** The method of compression that is JPEG. */
    static final int JPEG = 8;

    private final Datastream image;
    private final Codec.Context context;
    private final int width;
    private final int height;
    private final PixelType type;

    JngImage(SeekableByteChannel channel, long offset, Codec.Context context) throws IOException {
        this.context = context;
        image = new Datastream(channel, offset, "JHDR", context);
        ByteBuffer header = image.header();
        width = header.getInt(0);
        height = header.getInt(4);
        type = switch (header.get(8)) {
            case GREY -> PixelType.GREY8;
            case COLOR -> PixelType.RGB8;
            case GREY + WITH_ALPHA, COLOR + WITH_ALPHA -> PixelType.RGBA8;
            default -> throw new DamagedImageException("it declares colour type " + header.get(8));
        };
        if (header.get(9) == 12) {
            throw new UnsupportedFormatException("it holds a 12-bit JPEG");
        }
    }

    @Override
    public void readTrailer() throws IOException {
        image.scanToEnd();
    }

    @Override
    public PageHeader header(int page) {
        return new PageHeader(width, height, type, image.metadata().orientation());
    }

    @Override
    public Bitmap read(int page) throws IOException {
        image.reportDamage();
        Bitmap bitmap = context.allocate(width, height, type);
        image.metadata().copyTo(bitmap);
        try (Bitmap colors = jpeg("JDAT")) {
            copyColors(colors, bitmap);
        }
        if (type.hasAlpha()) {
            try (Bitmap alpha = image.header().get(13) == JPEG ? jpeg("JDAA") : losslessAlpha()) {
                copyAlpha(alpha, bitmap);
            }
        }
        return bitmap;
    }

    private Bitmap jpeg(String chunkType) throws IOException {
        try (Spool spool = new Spool()) {
            ImageData data = image.data(chunkType);
            try {
                while (data.left() > 0) {
                    ChannelBytes.drain(data.next(), spool);
                }
            } catch (DamagedImageException e) {
                context.damaged(String.valueOf(e.getMessage()));
            }
            try (Codec.Reader reader = new JpegCodec().open(spool.position(0), context)) {
                PageHeader header = reader.header(0);
                if (header.width() != width || header.height() != height) {
                    throw new DamagedImageException("its JPEG does not have the size that its header gives");
                }
                return reader.read(0);
            }
        }
    }

    private Bitmap losslessAlpha() throws IOException {
        Layout layout = new Layout(
                        width,
                        height,
                        image.header().get(12),
                        Layout.GREY,
                        image.header().get(15) == 1)
                .checked();
        PixelReader pixels = new PixelReader(layout, new byte[0], new byte[0]);
        Bitmap alpha = pixels.allocate(context);
        pixels.fill(alpha, image);
        return alpha;
    }

    /** Copies neither alpha nor metadata. */
    static void copyColors(Bitmap from, Bitmap to) {
        if (from.type() == to.type()) {
            from.lend(source -> to.lend(target -> {
                Orientation.UPRIGHT.copy(
                        new Raster(source, from.type()).plane(), new Raster(target, to.type()).plane(), Backend.best());
                return target;
            }));
            return;
        }
        byte[] row = new byte[3 * from.width()];
        for (int y = 0; y < from.height(); y++) {
            from.readRows(y, 1, ChannelOrder.RGB, row);
            to.writeRows(y, 1, ChannelOrder.RGB, row);
        }
    }

    private void copyAlpha(Bitmap alpha, Bitmap bitmap) {
        byte[] greys = new byte[width];
        byte[] row = new byte[4 * width];
        for (int y = 0; y < height; y++) {
            alpha.readRows(y, 1, ChannelOrder.GREY, greys);
            bitmap.readRows(y, 1, ChannelOrder.RGBA, row);
            for (int x = 0; x < width; x++) {
                row[4 * x + 3] = greys[x];
            }
            bitmap.writeRows(y, 1, ChannelOrder.RGBA, row);
        }
    }
}
