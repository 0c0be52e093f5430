package dev.fimg.faithful.internal;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.capi.FIMULTIBITMAP;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.Messages;
import dev.fimg.image.internal.Allocation;
import dev.fimg.image.internal.NativeMemory;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.io.internal.NativeStream;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Owns a FIMULTIBITMAP and the stream that it reads. Pages behave as in FreeImage, but what it would die on or skip in
 * silence is an IOException. FreeImage never sees a file name, so added pages are cached in memory.
 */
public final class PagesOwner implements AutoCloseable {

    /** All that must be released, apart from the owner so that the Cleaner can reach it. */
    private static final class Resources implements Runnable {
        final Map<Integer, Allocation> locked = new TreeMap<>();

        @Nullable
        SeekableByteChannel channel;

        @Nullable
        NativeStream stream;

        @Nullable
        FIMULTIBITMAP pages;

        @Override
        @SuppressWarnings("try")
        public synchronized void run() {
            locked.values().forEach(Allocation::release);
            locked.clear();
            FreeImage_CloseMultiBitmap(pages);
            pages = null;
            try (SeekableByteChannel input = channel;
                    NativeStream bridge = stream) {
                channel = null;
                stream = null;
            } catch (IOException alreadyReported) {
                // The call that met a read error has thrown it.
            }
        }
    }

    private final Resources resources = new Resources();
    private final Cleaner.Cleanable ownership = NativeMemory.CLEANER.register(this, resources);
    private final String name;
    private final boolean readOnly;
    private final int loadFlags;
    private int fif;
    private @Nullable Path file;
    private int storedPages;
    private boolean changed;
    private boolean addedDeepPage;

    private PagesOwner(int fif, String name, boolean readOnly, int loadFlags) {
        this.fif = fif;
        this.name = name;
        this.readOnly = readOnly;
        this.loadFlags = loadFlags;
    }

    /** No pages yet. {@link #close(int)} writes them to {@code file}, if there is one. */
    public static PagesOwner create(int fif, @Nullable Path file) throws IOException {
        String name = Objects.toString(file, "the new pages");
        requirePages(fif, name);
        PagesOwner owner = new PagesOwner(fif, name, false, 0);
        owner.file = file;
        // With no name and a memory cache, FreeImage touches no file.
        owner.resources.pages = FreeImage_OpenMultiBitmap(fif, "", true, false, true);
        return owner;
    }

    /** A file, which {@link #close(int)} replaces if it was changed. FIF_UNKNOWN detects the format. */
    public static PagesOwner open(int fif, Path file, boolean readOnly, int flags) throws IOException {
        PagesOwner owner = open(fif, Source.of(file), readOnly, flags);
        owner.file = file;
        return owner;
    }

    /** A source, which is read until this is closed and never written. FIF_UNKNOWN detects the format. */
    public static PagesOwner open(int fif, Source source, boolean readOnly, int flags) throws IOException {
        PagesOwner owner = new PagesOwner(fif, source.name(), readOnly, flags);
        try {
            owner.read(source);
            return owner;
        } catch (IOException | RuntimeException | Error e) {
            owner.ownership.clean();
            throw e;
        }
    }

    private synchronized void read(Source source) throws IOException {
        SeekableByteChannel channel = source.open();
        resources.channel = channel;
        fif = fif == FIF_UNKNOWN ? Codecs.identify(channel) : fif;
        Hazards.checkLoad(fif, channel, name);
        Messages.install();
        NativeStream stream = new NativeStream(channel);
        resources.stream = stream;
        if (Codecs.validates(fif, stream)) {
            resources.pages = FreeImage_OpenMultiBitmapFromHandle(fif, stream.io(), stream.handle(), loadFlags);
        }
        stream.rethrow();
        storedPages = count();
        if (storedPages < 1) {
            throw new DamagedImageException(
                    name + ": has no " + Codecs.nameOf(fif) + " pages; it is damaged, or of another format");
        }
    }

    public synchronized int format() {
        return fif;
    }

    /** The raw handle, or null once closed. */
    public synchronized @Nullable FIMULTIBITMAP handle() {
        return resources.pages;
    }

    public synchronized int count() {
        return FreeImage_GetPageCount(resources.pages);
    }

    public synchronized void append(@Nullable FIBITMAP dib) throws IOException {
        requireEditable();
        add(count(), dib);
    }

    /** Inserts before an existing page. */
    public synchronized void insert(int page, @Nullable FIBITMAP dib) throws IOException {
        requireEditable();
        requirePage(page, count());
        add(page, dib);
    }

    public synchronized void delete(int page) throws IOException {
        requireEditable();
        requirePage(page, count());
        if (count() == 1) {
            throw new ImageException(name + ": the only page cannot be deleted");
        }
        FreeImage_DeletePage(resources.pages, page);
        changed = true;
    }

    /** FreeImage_MovePage, which takes the page at {@code target} and puts it before {@code source}. */
    public synchronized void move(int target, int source) throws IOException {
        requireEditable();
        if (!FreeImage_MovePage(resources.pages, target, source)) {
            throw new ImageException(
                    name + ": " + target + " and " + source + " are not two of its " + count() + " pages");
        }
        changed = true;
    }

    /** A page as it was when the file was opened. It stays this owner's, and {@link DibOwner#replace} shares it. */
    public synchronized FIBITMAP lock(int page) throws IOException {
        if (resources.locked.containsKey(page)) {
            throw new ImageException(name + ": page " + page + " is locked already; unlock it first");
        }
        FIBITMAP dib = loadPage(page);
        resources.locked.put(page, Allocation.holding(dib));
        return dib;
    }

