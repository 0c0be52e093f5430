package dev.fimg.format.internal.classic;

import static dev.fimg.capi.FreeImage.FreeImage_FlipVertical;

import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;

/** The base picture of a Photo CD image pack, through FreeImage, which neither notices a cut nor turns it upright. */
final class PhotoCdCodec extends PluginCodec {
    private static final int WIDTH = 768;
    private static final int HEIGHT = 512;
    private static final int PIXELS = 0x30000;

    /** Two rows share their colour. */
    private static final int ROW_PAIR_SIZE = 3 * WIDTH;

    private static final int ROTATION = 0xE02;

    /** The EXIF orientation for each number of quarter turns to the left. */
    private static final int[] ORIENTATIONS = {1, 8, 3, 6};

    PhotoCdCodec() {
        super(Format.PCD, ".{2048}PCD_IPI", new FreeImagePlugin("PCD", 0), null);
    }

    @Override
    protected PageHeader header(SeekableByteChannel channel, Context context) throws IOException {
        return new PageHeader(WIDTH, HEIGHT, PixelType.RGB8, ORIENTATIONS[byteAt(channel, ROTATION) & 3]);
    }

    @Override
    protected Bitmap read(SeekableByteChannel channel, Context context) throws IOException {
        // The file's top row becomes the plugin's bottom one, unless this byte of the padding says otherwise.
        boolean upsideDown = (byteAt(channel, 72) & 63) != 8;
        if (channel.size() < PIXELS + ROW_PAIR_SIZE) {
            throw ByteReader.cutShort();
        }
        if (channel.size() < PIXELS + ROW_PAIR_SIZE * HEIGHT / 2) {
            context.damaged("it is cut short");
        }
        Bitmap bitmap = super.read(channel, context);
        if (upsideDown) {
            bitmap.lend(dib -> FreeImage_FlipVertical(dib));
        }
        return bitmap;
    }

    private static int byteAt(SeekableByteChannel channel, int offset) throws IOException {
        return new ByteReader(channel, ByteOrder.BIG_ENDIAN).seek(offset).u8();
    }
}
