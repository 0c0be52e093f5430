package dev.fimg.format.internal.png;

import static dev.fimg.capi.FreeImage.PNG_IGNOREGAMMA;
import static dev.fimg.capi.FreeImage.PNG_Z_NO_COMPRESSION;
import static dev.fimg.image.PixelType.*;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** PNG. */
public final class PngCodec extends PluginCodec {
    public PngCodec() {
        super(
                Format.PNG,
                "\\x89PNG\\r\\n\\x1A\\n",
                new FreeImagePlugin("PNG", PNG_IGNOREGAMMA, Quirk.STREAMS),
                Output.of(INDEXED1, INDEXED4, INDEXED8, GREY8, RGB8, RGBA8, GREY16, RGB16, RGBA16)
                        .with(Output.Palettes.ANY)
                        .withSides(1, 1_000_000)
                        .withProfiles());
    }

    @Override
    protected Bitmap read(SeekableByteChannel channel, Context context) throws IOException {
        Optional<byte[]> profile = PngProfile.read(channel);
        Bitmap bitmap = super.read(channel, context);
        profile.ifPresent(bitmap.metadata()::setIccProfile);
        return bitmap;
    }

    @Override
    protected int saveFlags(Encoding encoding) {
        int effort = encoding.effort().orElse(6);
        return effort == 0 ? PNG_Z_NO_COMPRESSION : effort;
    }
}
