package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;
import static dev.fimg.dotnet.FreeImageFlags.*;

import com.sun.jna.Pointer;
import dev.fimg.capi.FIBITMAP;
import dev.fimg.faithful.internal.Codecs;
import dev.fimg.faithful.internal.Guarded;
import dev.fimg.faithful.internal.Hazards;
import dev.fimg.faithful.internal.PagesOwner;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.Dibs;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * FreeImage.NET's managed bitmap. Close it when you are done; one that is forgotten is freed after garbage collection.
 * Any use after closing throws {@link IllegalStateException}. Calls on one bitmap run one at a time.
 *
 * <p>An edit returns false, and a copy null, if FreeImage cannot do it. The caller closes each copy. Streams stay open.
 */
@SuppressWarnings("exports")
public final class FreeImageBitmap extends BitmapEditing implements AutoCloseable, Iterable<Scanline<?>> {
    private Frames frames = Frames.NONE;
    private int frameIndex;
    private Transfers.@Nullable Target file;
    private int saveFlags;
    private @Nullable Object tag;

    /** Takes ownership of a FIBITMAP from the C API; do not unload it. */
    public FreeImageBitmap(FIBITMAP dib) {
        if (!owner.replace(new FIBITMAP(dib.getPointer()))) {
            throw new IllegalArgumentException("the FIBITMAP is null");
        }
    }

    /** A deep copy of the present frame. */
    public FreeImageBitmap(FreeImageBitmap original) {
        this(original.<FIBITMAP>use(dib -> created(FreeImage_Clone(dib))));
        frames = new Frames(null, original.getImageFormat(), 0, 1);
    }

    /** A bicubic copy of this size. */
    public FreeImageBitmap(FreeImageBitmap original, int width, int height) {
        this(original.<FIBITMAP>use(dib -> created(Guarded.rescale(dib, width, height, FILTER_BICUBIC))));
        frames = new Frames(null, original.getImageFormat(), 0, 1);
    }

    /** Loads a file of any format. */
    public FreeImageBitmap(String filename) throws IOException {
        this(filename, FIF_UNKNOWN);
    }

    /** Loads a file in this format. */
    public FreeImageBitmap(String filename, int format) throws IOException {
        this(filename, format, 0);
    }

    /** Loads a file in this format, or any for FIF_UNKNOWN, with flags. */
    public FreeImageBitmap(String filename, int format, int flags) throws IOException {
        frames = Frames.load(owner, Transfers.file(filename), true, format, flags);
        file = new Transfers.Target(filename, frames.format());
    }

    /** Loads a stream of any format. */
    public FreeImageBitmap(InputStream stream) throws IOException {
        this(stream, FIF_UNKNOWN);
    }

    /** Loads a stream in this format. */
    public FreeImageBitmap(InputStream stream, int format) throws IOException {
        this(stream, format, 0);
    }

    /** Loads a stream in this format, or any for FIF_UNKNOWN, with flags. The stream is not needed afterwards. */
    public FreeImageBitmap(InputStream stream, int format, int flags) throws IOException {
        frames = Frames.load(owner, Source.of(stream), false, format, flags);
    }

    /** A black 24-bit bitmap. */
    public FreeImageBitmap(int width, int height) {
        this(width, height, PixelType.RGB8);
    }

    /** A bitmap of zeros, with a PixelType in place of System.Drawing's PixelFormat. */
    public FreeImageBitmap(int width, int height, PixelType type) {
        this(Dibs.allocate(width, height, type));
    }

    /** A bitmap of zeros, of a FIT_ type other than FIT_BITMAP. */
    public FreeImageBitmap(int width, int height, int type) {
        this(created(type == FIT_BITMAP ? null : FreeImageEx.allocateT(type, width, height, 0)));
    }

    /** A copy of raw rows: the top one first if {@code stride} is positive, the bottom one first if it is negative. */
    public FreeImageBitmap(int width, int height, int stride, int bpp, int type, byte[] bits) {
        this(fromRows(
                type,
                bpp,
                masks -> FreeImageEx.convertFromRawBits(
                        bits, type, width, height, Math.abs(stride), bpp, masks[0], masks[1], masks[2], stride > 0)));
    }

    /** A copy of raw rows in native memory, ordered by the sign of {@code stride} likewise. */
    public FreeImageBitmap(int width, int height, int stride, int bpp, int type, Pointer bits) {
        this(fromRows(
                type,
                bpp,
                masks -> FreeImageEx.convertFromRawBits(
                        bits, type, width, height, Math.abs(stride), bpp, masks[0], masks[1], masks[2], stride > 0)));
    }

