package dev.fimg.dotnet;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.faithful.internal.PagesOwner;
import dev.fimg.io.Sink;
import java.io.IOException;
import java.io.OutputStream;

/**
 * FreeImage.NET's FIMULTIBITMAP, with the C API's page functions as methods. What FreeImage would skip in silence or
 * die on is an IOException. {@link FreeImageFiles} opens one.
 */
@SuppressWarnings("exports")
public final class FreeImageMultiBitmap implements AutoCloseable {
    private final PagesOwner pages;

    FreeImageMultiBitmap(PagesOwner pages) {
        this.pages = pages;
    }

    /** The number of pages; 0 once it is closed. */
    public int getPageCount() {
        return pages.count();
    }

    /** A page as it was at opening, which lives until it is unlocked or this is closed or collected. */
    public FIBITMAP lockPage(int page) throws IOException {
        return pages.lock(page);
    }

    /** Gives a locked page back, and stores it if it was {@code changed}. */
    public void unlockPage(FIBITMAP dib, boolean changed) throws IOException {
        pages.unlock(pages.pageOf(dib), changed ? dib : null);
    }

    /** Adds a copy at the end. */
    public void appendPage(FIBITMAP dib) throws IOException {
        pages.append(dib);
    }

    /** Adds a copy before an existing page. */
    public void insertPage(int page, FIBITMAP dib) throws IOException {
        pages.insert(page, dib);
    }

    /** Removes a page, unless it is the only one. */
    public void deletePage(int page) throws IOException {
        pages.delete(page);
    }

    /** As in FreeImage, takes the page at {@code target} and puts it before {@code source}. */
    public void movePage(int target, int source) throws IOException {
        pages.move(target, source);
    }

    /** Writes all pages to a stream, which stays open. */
    public void saveToStream(OutputStream stream, int format, int flags) throws IOException {
        pages.save(format, Sink.of(stream), flags);
    }

    /** Writes a changed file back with the default flags, and frees the pages. */
    @Override
    public void close() throws IOException {
        close(0);
    }

    void close(int flags) throws IOException {
        pages.close(flags);
    }

    int[] lockedPages() {
        return pages.lockedPages();
    }
}
