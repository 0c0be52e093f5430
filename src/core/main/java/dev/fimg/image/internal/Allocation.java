package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.FreeImage_GetHeight;
import static dev.fimg.capi.FreeImage.FreeImage_GetPitch;
import static dev.fimg.capi.FreeImage.FreeImage_HasPixels;
import static dev.fimg.capi.FreeImage.FreeImage_Unload;

import dev.fimg.capi.FIBITMAP;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One FIBITMAP, freed when its last holder lets go. Its owner, views, buffers and calls under way all hold it. */
public final class Allocation {
    private static final Map<FIBITMAP, Allocation> LIVE = new ConcurrentHashMap<>();

    public final FIBITMAP dib;
    private final long bytes;
    private final @Nullable Allocation viewed;
    private final AtomicInteger holders = new AtomicInteger(1);

    /** Starts with one holder. For a view, takes over one hold on the allocation that has the pixels. */
    public Allocation(FIBITMAP dib, long bytes, @Nullable Allocation viewed) {
        this.dib = dib;
        this.bytes = bytes;
        this.viewed = viewed;
        LIVE.put(dib, this);
        NativeMemory.allocated(bytes);
    }

    /** A hold on {@code dib}: the first, or one more if it has an owner already, so that it is never freed twice. */
    public static Allocation holding(FIBITMAP dib) {
        Allocation known = LIVE.get(dib);
        if (known != null && known.retain()) {
            return known;
        }
        long rows = FreeImage_HasPixels(dib) ? FreeImage_GetHeight(dib) : 0;
        return new Allocation(dib, rows * FreeImage_GetPitch(dib), null);
    }

    /** Whether {@code dib} is one of ours that has another's pixels. */
    public static boolean isView(FIBITMAP dib) {
        Allocation known = LIVE.get(dib);
        return known != null && known.viewed != null;
    }

    /** Adds a holder, unless the memory is already gone. */
    public boolean retain() {
        return holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    public void release() {
        if (holders.decrementAndGet() == 0) {
            LIVE.remove(dib);
            FreeImage_Unload(dib);
            NativeMemory.freed(bytes);
            if (viewed != null) {
                viewed.release();
            }
        }
    }
}
