package dev.fimg.format.internal.photo;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Output;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** Photoshop's merged image. FreeImage's plugin dies on a cut file, and confuses spare channels with transparency. */
final class PsdCodec extends BuiltIn {
    private static final Output OUTPUT = Output.of(
                    PixelType.GREY8,
                    PixelType.RGB8,
                    PixelType.RGBA8,
                    PixelType.GREY16,
                    PixelType.RGB16,
                    PixelType.RGBA16,
                    PixelType.RGBF)
            .withSides(1, 30_000)
            .withProfiles();

    PsdCodec() {
        super(Format.PSD, "8BPS\\x00[\\x01\\x02]");
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new PsdReader(channel, new PsdFile(channel, context.limits()), context);
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.of(OUTPUT);
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return page -> new PsdWriter(page, channel).write();
    }
}
