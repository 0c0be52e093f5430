package dev.fimg.format.internal;

import dev.fimg.format.Codec;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.ImageException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes bitmaps in one format, after making them into what its codec takes. */
public final class Encoder {
    private final String name;
    private final Encoding encoding;
    private final Codec codec;
    private final Output output;

    /** Fails unless this build can write the format with these settings. Errors quote {@code name}. */
    public Encoder(String name, Format format, Encoding encoding) throws UnsupportedFormatException {
        this.name = name;
        this.encoding = encoding;
        codec = Registry.writer(format)
                .orElseThrow(
                        () -> new UnsupportedFormatException(name + ": " + format + " cannot be written; choose one of "
                                + Formats.all().stream()
                                        .filter(Formats::canWrite)
                                        .map(Format::name)
                                        .collect(Collectors.joining(", "))));
        output = codec instanceof BuiltIn builtIn
                ? builtIn.output(encoding).orElseThrow()
                : Output.of(codec.writtenTypes().toArray(PixelType[]::new)).with(Output.Palettes.ANY);
        if (encoding.isLossless() && output.alwaysLossy()) {
            throw new UnsupportedFormatException(name + ": " + format + " cannot be lossless; choose png or webp");
        }
    }

    /** Whether all the pages of such an input belong in one output. An icon's sizes are no pages or frames. */
    public static boolean holds(Format format, BuiltIn.PageKind pages) {
        return Registry.writer(format)
                .filter(codec -> codec.writesPages()
                        && (BuiltIn.pageKind(codec) == BuiltIn.PageKind.ICON) == (pages == BuiltIn.PageKind.ICON))
                .isPresent();
    }

    /** Leaves each page as it is, even for a moment, and returns any warnings. */
    public List<String> save(Sink sink, Pages.Content content) throws IOException {
        Workspace workspace = new Workspace(
                LoadOptions.defaults().withLimits(Limits.defaults().withMaxPixels(Long.MAX_VALUE)));
        sink.write(channel -> {
            try (Codec.Writer writer = codec.create(channel, encoding, workspace)) {
                PageWriter pages = new PageWriter(writer, workspace);
                content.writeTo(pages);
                pages.finish();
            } finally {
                workspace.closeAllBut(null);
            }
        });
        return workspace.warnings();
    }

    private final class PageWriter implements Pages.Writer {
        private final Codec.Writer writer;
        private final Workspace workspace;
        private @Nullable String firstSize;
        private boolean finished;

        PageWriter(Codec.Writer writer, Workspace workspace) {
            this.writer = writer;
            this.workspace = workspace;
        }

        @Override
        public void add(Bitmap page) throws IOException {
            if (finished) {
                throw new IllegalStateException("the file is finished");
            }
            requireRoomFor(page);
            try (Bitmap fitted = Fitting.fit(page, output, encoding, workspace).orElse(null)) {
                writer.write(Objects.requireNonNullElse(fitted, page));
            } catch (ImageException e) {
                throw explain(e);
            } finally {
                workspace.closeAllBut(null);
            }
        }

        private void requireRoomFor(Bitmap page) throws UnsupportedFormatException {
            String size = page.width() + "x" + page.height();
            String prefix = name + ": " + codec.format() + " output ";
            if (!output.sizes().allow(page.width(), page.height())) {
                throw new UnsupportedFormatException(prefix + "takes " + output.sizes() + ", and this image is " + size
                        + "; resize it, or choose another format");
            }
            if (firstSize != null && !codec.writesPages()) {
                throw new UnsupportedFormatException(prefix + "holds one page; choose tiff, gif or webp");
            }
            if (firstSize != null && !firstSize.equals(size) && BuiltIn.pageKind(codec) == BuiltIn.PageKind.ANIMATION) {
                throw new UnsupportedFormatException(prefix + "takes frames of one size, and these are " + firstSize
                        + " and " + size + "; resize them, or choose one page");
            }
            firstSize = Objects.requireNonNullElse(firstSize, size);
        }

        void finish() throws IOException {
            finished = true;
            if (firstSize == null) {
                throw new IllegalStateException(name + ": no page was added");
            }
            try {
                writer.finish();
            } catch (ImageException e) {
                throw explain(e);
            }
        }

        private ImageException explain(ImageException cause) {
            ImageException explained = new UnsupportedFormatException(name + ": it cannot be written as "
                    + codec.format() + ": " + cause.getMessage() + "; choose another format");
            explained.initCause(cause);
            return explained;
        }
    }
}
