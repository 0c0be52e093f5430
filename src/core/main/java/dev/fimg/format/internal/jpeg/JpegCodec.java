package dev.fimg.format.internal.jpeg;

import static dev.fimg.capi.FreeImage.JPEG_ACCURATE;
import static dev.fimg.capi.FreeImage.JPEG_BASELINE;
import static dev.fimg.capi.FreeImage.JPEG_OPTIMIZE;
import static dev.fimg.capi.FreeImage.JPEG_PROGRESSIVE;
import static dev.fimg.capi.FreeImage.JPEG_SUBSAMPLING_420;
import static dev.fimg.capi.FreeImage.JPEG_SUBSAMPLING_422;
import static dev.fimg.capi.FreeImage.JPEG_SUBSAMPLING_444;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.image.PixelType;
import dev.fimg.io.internal.ChannelBytes;
import dev.fimg.io.internal.SplicedChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** JPEG. libjpeg codes the pixels, and we read and write the metadata. */
public final class JpegCodec extends PluginCodec {
    public JpegCodec() {
        super(
                Format.JPEG,
                "\\xFF\\xD8\\xFF",
                new FreeImagePlugin("JPEG", JPEG_ACCURATE, Quirk.STREAMS),
                Output.of(PixelType.GREY8, PixelType.RGB8)
                        .withSides(1, 65_500)
                        .withProfiles()
                        .lossy());
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new JpegReader(plugin, channel, context);
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) {
        return page -> {
            byte[] head = page.lend(MetadataWriter::head);
            ChannelBytes.drain(ByteBuffer.wrap(head), channel);
            // With this flag FreeImage writes no metadata, and our head takes the place of its first marker.
            plugin.save(
                    page,
                    new SplicedChannel(new byte[2], channel, head.length, new byte[0]),
                    flags(encoding) | JPEG_BASELINE,
                    context);
        };
    }

    /** FreeImage's flags for these settings. */
    public static int flags(Encoding encoding) {
        int quality = encoding.quality().orElse(85);
        int subsampling =
                switch (encoding.subsampling()
                        .orElse(quality >= 90 ? Encoding.Subsampling.S444 : Encoding.Subsampling.S420)) {
                    case S444 -> JPEG_SUBSAMPLING_444;
                    case S422 -> JPEG_SUBSAMPLING_422;
                    case S420 -> JPEG_SUBSAMPLING_420;
                };
        return quality
                | subsampling
                | (encoding.isProgressive() ? JPEG_PROGRESSIVE : 0)
                | (encoding.effort().orElse(0) > 6 ? JPEG_OPTIMIZE : 0);
    }
}
