package dev.fimg.format.internal.classic;

import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Source;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/** Uncompressed Koala Painter pictures, through FreeImage, which is given only whole and tidy ones. */
final class KoalaCodec extends PluginCodec {
    private static final int PICTURE_SIZE = 10_001;

    /** The usual load address, which is the only one that the plugin skips. */
    private static final byte[] ADDRESS = {0x00, 0x60};

    private static final int FILE_SIZE = PICTURE_SIZE + 2;

    KoalaCodec() {
        super(Format.KOALA, NO_SIGNATURE, new FreeImagePlugin("KOALA", 0), null);
    }

    @Override
    public boolean guesses(SeekableByteChannel channel) throws IOException {
        return hasAddress(channel) && ChannelBytes.read(channel, FILE_SIZE - 1, 2).length == 1;
    }

    private static boolean hasAddress(SeekableByteChannel channel) throws IOException {
        return Arrays.equals(ChannelBytes.read(channel, 0, 2), ADDRESS);
    }

    @Override
    protected PageHeader header(SeekableByteChannel channel, Context context) {
        return new PageHeader(320, 200, PixelType.INDEXED4);
    }

    @Override
    protected Bitmap read(SeekableByteChannel channel, Context context) throws IOException {
        boolean bare = channel.size() == PICTURE_SIZE && !hasAddress(channel);
        byte[] picture = ChannelBytes.read(channel, bare ? 0 : 2, PICTURE_SIZE);
        if (picture.length < PICTURE_SIZE) {
            context.damaged("it is cut short");
        }
        byte[] file = ByteBuffer.allocate(FILE_SIZE).put(ADDRESS).put(picture).array();
        // The background colour has four bits, and the plugin paints with the rest too.
        file[FILE_SIZE - 1] &= 0x0F;
        try (SeekableByteChannel tidy = Source.of(file).open()) {
            return super.read(tidy, context);
        }
    }
}