    /** The number of the locked page that {@code dib} is, or -1. */
    public synchronized int pageOf(@Nullable FIBITMAP dib) {
        return resources.locked.entrySet().stream()
                .filter(entry -> entry.getValue().dib.equals(dib))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(-1);
    }

    /** Unlocks a page, whatever else happens. A replacement takes its place, unless the pages are read-only. */
    public synchronized void unlock(int page, @Nullable FIBITMAP replacement) throws IOException {
        Allocation held = resources.locked.remove(page);
        if (held == null) {
            throw new ImageException(name + ": that is not one of its locked pages");
        }
        try {
            if (replacement != null && !readOnly) {
                requirePage(page, count());
                add(page, replacement);
                FreeImage_DeletePage(resources.pages, page + 1);
            }
        } finally {
            held.release();
            Reference.reachabilityFence(this);
        }
    }

    /** In rising order. */
    public synchronized int[] lockedPages() {
        return resources.locked.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** FreeImage_SaveMultiBitmapToHandle. Nothing reaches the sink if it fails. */
    public synchronized void save(int format, Sink sink, int flags) throws IOException {
        rewind();
        requirePages(format, sink.name());
        if (count() == 0 || (loadFlags & FIF_LOAD_NOPIXELS) != 0) {
            throw new ImageException(
                    sink.name() + ": there are no pixels to save; add a page, or open without FIF_LOAD_NOPIXELS");
        }
        if (format == FIF_ICO && fif != FIF_ICO) {
            requireFitForIcon(sink.name());
        }
        sink.write(channel -> {
            try {
                Codecs.write(
                        format,
                        channel,
                        sink.name(),
                        stream -> FreeImage_SaveMultiBitmapToHandle(
                                format, resources.pages, stream.io(), stream.handle(), flags));
            } finally {
                rethrowReadError();
            }
        });
    }

    /** Writes a changed file back, and releases everything even if that fails. Closing again does nothing. */
    public synchronized void close(int flags) throws IOException {
        try {
            if (changed && file != null && resources.pages != null) {
                save(fif, Sink.of(file), flags);
            }
        } finally {
            ownership.clean();
        }
    }

    @Override
    public void close() throws IOException {
        close(0);
    }

    /** FreeImage's own lock is let go at once, so that it never frees a page that is in use. */
    private FIBITMAP loadPage(int page) throws IOException {
        rewind();
        requirePage(page, storedPages);
        FIBITMAP copy = null;
        try (Messages messages = new Messages()) {
            FIBITMAP dib = FreeImage_LockPage(resources.pages, page);
            copy = FreeImage_Clone(dib);
            FreeImage_UnlockPage(resources.pages, dib, false);
            rethrowReadError();
            if (copy == null) {
                throw new DamagedImageException(name + ": page " + page + " cannot be read" + messages.quoted()
                        + "; only whole TIFF, GIF and ICO files have pages");
            }
            return copy;
        } catch (IOException | RuntimeException | Error e) {
            FreeImage_Unload(copy);
            throw e;
        }
    }

    private void add(int page, @Nullable FIBITMAP dib) throws IOException {
        requirePages(fif, name);
        Hazards.checkSave(fif, dib, name);
        int before = count();
        FIBITMAP compact = Hazards.isView(dib) ? FreeImage_Clone(dib) : null;
        try (Messages messages = new Messages()) {
            if (page == before) {
                FreeImage_AppendPage(resources.pages, compact == null ? dib : compact);
            } else {
                FreeImage_InsertPage(resources.pages, page, compact == null ? dib : compact);
            }
            if (count() == before) {
                throw new ImageException(
                        name + ": " + Codecs.nameOf(fif) + " cannot hold the page" + messages.quoted());
            }
        } finally {
            FreeImage_Unload(compact);
        }
        changed = true;
        addedDeepPage |= !Hazards.claims(FIF_ICO, dib);
    }

    /** Of the three savers of pages, this one dies on a type that it does not know. */
    private void requireFitForIcon(String target) throws IOException {
        if (addedDeepPage) {
            throw new UnsupportedFormatException(target + ": ICO holds only standard bitmaps; convert the pages first");
        }
        for (int page = 0; page < storedPages; page++) {
            FIBITMAP dib = loadPage(page);
            try {
                Hazards.checkSave(FIF_ICO, dib, target);
            } finally {
                FreeImage_Unload(dib);
            }
        }
    }

    /** The caller may have moved the handle since the last call. */
    private void rewind() throws IOException {
        requireOpen();
        if (resources.channel != null) {
            Codecs.leaveAt(resources.channel, 0);
        }
    }

    private void rethrowReadError() throws IOException {
        if (resources.stream != null) {
            resources.stream.rethrow();
        }
    }

    private void requireOpen() throws ImageException {
        if (resources.pages == null) {
            throw new ImageException(name + ": is closed");
        }
    }

    private void requireEditable() throws ImageException {
        requireOpen();
        if (readOnly) {
            throw new ImageException(name + ": was opened read-only");
        }
        if (!resources.locked.isEmpty()) {
            throw new ImageException(name + ": cannot be edited while a page is locked; unlock it first");
        }
    }

    private void requirePage(int page, int count) throws ImageException {
        if (page < 0 || page >= count) {
            throw new ImageException(name + ": page " + page + " is not among its " + count + ", which count from 0");
        }
    }

    private static void requirePages(int fif, String name) throws ImageException {
        if (fif != FIF_TIFF && fif != FIF_GIF && fif != FIF_ICO) {
            throw new UnsupportedFormatException(
                    name + ": " + Codecs.nameOf(fif) + " has no pages; use TIFF, GIF or ICO");
        }
    }
}
