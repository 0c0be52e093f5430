package dev.fimg.image;

import static dev.fimg.capi.FreeImage.FreeImage_Clone;
import static dev.fimg.capi.FreeImage.FreeImage_CreateView;
import static dev.fimg.capi.FreeImage.FreeImage_HasPixels;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.internal.Allocation;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.Handover;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Interleaved;
import dev.fimg.image.internal.PremultipliedRows;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.StoredSamples;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An image in native memory, which owns one FIBITMAP. The origin is top left.
 *
 * <p>Close it when you are done; one that is forgotten is freed after garbage collection. Any use after closing throws
 * {@link IllegalStateException}. Threads may read, transform and save one bitmap at once. Writing pixels at the same
 * time is safe for the process, but readers may see part of the change.
 */
public final class Bitmap implements AutoCloseable {
    /**
     * Code that uses a raw FIBITMAP for the length of one call.
     *
     * @param <T> its result
     * @param <X> what it throws
     */
    @FunctionalInterface
    @SuppressWarnings("exports")
    public interface Borrower<T extends @Nullable Object, X extends Exception> {
        /** Uses {@code dib}, and neither unloads nor keeps it. */
        T use(FIBITMAP dib) throws X;
    }

    static {
        Handover.install(bitmap -> bitmap.guard.surrender(), Bitmap::new);
    }

    private final Raster raster;
    private final Guard guard;

    private Bitmap(FIBITMAP dib, PixelType type, @Nullable Allocation viewed) {
        raster = new Raster(dib, type);
        guard = new Guard(new Allocation(dib, viewed == null ? raster.size() : 0, viewed));
    }

    private Bitmap(Allocation allocation) {
        raster = new Raster(allocation.dib, Dibs.typeOf(allocation.dib));
        guard = new Guard(allocation);
    }

    /**
     * A bitmap whose samples are all zero. An indexed one starts with a palette of greys.
     *
     * @throws OutOfMemoryError if there is not enough native memory
     */
    public static Bitmap allocate(int width, int height, PixelType type) {
        return new Bitmap(Dibs.allocate(width, height, type), type, null);
    }

    /**
     * Takes ownership of a FIBITMAP from the C API; do not unload it or adopt it again.
     *
     * @throws IllegalArgumentException if it has no pixels, in which case it stays yours
     */
    public static Bitmap adopt(FIBITMAP dib) {
        if (!FreeImage_HasPixels(dib)) {
            throw new IllegalArgumentException("the FIBITMAP is null, or was loaded with FIF_LOAD_NOPIXELS");
        }
        return new Bitmap(dib, Dibs.typeOf(dib), null);
    }

    /** Lends the FIBITMAP to C API code. It stays alive until {@code borrower} returns, even if this is closed. */
    @SuppressWarnings("exports")
    public <T extends @Nullable Object, X extends Exception> T lend(Borrower<T, X> borrower) throws X {
        return guard.read(borrower);
    }

    /** The width in pixels. */
    public int width() {
        guard.requireOpen();
        return raster.width();
    }

    /** The height in pixels. */
    public int height() {
        guard.requireOpen();
        return raster.height();
    }

    /** How pixels are stored. It never changes; {@code Convert.to} makes a bitmap of another type. */
    public PixelType type() {
        guard.requireOpen();
        return raster.type();
    }

    /** A pixel of any type as 8-bit {@code 0xAARRGGBB}. Floating-point samples get the sRGB curve. */
    public int argb(int x, int y) {
        int[] pixel = new int[1];
        access(x, y, pixels -> new ArgbRows(pixels).read(x, y, pixel));
        return pixel[0];
    }

    /** Stores the nearest colour that this bitmap can hold. A type without alpha ignores the colour's. */
    public void setArgb(int x, int y, int argb) {
        access(x, y, pixels -> new ArgbRows(pixels).write(x, y, new int[] {argb}));
    }

    /** One sample as it is stored, or a palette index. Channels count R, G, B, A, whatever their order in memory. */
    public double sample(int x, int y, int channel) {
        double[] sample = new double[1];
        access(x, y, pixels -> sample[0] = pixels.sample(x, y, channel));
        return sample[0];
    }

    /** Stores one sample. Integer types round it and clamp it to their range. */
    public void setSample(int x, int y, int channel, double value) {
        access(x, y, pixels -> pixels.setSample(x, y, channel, value));
    }

    /** Copies {@code count} rows from {@code top} down into {@code samples}, unpadded, as 8-bit samples. */
    public void readRows(int top, int count, ChannelOrder order, byte[] samples) {
        access(0, top, pixels -> new Interleaved(pixels, top, count, order, samples.length).read(samples));
    }

    /** Copies rows out as unsigned 16-bit samples. */
    public void readRows(int top, int count, ChannelOrder order, short[] samples) {
        access(0, top, pixels -> new Interleaved(pixels, top, count, order, samples.length).read(samples));
    }

    /** Copies rows out as linear light, with white at 1. */
    public void readRows(int top, int count, ChannelOrder order, float[] samples) {
        access(0, top, pixels -> new Interleaved(pixels, top, count, order, samples.length).read(samples));
    }

    /** Replaces {@code count} rows from {@code top} down with unpadded 8-bit samples. */
    public void writeRows(int top, int count, ChannelOrder order, byte[] samples) {
        access(0, top, pixels -> new Interleaved(pixels, top, count, order, samples.length).write(samples));
    }

    /** Replaces rows with unsigned 16-bit samples. */
    public void writeRows(int top, int count, ChannelOrder order, short[] samples) {
        access(0, top, pixels -> new Interleaved(pixels, top, count, order, samples.length).write(samples));
    }

