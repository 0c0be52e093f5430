package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMULTIBITMAP;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.faithful.internal.Codecs;
import dev.fimg.faithful.internal.HandleChannel;
import dev.fimg.faithful.internal.PagesOwner;
import dev.fimg.format.ImageException;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * FreeImagePlus's {@code fipMultiPage}: the pages of a TIFF, GIF or ICO file. Changes reach a file when this is closed,
 * and are lost if it never is.
 */
@SuppressWarnings("exports")
public final class FipMultiPage extends FipObject implements AutoCloseable {
    private final AtomicReference<@Nullable PagesOwner> owner = new AtomicReference<>();

    /** Nothing is open yet. */
    public FipMultiPage() {}

    /** The same: added pages are always cached in memory. */
    public FipMultiPage(boolean keepCacheInMemory) {}

    FipMultiPage(PagesOwner pages) {
        owner.set(pages);
    }

    @Override
    public boolean isValid() {
        return owner.get() != null;
    }

    /** The raw handle for the C API, or null. It lasts until this is closed, which does not notice edits through it. */
    public @Nullable FIMULTIBITMAP getFIMULTIBITMAP() {
        PagesOwner pages = owner.get();
        return pages == null ? null : pages.handle();
    }

    /** With flags 0. */
    public boolean open(String fileName, boolean createNew, boolean readOnly) {
        return open(fileName, createNew, readOnly, 0);
    }

    /** Opens a file, or begins one in the format that its extension names. The flags are for loading pages. */
    public boolean open(String fileName, boolean createNew, boolean readOnly, int flags) {
        return openWith(() -> createNew
                ? PagesOwner.create(Codecs.formatOfName(fileName), Codecs.path(fileName))
                : PagesOwner.open(FIF_UNKNOWN, Codecs.path(fileName), readOnly, flags));
    }

    /** With flags 0. */
    public boolean open(FipMemoryIO memory) {
        return open(memory, 0);
    }

    /** Opens a copy of the whole memory stream. */
    public boolean open(FipMemoryIO memory, int flags) {
        return openSource(memory::snapshot, flags);
    }

    /** With flags 0. */
    public boolean open(@Nullable FreeImageIO io, @Nullable Pointer handle) {
        return open(io, handle, 0);
    }

    /** Opens a handle from where it stands. It is read until this is closed, and never written. */
    public boolean open(@Nullable FreeImageIO io, @Nullable Pointer handle, int flags) {
        return openSource(() -> HandleChannel.source(io, handle), flags);
    }

    /** With flags 0. */
    public boolean open(InputStream stream) {
        return open(stream, 0);
    }

    /** Opens a stream, which is read to its end and left open. */
    public boolean open(InputStream stream, int flags) {
        return openSource(() -> Source.of(stream), flags);
    }

    /** Writes a changed file with these flags, and lets go of everything. False if that fails or nothing is open. */
    public boolean close(int flags) {
        PagesOwner pages = owner.getAndSet(null);
        return attempt(() -> present(pages).close(flags));
    }

    /**
     * The same with flags 0. Closing again does nothing.
     *
     * @throws UncheckedIOException if changes cannot be written, since there is no result to say so
     */
    @Override
    public void close() {
        PagesOwner pages = owner.getAndSet(null);
        if (pages != null && !attempt(pages::close)) {
            throw new UncheckedIOException(getLastError(), Objects.requireNonNull(getLastException()));
        }
    }

    /** With flags 0. */
    public boolean saveToHandle(int format, @Nullable FreeImageIO io, @Nullable Pointer handle) {
        return saveToHandle(format, io, handle, 0);
    }

    /** Saves all pages through a write callback. */
    public boolean saveToHandle(int format, @Nullable FreeImageIO io, @Nullable Pointer handle, int flags) {
        return attempt(() -> opened().save(format, HandleChannel.sink(io, handle), flags));
    }

    /** With flags 0. */
    public boolean saveToMemory(int format, FipMemoryIO memory) {
        return saveToMemory(format, memory, 0);
    }

    /** Saves all pages to a memory stream. */
    public boolean saveToMemory(int format, FipMemoryIO memory, int flags) {
        return attempt(() -> opened().save(format, memory.sink(), flags));
    }

    /** With flags 0. */
    public boolean save(int format, OutputStream stream) {
        return save(format, stream, 0);
    }

    /** Saves all pages to a stream, which is flushed and left open. */
    public boolean save(int format, OutputStream stream, int flags) {
        return attempt(() -> opened().save(format, Sink.of(stream), flags));
    }

    /** The pages, with edits counted; 0 if nothing is open. */
    public int getPageCount() {
        PagesOwner pages = owner.get();
        return pages == null ? 0 : pages.count();
    }

    /** Adds a copy of the image at the end. */
    public boolean appendPage(FipImage image) {
        return attempt(() -> image.owner.use(dib -> {
            opened().append(dib);
            return true;
        }));
    }

    /** Adds a copy of the image before an existing page. */
    public boolean insertPage(int page, FipImage image) {
        return attempt(() -> image.owner.use(dib -> {
            opened().insert(page, dib);
            return true;
        }));
    }

    /** Removes a page, unless it is the only one. */
    public boolean deletePage(int page) {
        return attempt(() -> opened().delete(page));
    }

    /** As FreeImage does, takes the page at {@code target} and puts it before {@code source}. */
    public boolean movePage(int target, int source) {
        return attempt(() -> opened().move(target, source));
    }

    /**
     * A page as it was when the file was opened, for {@link FipImage#assign(FIBITMAP)}; or null. Do not unload it. No
     * page can be added, moved or deleted until it is unlocked.
     */
    public @Nullable FIBITMAP lockPage(int page) {
        return obtain(() -> opened().lock(page));
    }

    /** Unlocks the page that was assigned to {@code image}, stores the image if it has changed, and empties it. */
    public boolean unlockPage(FipImage image, boolean changed) {
        return attempt(() -> {
            PagesOwner pages = opened();
            image.owner.use(dib -> {
                pages.unlock(pages.pageOf(image.origin), changed ? dib : null);
                return true;
            });
            image.clear();
            image.modified = false;
        });
    }

    /** With no array, or a {@code count[0]} of 0, stores how many pages are locked; else up to that many numbers. */
    public boolean getLockedPageNumbers(int @Nullable [] pages, int @Nullable [] count) {
        if (count == null || count.length == 0) {
            return require(false, "the count needs an array of one int");
        }
        return attempt(() -> {
            int[] locked = opened().lockedPages();
            if (pages == null || count[0] <= 0) {
                count[0] = locked.length;
            } else {
                System.arraycopy(locked, 0, pages, 0, Math.min(locked.length, Math.min(count[0], pages.length)));
            }
        });
    }

    PagesOwner opened() throws ImageException {
        return present(owner.get());
    }

    private boolean openSource(Call<Source> opener, int flags) {
        return openWith(() -> PagesOwner.open(FIF_UNKNOWN, opener.run(), false, flags));
    }

    private boolean openWith(Call<PagesOwner> opener) {
        return (!isValid() || close(0)) && attempt(() -> owner.set(opener.run()));
    }

    private static PagesOwner present(@Nullable PagesOwner pages) throws ImageException {
        if (pages == null) {
            throw new ImageException("no pages are open; call open first");
        }
        return pages;
    }
}
