package dev.fimg.format.internal;

import static dev.fimg.capi.FreeImage.FIF_LOAD_NOPIXELS;
import static dev.fimg.capi.FreeImage.FIF_UNKNOWN;
import static dev.fimg.capi.FreeImage.FreeImage_GetHeight;
import static dev.fimg.capi.FreeImage.FreeImage_GetLine;
import static dev.fimg.capi.FreeImage.FreeImage_GetPitch;
import static dev.fimg.capi.FreeImage.FreeImage_GetWidth;
import static dev.fimg.capi.FreeImage.FreeImage_Unload;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.PageHeader;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Dibs;
import dev.fimg.internal.natives.LibrarySearch;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** One of FreeImage's plugins, with its flags and quirks. Each call starts at offset 0 of its channel. */
public final class FreeImagePlugin {
    private static final int UNRESOLVED = -2;

    private final String name;
    private final int loadFlags;
    private final Set<Quirk> quirks;
    private volatile int id = UNRESOLVED;

    public FreeImagePlugin(String name, int loadFlags, Quirk... quirks) {
        this.name = name;
        this.loadFlags = loadFlags;
        this.quirks = Set.of(quirks);
    }

    /** Our own build's plugins are known without loading it, which a process that only plans the work is spared. */
    public boolean isPresent() {
        return (LibrarySearch.prefersTheJar() && !name.equals("JPEG-XR")) || id() != FIF_UNKNOWN;
    }

    /** Its FREE_IMAGE_FORMAT in this build. */
    public int id() {
        if (id == UNRESOLVED) {
            id = Plugins.find(name);
        }
        return id;
    }

    boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    /** A plugin that cannot stop at the header decodes the pixels too. */
    public PageHeader header(SeekableByteChannel channel) throws IOException {
        return withHeader(
                channel, dib -> new PageHeader(FreeImage_GetWidth(dib), FreeImage_GetHeight(dib), Dibs.typeOf(dib)));
    }

    /** Lends a FIBITMAP that has the file's metadata and no pixels. */
    public <T> T withHeader(SeekableByteChannel channel, Bitmap.Borrower<T, IOException> borrower) throws IOException {
        FIBITMAP dib = decode(channel, FIF_LOAD_NOPIXELS, message -> {});
        try {
            return borrower.use(dib);
        } finally {
            FreeImage_Unload(dib);
        }
    }

    /** What FreeImage says on the way becomes warnings. */
    public Bitmap load(SeekableByteChannel channel, int flags, Codec.Context context) throws IOException {
        return load(channel, flags, context::warn);
    }

    public Bitmap load(SeekableByteChannel channel, int flags, Consumer<String> listener) throws IOException {
        FIBITMAP dib = decode(channel, flags, listener);
        try {
            return Bitmap.adopt(dib);
        } catch (IllegalArgumentException noPixels) {
            FreeImage_Unload(dib);
            throw new DamagedImageException("it holds no pixels");
        }
    }

    private FIBITMAP decode(SeekableByteChannel channel, int flags, Consumer<String> listener) throws IOException {
        try (Messages messages = new Messages()) {
            FIBITMAP dib = new PluginCalls(this, channel).load(loadFlags | flags);
            if (dib == null) {
                throw new DamagedImageException("it could not be decoded" + messages.quoted());
            }
            messages.lines().forEach(listener);
            return dib;
        }
    }

    /** The bitmap must be of a type that the plugin really takes: none checks, and some crash. */
    public void save(Bitmap bitmap, SeekableByteChannel channel, int flags, Codec.Context context) throws IOException {
        // Some savers take a view's pitch for the length of its rows.
        boolean copies =
                has(Quirk.FLIPS_ON_SAVE) || bitmap.lend(dib -> FreeImage_GetPitch(dib) - FreeImage_GetLine(dib) >= 4);
        try (Messages messages = new Messages();
                Bitmap copy = copies ? bitmap.copy() : null) {
            if (!Objects.requireNonNullElse(copy, bitmap)
                    .lend(dib -> new PluginCalls(this, channel).save(dib, flags))) {
                throw new ImageException("FreeImage refused it" + messages.quoted());
            }
            messages.lines().forEach(context::warn);
        }
    }
}
