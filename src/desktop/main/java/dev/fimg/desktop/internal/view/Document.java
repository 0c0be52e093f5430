package dev.fimg.desktop.internal.view;

import dev.fimg.Fimg;
import dev.fimg.batch.Sandbox;
import dev.fimg.format.Format;
import dev.fimg.format.ImageInfo;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.Pages;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Source;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pages of one open file. One thread uses it. */
final class Document implements Closeable {
    /** Frames are kept up to here, since reading one out of turn replays those before it. */
    private static final long MOST_KEPT_BYTES = 256L << 20;

    private final Source source;
    private final LoadOptions options;
    private final @Nullable Sandbox sandbox;
    private final Pages pages;
    private final Map<Integer, Bitmap> kept = new HashMap<>();
    private long keptBytes;
    private int count = 1;
    private int mainPage;
    private int plays;
    private boolean animated;

    private Document(Source source, LoadOptions options, @Nullable Sandbox sandbox) throws IOException {
        this.source = source;
        this.options = options;
        this.sandbox = sandbox;
        pages = Fimg.pages(source, options);
    }

    /** A worker cannot count pages, so the headers are read here, but only of a file that it has survived. */
    static Document open(Source source, LoadOptions options, @Nullable Sandbox sandbox) throws IOException {
        Bitmap main = sandbox == null ? Fimg.load(source, options) : sandbox.load(source, options);
        Document document = null;
        try {
            document = new Document(source, options, sandbox);
            document.survey(main);
            return document;
        } catch (IOException | RuntimeException | Error e) {
            main.close();
            if (document != null) {
                document.close();
            }
            throw e;
        }
    }

    private void survey(Bitmap main) throws IOException {
        count = readablePages();
        mainPage = options.page().isPresent() ? options.page().getAsInt() : pageLike(main);
        count = Math.max(count, mainPage + 1);
        animated = count > 1 && main.metadata().frameDelay().isPresent();
        plays = main.metadata().loopCount().orElse(0);
        kept.put(mainPage, main);
    }

    private int readablePages() throws IOException {
        int all = Math.min(pages.count(), options.limits().maxPages());
        try {
            if (all > 1) {
                pages.info(1);
            }
            return all;
        } catch (UnsupportedFormatException onlyTheFirstCanBeRead) {
            return 1;
        } catch (IOException shownWhenItIsReached) {
            return all;
        }
    }

    /** Only an icon's main page is not its first. */
    private int pageLike(Bitmap main) throws IOException {
        boolean icon = format().equals(Format.ICO) || format().equals(Format.CUR);
        for (int page = 0; icon && page < count; page++) {
            ImageInfo info = pages.info(page);
            if (info.width() == main.width() && info.height() == main.height() && info.type() == main.type()) {
                return page;
            }
        }
        return 0;
    }

    Format format() {
        return pages.format();
    }

    int count() {
        return count;
    }

    int mainPage() {
        return mainPage;
    }

    boolean isAnimated() {
        return animated;
    }

    /** 0 is for ever. */
    int plays() {
        return plays;
    }

    /** A new bitmap, which the caller closes. */
    Bitmap read(int page) throws IOException {
        Bitmap known = kept.remove(page);
        Bitmap bitmap = known != null ? known : decode(page);
        long bytes = known != null ? 0 : (long) bitmap.pitch() * bitmap.height();
        if (!animated || keptBytes + bytes > MOST_KEPT_BYTES) {
            return bitmap;
        }
        kept.put(page, bitmap);
        keptBytes += bytes;
        return bitmap.view(0, 0, bitmap.width(), bitmap.height());
    }

    /** A worker would replay a GIF from its start for each frame, and GIF's decoder is plain Java. */
    private Bitmap decode(int page) throws IOException {
        return sandbox == null || format().equals(Format.GIF)
                ? pages.read(page)
                : sandbox.load(source, options.withPage(page));
    }

    @Override
    public void close() throws IOException {
        kept.values().forEach(Bitmap::close);
        pages.close();
    }
}