    private FreeImageBitmap() {}

    /** Loads a file of any format. */
    public static FreeImageBitmap fromFile(String filename) throws IOException {
        return new FreeImageBitmap(filename);
    }

    /** Loads a stream of any format. */
    public static FreeImageBitmap fromStream(InputStream stream) throws IOException {
        return new FreeImageBitmap(stream);
    }

    /** Takes over a Bitmap's memory without a copy, and closes the Bitmap. Only a narrow view is copied. */
    public static FreeImageBitmap from(Bitmap bitmap) {
        FreeImageBitmap taken = new FreeImageBitmap();
        taken.owner.take(bitmap);
        // Some of FreeImage's functions move whole pitches, which would reach outside a view.
        taken.owner.transform(dib -> Hazards.isView(dib) ? created(FreeImage_Clone(dib)) : null);
        return taken;
    }

    /**
     * Hands the memory to a new Bitmap without a copy, and closes this. Use {@code clone().toBitmap()} to keep both.
     */
    public Bitmap toBitmap() {
        return use(dib -> owner.toBitmap());
    }

    /** Lends the FIBITMAP to C API code, which neither unloads nor keeps it. */
    public <T extends @Nullable Object, X extends Exception> T lend(Bitmap.Borrower<T, X> borrower) throws X {
        return owner.<T, X>use(dib -> borrower.use(open(dib)));
    }

    /** The format that it was loaded from, or FIF_UNKNOWN. */
    public int getImageFormat() {
        return use(dib -> frames.format());
    }

    /** The number of frames that its source had. */
    public int getFrameCount() {
        return use(dib -> frames.count());
    }

    /** Replaces the pixels by another frame of the source. A file is read again. */
    public void selectActiveFrame(int index) throws IOException {
        lend(dib -> {
            if (Objects.checkIndex(index, frames.count()) != frameIndex) {
                frames.select(owner, index);
                frameIndex = index;
            }
            return index;
        });
    }

    /** Saves in the format of the name's extension, at the nearest depth that it takes. */
    public void save(String filename) throws IOException {
        save(filename, FIF_UNKNOWN);
    }

    /** Saves in this format. An extension that does not fit it is replaced. */
    public void save(String filename, int format) throws IOException {
        save(filename, format, 0);
    }

    /** Saves in this format, with flags. */
    public void save(String filename, int format, int flags) throws IOException {
        Transfers.Target target = Transfers.Target.of(filename, format);
        save(target.sink(), target.format(), flags, target);
    }

    /** Saves to a stream. */
    public void save(OutputStream stream, int format) throws IOException {
        save(stream, format, 0);
    }

    /** Saves to a stream, with flags. */
    public void save(OutputStream stream, int format, int flags) throws IOException {
        save(Sink.of(stream), format, flags, null);
    }

    private void save(Sink sink, int format, int flags, Transfers.@Nullable Target target) throws IOException {
        lend(dib -> {
            Transfers.save(dib, sink, format, flags, FICD_AUTO);
            file = target;
            saveFlags = flags;
            return dib;
        });
    }

    /** Appends this to the file that it was last saved to or loaded from. */
    public void saveAdd() throws IOException {
        saveAdd(this);
    }

    /** Inserts this into that file. */
    public void saveAdd(int position) throws IOException {
        saveAdd(this, position);
    }

    /** Appends another bitmap to that file. */
    public void saveAdd(FreeImageBitmap bitmap) throws IOException {
        saveAdd(lastFile(), bitmap, FIF_UNKNOWN, frames.flags(), saveFlags);
    }

    /** Inserts another bitmap into that file. */
    public void saveAdd(FreeImageBitmap bitmap, int position) throws IOException {
        saveAdd(lastFile(), bitmap, position, FIF_UNKNOWN, frames.flags(), saveFlags);
    }

    /** Appends this to a TIFF, GIF or ICO file. */
    public void saveAdd(String filename) throws IOException {
        saveAdd(filename, FIF_UNKNOWN, 0, 0);
    }

    /** Inserts this into a file. */
    public void saveAdd(String filename, int position) throws IOException {
        saveAdd(filename, position, FIF_UNKNOWN, 0, 0);
    }

    /** Appends this to a file, whose pages are read and written with these flags. */
    public void saveAdd(String filename, int format, int loadFlags, int saveFlags) throws IOException {
        saveAdd(filename, this, format, loadFlags, saveFlags);
    }

    /** Inserts this into a file, whose pages are read and written with these flags. */
    public void saveAdd(String filename, int position, int format, int loadFlags, int saveFlags) throws IOException {
        saveAdd(filename, this, position, format, loadFlags, saveFlags);
    }

