package dev.fimg.format.internal.photo;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** JP2 and its bare codestream. FreeImage's plugin is right only for plain files, so OpenJPEG gets the rest. */
final class Jpeg2000Codec extends PluginCodec {
    /** The plugin always asks for six levels of resolution, which a smaller image does not have. */
    private static final int PLUGIN_LEAST_SIDE = 32;

    private static final Output OUTPUT = Output.of(
            PixelType.GREY8, PixelType.RGB8, PixelType.RGBA8, PixelType.GREY16, PixelType.RGB16, PixelType.RGBA16);

    Jpeg2000Codec(Format format, String pluginName, String signature) {
        super(format, signature, new FreeImagePlugin(pluginName, 0), OUTPUT);
    }

    @Override
    protected PageHeader header(SeekableByteChannel channel, Context context) throws IOException {
        return new Jpeg2000File(channel, context.limits()).header();
    }

    @Override
    protected Bitmap read(SeekableByteChannel channel, Context context) throws IOException {
        Jpeg2000File file = new Jpeg2000File(channel, context.limits());
        boolean whole = file.isWhole(channel.size());
        if (!whole) {
            context.damaged("it is cut short");
        }
        Bitmap bitmap;
        if (file.isPlain() && (whole || !OpenJpeg.isAvailable())) {
            // Its warnings are of harmless oddities, such as boxes that it does not know.
            bitmap = plugin.load(channel, 0, message -> {});
        } else if (OpenJpeg.isAvailable()) {
            bitmap = context.allocate(
                    file.header().width(), file.header().height(), file.header().type());
            OpenJpeg.decode(channel, file, whole, bitmap);
        } else {
            throw new UnsupportedFormatException(
                    "this build reads only full-size grey, RGB and RGBA components of 8 or 16 bits");
        }
        file.describe(bitmap);
        return bitmap;
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return super.output(encoding)
                .map(any -> OpenJpeg.isAvailable() ? any : any.withSides(PLUGIN_LEAST_SIDE, Integer.MAX_VALUE));
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return page -> {
            if (Math.min(page.width(), page.height()) < PLUGIN_LEAST_SIDE) {
                ChannelBytes.drain(OpenJpeg.encode(page, format().equals(Format.JP2)), channel);
            } else {
                plugin.save(page, channel, saveFlags(encoding), context);
            }
        };
    }

    /** The flags are a compression ratio, where 1 is lossless: quality 80 gives 9, and 50 gives 51. */
    @Override
    protected int saveFlags(Encoding encoding) {
        int loss = encoding.isLossless() ? 0 : 100 - encoding.quality().orElse(100);
        return 1 + (loss * loss + 49) / 50;
    }
}
