package dev.fimg.format.internal.png;

import dev.fimg.format.Codec;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** Reads a PNG file, or a PNG image inside an MNG. */
final class PngImage implements BuiltIn.TrailerReader {
    private final Datastream image;
    private final Layout layout;
    private final PixelReader pixels;
    private final Codec.Context context;

    /** The palette and its transparency serve an image that has none of its own. */
    PngImage(
            SeekableByteChannel channel,
            long offset,
            byte[] sharedPalette,
            byte[] sharedTransparency,
            Codec.Context context)
            throws IOException {
        this.context = context;
        image = new Datastream(channel, offset, "IHDR", context);
        layout = Layout.parse(image.header());
        boolean shares = layout.colorType() == Layout.INDEXED && image.palette().length == 0;
        pixels = new PixelReader(
                layout,
                shares ? sharedPalette : image.palette(),
                shares && image.transparency().length == 0 ? sharedTransparency : image.transparency());
    }

    @Override
    public void readTrailer() throws IOException {
        image.scanToEnd();
    }

    @Override
    public PageHeader header(int page) {
        return new PageHeader(
                layout.width(), layout.height(), pixels.type(), image.metadata().orientation());
    }

    @Override
    public int pages() {
        return image.frames();
    }

    @Override
    public Bitmap read(int page) throws IOException {
        image.reportDamage();
        Bitmap bitmap = pixels.allocate(context);
        image.metadata().copyTo(bitmap);
        pixels.fill(bitmap, image);
        return bitmap;
    }
}