    /** Appends a bitmap to a file. */
    public static void saveAdd(String filename, FreeImageBitmap bitmap, int format, int loadFlags, int saveFlags)
            throws IOException {
        bitmap.addTo(filename, count -> count, format, loadFlags, saveFlags);
    }

    /** Inserts a bitmap into a file, before a page or after the last. */
    public static void saveAdd(
            String filename, FreeImageBitmap bitmap, int position, int format, int loadFlags, int saveFlags)
            throws IOException {
        bitmap.addTo(filename, count -> Objects.checkIndex(position, count + 1), format, loadFlags, saveFlags);
    }

    /** Turns or flips a JPEG file by a FIJPEG_OP_ without loss. */
    public static boolean jpegTransform(String source, String destination, int operation, boolean perfect) {
        return FreeImage_JPEGTransform(source, destination, operation, perfect);
    }

    /** Crops a JPEG file without loss. */
    public static boolean jpegCrop(String source, String destination, int left, int top, int right, int bottom) {
        return FreeImage_JPEGCrop(source, destination, left, top, right, bottom);
    }

    /** An X11 colour as opaque {@code 0xAARRGGBB}, or null. */
    public static @Nullable Integer lookupX11Color(String name) {
        byte[][] rgb = new byte[3][1];
        return FreeImage_LookupX11Color(name, rgb[0], rgb[1], rgb[2])
                ? Argb.of(0xFF, rgb[0][0], rgb[1][0], rgb[2][0])
                : null;
    }

    /** An SVG colour as opaque {@code 0xAARRGGBB}, or null. */
    public static @Nullable Integer lookupSVGColor(String name) {
        byte[][] rgb = new byte[3][1];
        return FreeImage_LookupSVGColor(name, rgb[0], rgb[1], rgb[2])
                ? Argb.of(0xFF, rgb[0][0], rgb[1][0], rgb[2][0])
                : null;
    }

    /** Fills a table of 256 entries for {@code adjustCurve}, and returns the number of adjustments in it. */
    public static int getAdjustColorsLookupTable(
            byte[] lookUpTable, double brightness, double contrast, double gamma, boolean invert) {
        return FreeImage_GetAdjustColorsLookupTable(table(lookUpTable), brightness, contrast, gamma, invert);
    }

    /** The caller's own note on this bitmap. */
    public @Nullable Object getTag() {
        return tag;
    }

    /** Replaces the note. */
    public void setTag(@Nullable Object tag) {
        this.tag = tag;
    }

    /** .NET's {@code ==}: whether header, palette, pixels and tags are all equal. */
    public boolean contentEquals(FreeImageBitmap other) {
        return with(other, (dib, others) -> FreeImageEx.compare(dib, others, COMPARE_COMPLETE));
    }

    /** A deep copy of the present frame, with the same note and file. */
    @Override
    public FreeImageBitmap clone() {
        FreeImageBitmap copy = new FreeImageBitmap(this);
        copy.file = file;
        copy.saveFlags = saveFlags;
        copy.tag = tag;
        return copy;
    }

    @Override
    public Iterator<Scanline<?>> iterator() {
        return getScanlines().iterator();
    }

    /** Whether it has been closed, or has become a Bitmap. */
    public boolean isDisposed() {
        return owner.isEmpty();
    }

    /** Frees the memory. Closing again does nothing. */
    @Override
    public void close() {
        owner.clear();
        frames = Frames.NONE;
    }

    private String lastFile() {
        if (file == null) {
            throw new IllegalStateException("there is no file to add to; call save(filename) first");
        }
        return file.filename();
    }

    private void addTo(String filename, IntUnaryOperator positionAmong, int format, int loadFlags, int flags)
            throws IOException {
        try (PagesOwner pages = PagesOwner.open(format, Codecs.path(filename), false, loadFlags)) {
            int position = positionAmong.applyAsInt(pages.count());
            lend(dib -> {
                if (position == pages.count()) {
                    pages.append(dib);
                } else {
                    pages.insert(position, dib);
                }
                return dib;
            });
            pages.close(flags);
        }
    }

    private static FIBITMAP fromRows(int type, int bpp, Function<int[], @Nullable FIBITMAP> copy) {
        int[] masks = FreeImageEx.getTypeParameters(type, bpp);
        return created(masks == null ? null : copy.apply(masks));
    }

    private static FIBITMAP created(@Nullable FIBITMAP dib) {
        if (dib == null) {
            throw new IllegalArgumentException(
                    "FreeImage cannot make that bitmap; check its size, type and depth, and the free memory");
        }
        return dib;
    }
}
