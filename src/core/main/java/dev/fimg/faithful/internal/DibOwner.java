package dev.fimg.faithful.internal;

import static dev.fimg.capi.FreeImage.FreeImage_CreateView;
import static dev.fimg.capi.FreeImage.FreeImage_HasPixels;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Allocation;
import dev.fimg.image.internal.Handover;
import dev.fimg.image.internal.NativeMemory;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Owns one replaceable FIBITMAP, which may be header-only, or none. Calls on one owner run one at a time, and each
 * holds its bitmap, so nothing that another thread or a callback does can free it midway.
 */
public final class DibOwner {
    /** Code that uses the bitmap, null if there is none, and neither unloads nor keeps it. */
    @FunctionalInterface
    public interface User<T extends @Nullable Object, X extends Exception> {
        T use(@Nullable FIBITMAP dib) throws X;
    }

    /** The same with a result that may be null. */
    @FunctionalInterface
    public interface Finder<T> {
        @Nullable
        T find(@Nullable FIBITMAP dib);
    }

    /** The same for two bitmaps. */
    @FunctionalInterface
    public interface PairUser<T extends @Nullable Object, X extends Exception> {
        T use(@Nullable FIBITMAP own, @Nullable FIBITMAP other) throws X;
    }

    private static final AtomicLong LAST_RANK = new AtomicLong();

    /** Two owners are locked in this order, so that opposite calls cannot deadlock. */
    private final long rank = LAST_RANK.incrementAndGet();

    private @Nullable Allocation allocation;
    private Cleaner.@Nullable Cleanable ownership;

    public synchronized boolean isEmpty() {
        return allocation == null;
    }

    public synchronized <T extends @Nullable Object, X extends Exception> T use(User<T, X> user) throws X {
        Allocation held = hold();
        try {
            return user.use(held == null ? null : held.dib);
        } finally {
            if (held != null) {
                held.release();
            }
        }
    }

    public <T> @Nullable T find(Finder<T> finder) {
        return use(dib -> Optional.ofNullable(finder.find(dib))).orElse(null);
    }

    public <T extends @Nullable Object, X extends Exception> T useWith(DibOwner other, PairUser<T, X> user) throws X {
        synchronized (rank < other.rank ? this : other) {
            return this.<T, X>use(own -> other.<T, X>use(others -> user.use(own, others)));
        }
    }

    /** Owns {@code dib} in place of the old bitmap; one that has an owner already is shared. Null changes nothing. */
    public boolean replace(@Nullable FIBITMAP dib) {
        if (dib == null || dib.getPointer() == null) {
            return false;
        }
        own(Allocation.holding(dib));
        return true;
    }

    /** Replaces the bitmap with the new one that {@code function} makes from it, unless that is null. */
    public synchronized boolean transform(Finder<FIBITMAP> function) {
        return replace(find(function));
    }

    /** Becomes a FreeImage_CreateView of the parent's bitmap, and keeps its pixels alive. */
    public boolean view(DibOwner parent, int left, int top, int right, int bottom) {
        Allocation view = parent.newView(left, top, right, bottom);
        if (view != null) {
            own(view);
        }
        return view != null;
    }

    private synchronized @Nullable Allocation newView(int left, int top, int right, int bottom) {
        FIBITMAP view = find(dib -> FreeImage_CreateView(dib, left, top, right, bottom));
        return view == null ? null : new Allocation(view, 0, hold());
    }

    /** Takes the bitmap's memory without a copy, and closes the bitmap. */
    public void take(Bitmap bitmap) {
        own(Handover.outOf(bitmap));
    }

    /**
     * Gives the memory to a new Bitmap without a copy, and is empty afterwards.
     *
     * @throws IllegalStateException if there are no pixels
     */
    public synchronized Bitmap toBitmap() {
        if (allocation == null || !FreeImage_HasPixels(allocation.dib)) {
            throw new IllegalStateException("the image is empty, or was loaded with FIF_LOAD_NOPIXELS");
        }
        Bitmap bitmap = Handover.intoBitmap(allocation);
        allocation.retain();
        clear();
        return bitmap;
    }

    /** Keeps the present bitmap until {@code holder}, such as a buffer over it, is collected. Call it within use. */
    public synchronized <T> T keepFor(T holder) {
        Allocation held = hold();
        if (held != null) {
            NativeMemory.CLEANER.register(holder, held::release);
        }
        return holder;
    }

    /** Lets go of the bitmap, which is freed once no call, view or buffer uses it. The owner can be used again. */
    public void clear() {
        own(null);
    }

    private synchronized void own(@Nullable Allocation next) {
        Cleaner.Cleanable previous = ownership;
        allocation = next;
        ownership = next == null ? null : NativeMemory.CLEANER.register(this, next::release);
        if (previous != null) {
            previous.clean();
        }
    }

    private @Nullable Allocation hold() {
        try {
            return allocation != null && allocation.retain() ? allocation : null;
        } finally {
            Reference.reachabilityFence(this);
        }
    }
}
