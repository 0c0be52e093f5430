package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;
import static dev.fimg.capi.FreeImage.FreeImage_GetFIFExtensionList;
import static dev.fimg.dotnet.FreeImageFlags.FICD_AUTO;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.faithful.internal.Codecs;
import dev.fimg.faithful.internal.PagesOwner;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The half of {@link FreeImageEx} that loads and saves; use it through that class.
 *
 * <p>A bad image or format gives null or false, and a message to {@link FreeImageEngine}'s listeners. A file's or
 * stream's own exception is thrown. Streams stay open, and are read from where they stand. An {@code int[] format} is
 * .NET's {@code ref}: its one element goes in as a format or FIF_UNKNOWN, and comes out as the format that was read.
 */
@SuppressWarnings("exports")
public abstract sealed class FreeImageFiles permits FreeImageEx {
    FreeImageFiles() {}

    /** Loads a file of any format. The caller unloads the result. */
    public static @Nullable FIBITMAP loadEx(String filename) throws IOException {
        return loadEx(filename, 0);
    }

    /** Loads a file with flags. */
    public static @Nullable FIBITMAP loadEx(String filename, int flags) throws IOException {
        return loadEx(filename, flags, unknown());
    }

    /** Loads a file, and tells its format. */
    public static @Nullable FIBITMAP loadEx(String filename, int[] format) throws IOException {
        return loadEx(filename, 0, format);
    }

    /** Loads a file with flags, and tells its format. */
    public static @Nullable FIBITMAP loadEx(String filename, int flags, int[] format) throws IOException {
        return load(Transfers.file(filename), flags, format);
    }

    /** Loads a stream of any format. The caller unloads the result. */
    public static @Nullable FIBITMAP loadFromStream(InputStream stream) throws IOException {
        return loadFromStream(stream, 0);
    }

    /** Loads a stream with flags. */
    public static @Nullable FIBITMAP loadFromStream(InputStream stream, int flags) throws IOException {
        return loadFromStream(stream, flags, unknown());
    }

    /** Loads a stream, and tells its format. */
    public static @Nullable FIBITMAP loadFromStream(InputStream stream, int[] format) throws IOException {
        return loadFromStream(stream, 0, format);
    }

    /** Loads a stream with flags, and tells its format. */
    public static @Nullable FIBITMAP loadFromStream(InputStream stream, int flags, int[] format) throws IOException {
        return load(Source.of(stream), flags, format);
    }

    /**
     * A stream's format, or FIF_UNKNOWN. A stream that supports mark is put back where it stood, and loses its mark.
     */
    public static int getFileTypeFromStream(InputStream stream) throws IOException {
        stream.mark(Integer.MAX_VALUE);
        int format = CallbackFailures.surfacing(() -> Codecs.identify(Source.of(stream)));
        if (stream.markSupported()) {
            stream.reset();
            stream.mark(0);
        }
        return format;
    }

    /** Saves in the format of the name's extension, at the nearest depth that it takes. */
    public static boolean saveEx(FIBITMAP dib, String filename) throws IOException {
        return saveEx(dib, filename, FIF_UNKNOWN);
    }

    /** Saves by the name's extension, and may then unload {@code dib}. */
    public static boolean saveEx(FIBITMAP dib, String filename, boolean unloadSource) throws IOException {
        return saveEx(dib, filename, FIF_UNKNOWN, 0, FICD_AUTO, unloadSource);
    }

    /** Saves in this format. An extension that does not fit it is replaced. */
    public static boolean saveEx(FIBITMAP dib, String filename, int format) throws IOException {
        return saveEx(dib, filename, format, 0);
    }

    /** Saves in this format, with flags. */
    public static boolean saveEx(FIBITMAP dib, String filename, int format, int flags) throws IOException {
        return saveEx(dib, filename, format, flags, FICD_AUTO, false);
    }

