package dev.fimg.format.internal.photo;

import static dev.fimg.capi.FreeImage.RAW_DISPLAY;

import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.LimitChecks;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Ifd;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/**
 * Camera RAW. LibRaw is called directly where it can be, since FreeImage's plugin gives the sensor's size for the
 * picture's, and lets LibRaw print.
 */
final class RawCodec extends PluginCodec {
    private static final String TIFF = "II\\*\\x00|MM\\x00\\*";

    RawCodec() {
        super(
                Format.RAW,
                "II\\x1A\\x00{3}HEAPCCDR|FUJIFILM|IIR[OS]|MMOR|IIU\\x00|\\x00MRM|FOVb|....ftypcrx |" + TIFF,
                new FreeImagePlugin("RAW", RAW_DISPLAY, Quirk.BYTEWISE),
                null);
    }

    @Override
    public boolean confirms(SeekableByteChannel channel) throws IOException {
        RawFile file = new RawFile(channel);
        return !file.startsWith(TIFF) || file.holdsSensorData();
    }

    /** The oldest cameras' files are known only by their size. */
    @Override
    public boolean trustsExtension() {
        return true;
    }

    @Override
    protected PageHeader header(SeekableByteChannel channel, Context context) throws IOException {
        new RawFile(channel).requireWhole();
        if (LibRaw.isAvailable()) {
            return LibRaw.header(channel, plugin);
        }
        PageHeader sensor = plugin.header(channel);
        LimitChecks.requirePixels(context.limits(), sensor.width(), sensor.height());
        try (Bitmap picture = plugin.load(channel, 0, context)) {
            return new PageHeader(picture.width(), picture.height(), picture.type());
        }
    }

    @Override
    protected Bitmap read(SeekableByteChannel channel, Context context) throws IOException {
        Ifd exif = new RawFile(channel).exif(context.limits());
        Bitmap bitmap = LibRaw.isAvailable() ? LibRaw.develop(channel, plugin, context) : super.read(channel, context);
        Descriptions.setExif(bitmap, exif);
        Descriptions.markUpright(bitmap);
        return bitmap;
    }
}
