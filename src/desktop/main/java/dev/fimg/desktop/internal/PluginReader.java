package dev.fimg.desktop.internal;

import dev.fimg.Fimg;
import dev.fimg.desktop.BufferedImages;
import dev.fimg.format.Format;
import dev.fimg.format.ImageException;
import dev.fimg.format.ImageInfo;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Pages;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Geometry;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the pages of one input. */
final class PluginReader extends ImageReader {
    private static final int BLOCK = 64 * 1024;

    private interface Call<T> {
        T on(Pages pages) throws IOException;
    }

    private final Format format;
    private @Nullable Pages pages;
    private long start = -1;
    private int warningsTold;

    /** A palette and metadata are known only after decoding, so the page is kept for the read that follows. */
    private @Nullable Bitmap held;

    private @Nullable PageMetadata metadata;
    private int lastDecoded = -1;

    PluginReader(ImageReaderSpi provider, Format format) {
        super(provider);
        this.format = format;
    }

    @Override
    public void setInput(@Nullable Object input, boolean seekForwardOnly, boolean ignoreMetadata) {
        super.setInput(input, seekForwardOnly, ignoreMetadata);
        dispose();
        start = -1;
    }

    @Override
    public int getNumImages(boolean allowSearch) throws IOException {
        return with(Pages::count);
    }

    @Override
    public int getWidth(int index) throws IOException {
        return info(index).width();
    }

    @Override
    public int getHeight(int index) throws IOException {
        return info(index).height();
    }

    @Override
    public Iterator<ImageTypeSpecifier> getImageTypes(int index) throws IOException {
        PixelType type = info(index).type();
        try (Bitmap pixel =
                type.isIndexed() ? decode(index).apply(Geometry.crop(0, 0, 1, 1)) : Bitmap.allocate(1, 1, type)) {
            return Stream.concat(
                            Stream.of(new ImageTypeSpecifier(BufferedImages.toBufferedImage(pixel))),
                            IntStream.rangeClosed(BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_USHORT_GRAY)
                                    .mapToObj(ImageTypeSpecifier::createFromBufferedImageType))
                    .distinct()
                    .toList()
                    .iterator();
        }
    }

    @Override
    public @Nullable IIOMetadata getStreamMetadata() {
        return null;
    }

    @Override
    public @Nullable IIOMetadata getImageMetadata(int index) throws IOException {
        requirePage(index);
        if (index != lastDecoded) {
            decode(index);
        }
        return metadata;
    }

    @Override
    public BufferedImage read(int index, @Nullable ImageReadParam given) throws IOException {
        ImageReadParam param = given == null ? getDefaultReadParam() : given;
        requirePage(index);
        clearAbortRequest();
        processImageStarted(index);
        Bitmap whole = decode(index);
        Rectangle from = new Rectangle();
        Rectangle to = new Rectangle();
        computeRegions(param, whole.width(), whole.height(), param.getDestination(), from, to);
        held = null;
        BufferedImage image;
        try (Bitmap chosen =
                Subsampling.pick(whole, from, param.getSourceXSubsampling(), param.getSourceYSubsampling())) {
            image = Destinations.deliver(chosen, param, to.getLocation());
        }
        processImageProgress(100);
        if (abortRequested()) {
            processReadAborted();
        } else {
            processImageComplete();
        }
        return image;
    }

    @Override
    public void dispose() {
        release();
        Pages open = pages;
        pages = null;
        warningsTold = 0;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void release() {
        if (held != null) {
            held.close();
        }
        held = null;
        lastDecoded = -1;
    }

    /** The bitmap stays this reader's. */
    private Bitmap decode(int index) throws IOException {
        if (held != null && index == lastDecoded) {
            return held;
        }
        release();
        Bitmap bitmap = with(open -> open.read(index));
        held = bitmap;
        lastDecoded = index;
        metadata = PageMetadata.of(bitmap.metadata());
        for (String warning : with(Pages::warnings).stream().skip(warningsTold).toList()) {
            warningsTold++;
            processWarningOccurred(warning);
        }
        return bitmap;
    }

    private ImageInfo info(int index) throws IOException {
        requirePage(index);
        return with(open -> open.info(index));
    }

    /** Callers that do not count the pages read until this exception. */
    private void requirePage(int index) throws IOException {
        if (index < minIndex || (index > 0 && index >= with(Pages::count))) {
            throw new IndexOutOfBoundsException("there is no image " + index + " in this input");
        }
        minIndex = seekForwardOnly ? index : minIndex;
    }

    private <T> T with(Call<T> call) throws IOException {
        if (!(input instanceof ImageInputStream stream)) {
            throw new IllegalStateException("no input is set");
        }
        try {
            if (pages == null) {
                start = start < 0 ? stream.getStreamPosition() : start;
                pages = Fimg.pages(InputChannel.source(stream, start, BLOCK), PluginSettings.loadOptions(format));
            }
            return call.on(pages);
        } catch (LimitExceededException e) {
            throw new IIOException(e.getMessage() + " (in ImageIO, the limits are the fimg.imageio properties)", e);
        } catch (ImageException e) {
            throw new IIOException(e.getMessage(), e);
        }
    }
}