    /** Saves at a FICD_ depth, and unloads {@code dib} if that succeeds and {@code unloadSource} says so. */
    public static boolean saveEx(
            FIBITMAP dib, String filename, int format, int flags, int colorDepth, boolean unloadSource)
            throws IOException {
        Transfers.Target target = Transfers.Target.of(filename, format);
        return save(dib, target.sink(), target.format(), flags, colorDepth, unloadSource);
    }

    /** Saves to a stream, at the nearest depth that the format takes. */
    public static boolean saveToStream(FIBITMAP dib, OutputStream stream, int format) throws IOException {
        return saveToStream(dib, stream, format, 0);
    }

    /** Saves to a stream, and may then unload {@code dib}. */
    public static boolean saveToStream(FIBITMAP dib, OutputStream stream, int format, boolean unloadSource)
            throws IOException {
        return saveToStream(dib, stream, format, 0, unloadSource);
    }

    /** Saves to a stream with flags. */
    public static boolean saveToStream(FIBITMAP dib, OutputStream stream, int format, int flags) throws IOException {
        return saveToStream(dib, stream, format, flags, false);
    }

    /** Saves to a stream with flags, and may then unload {@code dib}. */
    public static boolean saveToStream(FIBITMAP dib, OutputStream stream, int format, int flags, boolean unloadSource)
            throws IOException {
        return saveToStream(dib, stream, format, flags, FICD_AUTO, unloadSource);
    }

    /** Saves to a stream at a FICD_ depth. */
    public static boolean saveToStream(FIBITMAP dib, OutputStream stream, int format, int flags, int colorDepth)
            throws IOException {
        return saveToStream(dib, stream, format, flags, colorDepth, false);
    }

    /** Saves at a FICD_ depth, and unloads {@code dib} if that succeeds and {@code unloadSource} says so. */
    public static boolean saveToStream(
            FIBITMAP dib, OutputStream stream, int format, int flags, int colorDepth, boolean unloadSource)
            throws IOException {
        return save(dib, Sink.of(stream), format, flags, colorDepth, unloadSource);
    }

    /** Whether this extension, without its dot and in any case, is one of the format's. */
    public static boolean isExtensionValidForFIF(int fif, String extension) {
        return new FreeImagePlugin(fif).validExtension(extension);
    }

    /** Whether the name ends in one of the format's extensions. */
    public static boolean isFilenameValidForFIF(int fif, String filename) {
        return new FreeImagePlugin(fif).validFilename(filename);
    }

    /** The format's usual extension, or null for an unknown format. */
    public static @Nullable String getPrimaryExtensionFromFIF(int fif) {
        String list = FreeImage_GetFIFExtensionList(fif);
        return list == null ? null : list.replaceFirst(",.*", "");
    }

    /** Opens a file's pages for reading and editing. */
    public static @Nullable FreeImageMultiBitmap openMultiBitmapEx(String filename) throws IOException {
        return openMultiBitmapEx(filename, true);
    }

    /** The same. The cache is in memory, whatever is asked for. */
    public static @Nullable FreeImageMultiBitmap openMultiBitmapEx(String filename, boolean keepCacheInMemory)
            throws IOException {
        return openMultiBitmapEx(filename, false, keepCacheInMemory);
    }

    /** Opens a file's pages. */
    public static @Nullable FreeImageMultiBitmap openMultiBitmapEx(
            String filename, boolean readOnly, boolean keepCacheInMemory) throws IOException {
        return openMultiBitmapEx(filename, false, readOnly, keepCacheInMemory);
    }

    /** Opens a file's pages, or starts a file in the format of its extension. */
    public static @Nullable FreeImageMultiBitmap openMultiBitmapEx(
            String filename, boolean createNew, boolean readOnly, boolean keepCacheInMemory) throws IOException {
        return openMultiBitmapEx(filename, unknown(), createNew, readOnly, keepCacheInMemory);
    }

