package dev.fimg.desktop.internal;

import dev.fimg.format.Format;
import java.util.Locale;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;

/** Offers the writer of one format. */
abstract class WriterProvider extends ImageWriterSpi {
    /** The class that {@link Plugin} copies for each format. */
    static final class Single extends WriterProvider {
        Single(Format format) {
            super(format);
        }
    }

    private final Format format;

    WriterProvider(Format format) {
        this.format = format;
        vendorName = Plugin.VENDOR;
        version = Plugin.VERSION;
        names = Plugin.names(format);
        suffixes = format.extensions().toArray(String[]::new);
        MIMETypes = new String[] {format.mimeType()};
        pluginClassName = PluginWriter.class.getName();
        outputTypes = new Class<?>[] {ImageOutputStream.class};
        supportsStandardImageMetadataFormat = true;
        nativeImageMetadataFormatName = PageMetadata.FORMAT;
    }

    /** Any image is converted to what the format can hold. */
    @Override
    public boolean canEncodeImage(ImageTypeSpecifier type) {
        return true;
    }

    @Override
    public boolean isFormatLossless() {
        return !WriteParam.canLoseDetail(format);
    }

    @Override
    public ImageWriter createWriterInstance(Object extension) {
        return new PluginWriter(this, format);
    }

    @Override
    public String getDescription(Locale locale) {
        return "fimg's writer of " + format.description();
    }
}
