package dev.fimg.desktop.internal;

import dev.fimg.Fimg;
import dev.fimg.desktop.BufferedImages;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageException;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes one image, or a sequence, whose pages wait in native memory until it ends. */
final class PluginWriter extends ImageWriter {
    private final Format format;
    private final List<Bitmap> pages = new ArrayList<>();
    private Encoding encoding;
    private boolean inSequence;

    PluginWriter(ImageWriterSpi provider, Format format) {
        super(provider);
        this.format = format;
        encoding = Encoding.of(format);
    }

    @Override
    public void setOutput(@Nullable Object output) {
        super.setOutput(output);
        dispose();
    }

    @Override
    public ImageWriteParam getDefaultWriteParam() {
        return new WriteParam(format);
    }

    @Override
    public @Nullable IIOMetadata getDefaultStreamMetadata(@Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public @Nullable IIOMetadata convertStreamMetadata(IIOMetadata metadata, @Nullable ImageWriteParam param) {
        return null;
    }

    @Override
    public IIOMetadata getDefaultImageMetadata(@Nullable ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        return new PageMetadata();
    }

    @Override
    public IIOMetadata convertImageMetadata(
            IIOMetadata metadata, @Nullable ImageTypeSpecifier type, @Nullable ImageWriteParam param) {
        return PageMetadata.from(metadata);
    }

    @Override
    public void write(@Nullable IIOMetadata streamMetadata, IIOImage image, @Nullable ImageWriteParam param)
            throws IOException {
        requireSequence(false);
        try {
            add(image, param);
            finish();
        } finally {
            dispose();
        }
    }

    @Override
    public boolean canWriteSequence() {
        return Formats.canWritePages(format);
    }

    @Override
    public void prepareWriteSequence(@Nullable IIOMetadata streamMetadata) {
        if (!canWriteSequence()) {
            throw new UnsupportedOperationException(format + " holds one page; choose tiff, gif or webp");
        }
        requireSequence(false);
        inSequence = true;
    }

    @Override
    public void writeToSequence(IIOImage image, @Nullable ImageWriteParam param) {
        requireSequence(true);
        add(image, param);
    }

    @Override
    public void endWriteSequence() throws IOException {
        requireSequence(true);
        try {
            finish();
        } finally {
            dispose();
        }
    }

    @Override
    public void dispose() {
        pages.forEach(Bitmap::close);
        pages.clear();
        inSequence = false;
    }

    private void requireSequence(boolean wanted) {
        if (output == null) {
            throw new IllegalStateException("no output is set");
        }
        if (inSequence != wanted) {
            throw new IllegalStateException(wanted ? "call prepareWriteSequence first" : "a sequence is under way");
        }
    }

    /** The first page's compression is the file's. */
    private void add(@Nullable IIOImage image, @Nullable ImageWriteParam given) {
        if (image == null) {
            throw new IllegalArgumentException("the image is null");
        }
        if (image.hasRaster()) {
            throw new UnsupportedOperationException("a raster has no colours; put it in a BufferedImage");
        }
        ImageWriteParam param = given == null ? getDefaultWriteParam() : given;
        if (pages.isEmpty()) {
            encoding = WriteParam.encoding(format, param);
            clearAbortRequest();
        }
        processImageStarted(pages.size());
        PageMetadata metadata = PageMetadata.from(image.getMetadata());
        Bitmap page = Subsampling.pick(
                BufferedImages.toBitmap(Originals.buffered(image.getRenderedImage(), param.getSourceBands())),
                Originals.region(image.getRenderedImage(), param),
                param.getSourceXSubsampling(),
                param.getSourceYSubsampling());
        pages.add(page);
        metadata.applyTo(page.metadata());
        if (inSequence && !abortRequested()) {
            processImageComplete();
        }
    }

    private void finish() throws IOException {
        if (abortRequested()) {
            processWriteAborted();
            return;
        }
        ImageOutputStream stream = (ImageOutputStream) output;
        OutputStream bytes = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                stream.write(value);
            }

            @Override
            public void write(byte[] block, int offset, int length) throws IOException {
                stream.write(block, offset, length);
            }
        };
        try {
            Fimg.savePages(Sink.of(bytes).named("the ImageIO output"), encoding, writer -> {
                for (Bitmap page : pages) {
                    writer.add(page);
                }
            });
        } catch (ImageException e) {
            throw new IIOException(e.getMessage(), e);
        }
        // As the JDK's writers do, for callers that look at their own stream before they close ImageIO's.
        stream.flush();
        if (!inSequence) {
            processImageProgress(100);
            processImageComplete();
        }
    }
}
