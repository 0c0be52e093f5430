package dev.fimg.format.internal.photo;

import static dev.fimg.capi.FreeImage.EXR_FLOAT;
import static dev.fimg.capi.FreeImage.EXR_PIZ;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;

/** OpenEXR, whose colours are stored multiplied by their alpha. */
final class ExrCodec extends PluginCodec {
    ExrCodec() {
        super(
                Format.EXR,
                "v/1\\x01",
                new FreeImagePlugin("EXR", 0, Quirk.FLIPS_ON_SAVE),
                Output.of(PixelType.FLOAT, PixelType.RGBF, PixelType.RGBAF));
    }

    @Override
    protected PageHeader header(SeekableByteChannel channel, Context context) throws IOException {
        return new ExrFile(channel).header();
    }

    @Override
    protected Bitmap read(SeekableByteChannel channel, Context context) throws IOException {
        ExrFile file = new ExrFile(channel);
        file.requireWhole(channel.size());
        // The plugin warns only of the channels that it leaves out, such as depth.
        Bitmap bitmap = file.isPlain() ? plugin.load(channel, 0, message -> {}) : ExrRgba.read(channel, file, context);
        new Pixels(bitmap).unpremultiply();
        return bitmap;
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        int flags = EXR_PIZ | (encoding.isHalfFloat() ? 0 : EXR_FLOAT);
        return page -> {
            try (Bitmap copy = page.type().hasAlpha() ? page.copy() : null) {
                if (copy != null) {
                    new Pixels(copy).premultiply();
                }
                plugin.save(Objects.requireNonNullElse(copy, page), channel, flags, context);
            }
        };
    }
}
