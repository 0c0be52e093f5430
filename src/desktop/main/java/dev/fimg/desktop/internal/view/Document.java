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

    private final Pages pages;
    private final Map<Integer, Bitmap> kept = new HashMap<>();
    private long keptBytes;
    private int count = 1;
    private int mainPage;
    private int plays;
    private boolean animated;

    private Document(Pages pages) {
        this.pages = pages;
    }

    static Document open(Source source, LoadOptions options, @Nullable Sandbox sandbox) throws IOException {
        Document document =
                new Document(sandbox == null ? Fimg.pages(source, options) : sandbox.pages(source, options));
        try {
            document.survey(source, options, sandbox);
            return document;
        } catch (IOException | RuntimeException | Error e) {
            document.close();
            throw e;
        }
    }

    private void survey(Source source, LoadOptions options, @Nullable Sandbox sandbox) throws IOException {
        count = readablePages(options.limits().maxPages());
        if (options.page().isPresent()) {
            mainPage = options.page().getAsInt();
        } else if (format().equals(Format.ICO) || format().equals(Format.CUR)) {
            // Only an icon's main page is not its first.
            mainPage = pageLike(sandbox == null ? Fimg.info(source, options) : sandbox.info(source, options));
        }
        Bitmap main = pages.read(mainPage);
        kept.put(mainPage, main);
        count = Math.max(count, mainPage + 1);
        animated = count > 1 && main.metadata().frameDelay().isPresent();
        plays = main.metadata().loopCount().orElse(0);
    }

    private int readablePages(int most) throws IOException {
        int all = Math.min(pages.count(), most);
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

    private int pageLike(ImageInfo main) throws IOException {
        for (int page = 0; page < count; page++) {
            if (pages.info(page).equals(main)) {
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
        Bitmap bitmap = known != null ? known : pages.read(page);
        long bytes = known != null ? 0 : (long) bitmap.pitch() * bitmap.height();
        if (!animated || keptBytes + bytes > MOST_KEPT_BYTES) {
            return bitmap;
        }
        kept.put(page, bitmap);
        keptBytes += bytes;
        return bitmap.view(0, 0, bitmap.width(), bitmap.height());
    }

    @Override
    public void close() throws IOException {
        kept.values().forEach(Bitmap::close);
        pages.close();
    }
}
