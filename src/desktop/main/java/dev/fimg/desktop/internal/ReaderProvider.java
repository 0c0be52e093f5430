package dev.fimg.desktop.internal;

import dev.fimg.Fimg;
import dev.fimg.format.Codec;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageException;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Pages;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;

/** Offers the reader of one format, for the files that are surely of it. */
abstract class ReaderProvider extends ImageReaderSpi {
    /** The class that {@link Plugin} copies for each format. */
    static final class Single extends ReaderProvider {
        Single(Format format) {
            super(format);
        }
    }

    private final Format format;

    ReaderProvider(Format format) {
        this.format = format;
        vendorName = Plugin.VENDOR;
        version = Plugin.VERSION;
        names = Plugin.names(format);
        suffixes = format.extensions().toArray(String[]::new);
        MIMETypes = new String[] {format.mimeType()};
        pluginClassName = PluginReader.class.getName();
        inputTypes = new Class<?>[] {ImageInputStream.class};
        supportsStandardImageMetadataFormat = true;
        nativeImageMetadataFormatName = PageMetadata.FORMAT;
    }

    @Override
    public boolean canDecodeInput(Object source) throws IOException {
        if (!(source instanceof ImageInputStream stream) || !PluginSettings.allows(format)) {
            return false;
        }
        long start = stream.getStreamPosition();
        stream.mark();
        try {
            return mayStart(stream)
                    && Formats.byContent(InputChannel.source(stream, start, Codec.HEAD_SIZE))
                            .equals(Optional.of(format))
                    && (Plugin.isInJdk(format) || hasHeader(stream, start));
        } catch (ImageException e) {
            return false;
        } finally {
            stream.reset();
        }
    }

    /** Every provider is asked about every file, so most must refuse after one look. */
    private boolean mayStart(ImageInputStream stream) throws IOException {
        if (format.equals(Format.TGA) || format.equals(Format.KOALA)) {
            // They have no signature, but a structure that detection knows.
            return true;
        }
        byte[] buffer = new byte[Codec.HEAD_SIZE];
        int length = 0;
        for (int count; length < buffer.length && (count = stream.read(buffer, length, buffer.length - length)) > 0; ) {
            length += count;
        }
        byte[] head = Arrays.copyOf(buffer, length);
        return length > 0
                && Formats.codecs().stream().anyMatch(codec -> codec.format().equals(format) && codec.recognises(head));
    }

    /** Short signatures also begin other files. One over a limit is claimed, so that reading can say so. */
    private boolean hasHeader(ImageInputStream stream, long start) throws IOException {
        try (Pages pages =
                Fimg.pages(InputChannel.source(stream, start, Codec.HEAD_SIZE), PluginSettings.loadOptions(format))) {
            return pages.info(0).width() > 0;
        } catch (LimitExceededException e) {
            return true;
        }
    }

    @Override
    public ImageReader createReaderInstance(Object extension) {
        return new PluginReader(this, format);
    }

    @Override
    public String getDescription(Locale locale) {
        return "fimg's reader of " + format.description();
    }
}
