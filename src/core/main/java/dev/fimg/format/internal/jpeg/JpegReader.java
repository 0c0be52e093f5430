package dev.fimg.format.internal.jpeg;

import static dev.fimg.capi.FreeImage.JPEG_CMYK;

import dev.fimg.format.Codec;
import dev.fimg.format.PageHeader;
import dev.fimg.format.internal.BuiltIn;
import dev.fimg.format.internal.Decoder;
import dev.fimg.format.internal.FreeImagePlugin;
import dev.fimg.format.internal.Shrinking;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Tags;
import dev.fimg.ops.Convert;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Decodes one JPEG: through {@link FastJpeg} if it is plain and whole, and otherwise through FreeImage. */
final class JpegReader implements BuiltIn.ShrinkingReader {
    private final FreeImagePlugin plugin;
    private final JpegHeader jpeg;
    private final Codec.Context context;

    JpegReader(FreeImagePlugin plugin, SeekableByteChannel channel, Codec.Context context) throws IOException {
        this.plugin = plugin;
        this.context = context;
        jpeg = new JpegHeader(channel);
        jpeg.requireSupported();
    }

    @Override
    public PageHeader header(int page) {
        return new PageHeader(
                jpeg.width(), jpeg.height(), jpeg.type(), jpeg.orientation().exifValue());
    }

    @Override
    public Bitmap read(int page) throws IOException {
        return decode(1, Optional.empty());
    }

    @Override
    public Bitmap read(int page, Shrinking shrinking) throws IOException {
        int divisor = shrinking.divisor();
        return shrinking.blends()
                ? decode(divisor, Optional.of(shrinking.dividedBy(divisor)))
                : Decoder.replace(read(page), shrinking);
    }

    private Bitmap decode(int divisor, Optional<Shrinking> rest) throws IOException {
        MetadataReader metadata = jpeg.metadata(context.limits());
        SeekableByteChannel bare = jpeg.bare();
        if (jpeg.isCutShort()) {
            context.damaged("it is cut short");
        }
        Optional<Bitmap> fast =
                FastJpeg.suits(jpeg) ? new FastJpeg(bare, jpeg, divisor).decode(rest, metadata) : Optional.empty();
        if (fast.isPresent()) {
            return fast.get();
        }
        Bitmap stored = load(bare, divisor, metadata);
        Bitmap shown = stored.type() == jpeg.type() ? stored : Decoder.replace(stored, Convert.to(jpeg.type()));
        return rest.isPresent() ? Decoder.replace(shown, rest.get()) : shown;
    }

    private Bitmap load(SeekableByteChannel bare, int divisor, MetadataReader metadata) throws IOException {
        // FreeImage takes the longest side that is wanted in the upper half of the flags.
        int size = divisor == 1 ? 0 : (Math.max(jpeg.width(), jpeg.height()) / divisor) << 16;
        List<String> warnings = new ArrayList<>();
        // It takes inks to be inverted, as other decoders do, whether or not Adobe's segment says so.
        Bitmap stored = plugin.load(bare, JPEG_CMYK | size, warnings::add);
        try {
            for (String warning : warnings) {
                judge(warning);
            }
            return stored.lend(dib -> {
                // It notes the full size as comments.
                Tags.clear(dib);
                metadata.attachTo(dib);
                return stored;
            });
        } catch (IOException | RuntimeException | Error e) {
            stored.close();
            throw e;
        }
    }

    /** libjpeg only warns of damage, and fills the rest with grey. A harmless warning hides any later one. */
    private void judge(String warning) throws IOException {
        String text = warning.toLowerCase(Locale.ROOT);
        boolean harmless = text.contains("extraneous bytes")
                || text.contains("adobe color transform")
                || text.contains("invalid sos");
        if (text.contains("premature end") || !jpeg.hasEnd()) {
            context.damaged("it is cut short");
        } else if (!harmless) {
            context.damaged("its data is corrupt (libjpeg: " + warning + ")");
        }
    }
}
