package dev.fimg.format.internal.animation;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Output;
import dev.fimg.image.PixelType;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** WebP: the container in Java, and the bitstreams through {@link Libwebp}. */
final class WebpCodec extends BuiltIn {
    WebpCodec() {
        super(Format.WEBP, "RIFF....WEBP");
    }

    @Override
    public PageKind pageKind() {
        return PageKind.ANIMATION;
    }

    @Override
    public boolean canRead() {
        return Libwebp.isPresent();
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new WebpReader(channel, context);
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.of(Output.of(PixelType.RGB8, PixelType.RGBA8)
                        .withSides(1, 16_383)
                        .withProfiles())
                .filter(any -> Libwebp.isPresent());
    }

    @Override
    public boolean writesPages() {
        return true;
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return new WebpWriter(channel, encoding, context);
    }
}