    /** Opens or starts a file, and tells its format. */
    public static @Nullable FreeImageMultiBitmap openMultiBitmapEx(
            String filename, int[] format, boolean createNew, boolean readOnly, boolean keepCacheInMemory)
            throws IOException {
        return openMultiBitmapEx(filename, format, 0, createNew, readOnly, keepCacheInMemory);
    }

    /** Opens or starts a file, with flags for loading its pages. */
    public static @Nullable FreeImageMultiBitmap openMultiBitmapEx(
            String filename, int[] format, int flags, boolean createNew, boolean readOnly, boolean keepCacheInMemory)
            throws IOException {
        Path file = Codecs.path(filename);
        return open(
                format,
                () -> createNew
                        ? PagesOwner.create(format[0] == FIF_UNKNOWN ? Codecs.formatOfName(filename) : format[0], file)
                        : PagesOwner.open(format[0], file, readOnly, flags));
    }

    /** Opens a stream's pages. Edits last until they are closed, or saved to another stream. */
    public static @Nullable FreeImageMultiBitmap openMultiBitmapFromStream(InputStream stream) throws IOException {
        return openMultiBitmapFromStream(stream, unknown(), 0);
    }

    /** Opens a stream's pages with flags, and tells their format. */
    public static @Nullable FreeImageMultiBitmap openMultiBitmapFromStream(InputStream stream, int[] format, int flags)
            throws IOException {
        return open(format, () -> PagesOwner.open(format[0], Source.of(stream), false, flags));
    }

    /** Opens a stream's pages in this format. They own their memory. */
    public static @Nullable FreeImageMultiBitmap loadMultiBitmapFromStream(InputStream stream, int format, int flags)
            throws IOException {
        return openMultiBitmapFromStream(stream, new int[] {format}, flags);
    }

    /** Writes a changed file back with these flags, and frees the pages. */
    public static boolean closeMultiBitmap(@Nullable FreeImageMultiBitmap bitmap, int flags) throws IOException {
        return bitmap != null
                && Transfers.succeeds(FIF_UNKNOWN, () -> {
                    bitmap.close(flags);
                    return true;
                });
    }

    /** {@link #closeMultiBitmap} with the default flags. */
    public static boolean closeMultiBitmapEx(@Nullable FreeImageMultiBitmap bitmap) throws IOException {
        return closeMultiBitmap(bitmap, 0);
    }

    /** The same as {@link #closeMultiBitmap}. */
    public static boolean closeMultiBitmapEx(@Nullable FreeImageMultiBitmap bitmap, int flags) throws IOException {
        return closeMultiBitmap(bitmap, flags);
    }

    /** The number of locked pages. */
    public static int getLockedPageCount(FreeImageMultiBitmap bitmap) {
        return bitmap.lockedPages().length;
    }

    /** The locked pages, in rising order. */
    public static int[] getLockedPages(FreeImageMultiBitmap bitmap) {
        return bitmap.lockedPages();
    }

    private static int[] unknown() {
        return new int[] {FIF_UNKNOWN};
    }

    private static @Nullable FIBITMAP load(Source source, int flags, int[] format) throws IOException {
        return Transfers.orNull(format[0], () -> {
            Codecs.Loaded loaded = Transfers.load(format[0], source, flags);
            format[0] = loaded.fif();
            return loaded.dib();
        });
    }

    private static boolean save(FIBITMAP dib, Sink sink, int format, int flags, int colorDepth, boolean unloadSource)
            throws IOException {
        return Transfers.succeeds(format, () -> {
            Transfers.save(dib, sink, format, flags, colorDepth);
            FreeImageEx.unloadEx(unloadSource ? dib : null);
            return true;
        });
    }

    private static @Nullable FreeImageMultiBitmap open(int[] format, CallbackFailures.Call<PagesOwner> opener)
            throws IOException {
        return Transfers.orNull(format[0], () -> {
            PagesOwner pages = opener.run();
            format[0] = pages.format();
            return new FreeImageMultiBitmap(pages);
        });
    }
}
