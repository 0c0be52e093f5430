package dev.fimg.format.internal.jpeg;

import static dev.fimg.capi.FreeImage.FIMD_COMMENTS;
import static dev.fimg.capi.FreeImage.JPEG_ACCURATE;
import static dev.fimg.capi.FreeImage.JPEG_OPTIMIZE;
import static dev.fimg.capi.FreeImage.JPEG_PROGRESSIVE;
import static dev.fimg.capi.FreeImage.JPEG_SUBSAMPLING_420;
import static dev.fimg.capi.FreeImage.JPEG_SUBSAMPLING_422;
import static dev.fimg.capi.FreeImage.JPEG_SUBSAMPLING_444;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.Decoder;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Output;
import dev.fimg.format.internal.PluginCodec;
import dev.fimg.format.internal.Quirk;
import dev.fimg.format.internal.Shrinking;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Tags;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;

/** JPEG. */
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
        JpegHeader jpeg =
                JpegHeader.read(channel).orElseThrow(() -> new DamagedImageException("it has no frame header"));
        return new ShrinkingReader() {
            @Override
            public PageHeader header(int page) {
                return new PageHeader(
                        jpeg.width(),
                        jpeg.height(),
                        jpeg.components() == 1 ? PixelType.GREY8 : PixelType.RGB8,
                        jpeg.orientation().exifValue());
            }

            @Override
            public Bitmap read(int page) throws IOException {
                return decode(channel, jpeg, 1, Optional.empty(), context);
            }

            @Override
            public Bitmap read(int page, Shrinking shrinking) throws IOException {
                int divisor = shrinking.divisor();
                return shrinking.blends()
                        ? decode(channel, jpeg, divisor, Optional.of(shrinking.dividedBy(divisor)), context)
                        : Decoder.replace(read(page), shrinking);
            }
        };
    }

    private Bitmap decode(
            SeekableByteChannel channel, JpegHeader jpeg, int divisor, Optional<Shrinking> rest, Context context)
            throws IOException {
        Optional<Bitmap> fast = FastJpeg.suits(jpeg)
                ? plugin.withHeader(channel, header -> new FastJpeg(channel, jpeg, divisor).decode(rest, header))
                : Optional.empty();
        if (fast.isPresent()) {
            return fast.get();
        }
        // FreeImage takes the longest side that is wanted in the upper half of the flags.
        Bitmap stored = plugin.load(
                channel, divisor == 1 ? 0 : (Math.max(jpeg.width(), jpeg.height()) / divisor) << 16, context);
        stored.lend(dib -> {
            Tags.remove(dib, FIMD_COMMENTS, "OriginalJPEGWidth");
            Tags.remove(dib, FIMD_COMMENTS, "OriginalJPEGHeight");
            return dib;
        });
        return rest.isPresent() ? Decoder.replace(stored, rest.get()) : stored;
    }

    @Override
    protected int saveFlags(Encoding encoding) {
        return flags(encoding);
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
