package dev.fimg.format.internal.windows;

import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.PageHeader;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.Registry;
import dev.fimg.image.Bitmap;
import dev.fimg.io.internal.ForwardingChannel;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** A PNG or JPEG file inside another, which the registered codec of its format reads. */
record Embedded(Format format, SeekableByteChannel channel, long offset, Codec.Context context) {
    PageHeader header() throws IOException {
        try (SeekableByteChannel inner = ForwardingChannel.borrowing(channel.position(offset));
                Codec.Reader reader = codec().open(inner, context)) {
            return reader.header(0);
        }
    }

    Bitmap read() throws IOException {
        try (SeekableByteChannel inner = ForwardingChannel.borrowing(channel.position(offset));
                Codec.Reader reader = codec().open(inner, context)) {
            return reader.read(0);
        }
    }

    private Codec codec() throws ImageException {
        if (context.limits()
                .allowedFormats()
                .filter(allowed -> !allowed.contains(format))
                .isPresent()) {
            throw new LimitExceededException("it holds a " + format
                    + " image, which is not among the allowed formats; add it to Limits.withAllowedFormats");
        }
        return Registry.reader(format)
                .orElseThrow(() ->
                        new UnsupportedFormatException("it holds a " + format + " image, and no codec reads those"));
    }
}
