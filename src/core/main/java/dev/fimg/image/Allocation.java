package dev.fimg.image;

import static dev.fimg.capi.FreeImage.FreeImage_Unload;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.internal.NativeMemory;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One FIBITMAP, freed when its last holder lets go. Its bitmap, views, buffers and calls under way all hold it. */
final class Allocation {
    final FIBITMAP dib;

    private final long bytes;
    private final @Nullable Allocation viewed;
    private final AtomicInteger holders = new AtomicInteger(1);

    /** Starts with one holder. For a view, takes over one hold on the allocation that has the pixels. */
    Allocation(FIBITMAP dib, long bytes, @Nullable Allocation viewed) {
        this.dib = dib;
        this.bytes = bytes;
        this.viewed = viewed;
        NativeMemory.allocated(bytes);
    }

    /** Adds a holder, unless the memory is already gone. */
    boolean retain() {
        return holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    void release() {
        if (holders.decrementAndGet() == 0) {
            FreeImage_Unload(dib);
            NativeMemory.freed(bytes);
            if (viewed != null) {
                viewed.release();
            }
        }
    }
}