    /** Replaces rows with linear light, with white at 1. */
    public void writeRows(int top, int count, ChannelOrder order, float[] samples) {
        access(0, top, pixels -> new Interleaved(pixels, top, count, order, samples.length).write(samples));
    }

    /** Copies rows out as {@link #argb} gives them, one entry a pixel. */
    public void readRows(int top, int count, int[] argb) {
        access(0, top, pixels -> Interleaved.read(pixels, top, count, argb));
    }

    /** Replaces rows as {@link #setArgb} does, one entry a pixel. */
    public void writeRows(int top, int count, int[] argb) {
        access(0, top, pixels -> Interleaved.write(pixels, top, count, argb));
    }

    /** Copies rows out as packed ARGB whose colours are multiplied by their alpha, as graphics toolkits keep them. */
    public void readPremultipliedRows(int top, int count, int[] argb) {
        access(0, top, pixels -> PremultipliedRows.read(pixels, top, count, argb));
    }

    /** Replaces rows with premultiplied ARGB. The bitmap gets each colour divided by its alpha. */
    public void writePremultipliedRows(int top, int count, int[] argb) {
        access(0, top, pixels -> PremultipliedRows.write(pixels, top, count, argb));
    }

    /** Copies rows out as {@link #sample} gives them: unscaled, one entry for each channel of each pixel. */
    public void readSamples(int top, int count, double[] samples) {
        access(0, top, pixels -> new StoredSamples(pixels, top, count, samples.length).read(samples));
    }

    /** Replaces rows as {@link #setSample} does. */
    public void writeSamples(int top, int count, double[] samples) {
        access(0, top, pixels -> new StoredSamples(pixels, top, count, samples.length).write(samples));
    }

    /**
     * The pixels themselves, as FreeImage stores them: the bottom row first, rows {@link #pitch()} bytes apart, and
     * 8-bit colour as B, G, R, A in the usual builds. The memory lives until the buffer is collected, even if this
     * bitmap is closed first.
     *
     * @throws UnsupportedOperationException if the pixels exceed 2 GiB; take the buffers of views instead
     */
    public ByteBuffer buffer() {
        return lend(dib -> {
            ByteBuffer buffer = raster.newBuffer();
            guard.holdFor(buffer);
            return buffer;
        });
    }

    /** The bytes from one row of {@link #buffer()} to the next. */
    public int pitch() {
        guard.requireOpen();
        return raster.pitch();
    }

    /** The colours of an indexed bitmap. */
    public Optional<Palette> palette() {
        return lend(dib -> raster.type().isIndexed() ? Optional.of(Dibs.palette(dib)) : Optional.empty());
    }

    /** Replaces the colours of an indexed bitmap. Indices beyond a short palette become black. */
    public void setPalette(Palette palette) {
        PixelType type = type();
        if (!type.isIndexed() || palette.size() > 1 << type.bitsPerPixel()) {
            throw new IllegalArgumentException(type + " cannot hold a palette of " + palette.size() + " colours");
        }
        guard.edit(dib -> Dibs.setPalette(dib, palette));
    }

    /** The bitmap's colour profile, resolution, EXIF and the like. Changes to it change this bitmap. */
    public Metadata metadata() {
        guard.requireOpen();
        return new Metadata(guard);
    }

    /**
     * A rectangle that shares this bitmap's pixels and keeps them alive. It is closed on its own, and has its own copy
     * of the palette and metadata. At 1 and 4 bits a pixel, {@code left} must fall on a byte.
     */
    public Bitmap view(int left, int top, int width, int height) {
        return lend(dib -> {
            raster.requireInside(left, top, width, height);
            if ((long) left * raster.type().bitsPerPixel() % 8 != 0) {
                throw new IllegalArgumentException("a view of " + raster.type() + " cannot start inside a byte, at x = "
                        + left + "; use Geometry.crop");
            }
            Allocation pixels = guard.hold();
            FIBITMAP view = FreeImage_CreateView(dib, left, top, left + width, top + height);
            if (view == null) {
                pixels.release();
                throw Dibs.outOfMemory(width, height, raster.type());
            }
            Inheritance.passOn(dib, view);
            return new Bitmap(view, raster.type(), pixels);
        });
    }

    /** A deep copy, which the caller closes. */
    public Bitmap copy() {
        return lend(dib -> {
            FIBITMAP clone = FreeImage_Clone(dib);
            if (clone == null) {
                throw Dibs.outOfMemory(raster.width(), raster.height(), raster.type());
            }
            return new Bitmap(clone, raster.type(), null);
        });
    }

    /** Runs the ops in order and returns a new bitmap, which the caller closes. This one is left as it is. */
    public Bitmap apply(Op... ops) {
        Bitmap current = this;
        for (Op op : ops) {
            Bitmap input = current;
            boolean passedOn = false;
            try {
                current = Objects.requireNonNull(op.applyTo(input), "an op returned null");
                passedOn = current == input;
            } finally {
                if (input != this && !passedOn) {
                    input.close();
                }
            }
        }
        return current == this ? copy() : current;
    }

    /** Whether {@link #close()} has been called. */
    public boolean isClosed() {
        return guard.isClosed();
    }

    /** Frees the memory, as soon as no call, view or buffer uses it. Closing again does nothing. */
    @Override
    public void close() {
        guard.close();
    }

    @Override
    public String toString() {
        return "Bitmap[" + raster.width() + "x" + raster.height() + " " + raster.type()
                + (isClosed() ? ", closed]" : "]");
    }

    private void access(int x, int y, Consumer<Raster> action) {
        Allocation held = guard.hold();
        try {
            raster.requireInside(x, y, 1, 1);
            action.accept(raster);
        } finally {
            held.release();
        }
    }
}
