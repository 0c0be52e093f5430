package dev.fimg.image;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.internal.Allocation;
import dev.fimg.image.internal.NativeMemory;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The only way from a {@link Bitmap} to its memory, so the closed check and the locking are written once. */
final class Guard {

    private final Allocation allocation;
    private final Cleaner.Cleanable ownership;
    /** Tags and profiles are separate blocks that an edit frees, so edits exclude every call that may read them. */
    private final ReentrantReadWriteLock headerLock = new ReentrantReadWriteLock();

    private volatile boolean closed;

    /** Takes over the allocation's first hold. */
    Guard(Allocation allocation) {
        this.allocation = allocation;
        ownership = NativeMemory.CLEANER.register(this, allocation::release);
    }

    /** Adds a hold, which the caller releases. */
    Allocation hold() {
        try {
            if (closed || !allocation.retain()) {
                throw closedError();
            }
            return allocation;
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    /** Keeps the memory until {@code holder} is collected. */
    void holdFor(Object holder) {
        NativeMemory.CLEANER.register(holder, hold()::release);
    }

    <T extends @Nullable Object, X extends Exception> T read(Bitmap.Borrower<T, X> borrower) throws X {
        return locked(headerLock.readLock(), borrower);
    }

    void edit(Consumer<FIBITMAP> change) {
        if (headerLock.getReadHoldCount() > 0) {
            throw new IllegalStateException("a bitmap's metadata and palette cannot be changed inside lend()");
        }
        locked(headerLock.writeLock(), dib -> {
            change.accept(dib);
            return dib;
        });
    }

    private <T extends @Nullable Object, X extends Exception> T locked(Lock lock, Bitmap.Borrower<T, X> borrower)
            throws X {
        Allocation held = hold();
        lock.lock();
        try {
            // It may have been surrendered during the wait.
            requireOpen();
            return borrower.use(held.dib);
        } finally {
            lock.unlock();
            held.release();
        }
    }

    /** Closes, once no call is reading the header, and gives the caller a hold. */
    Allocation surrender() {
        edit(dib -> {
            allocation.retain();
            close();
        });
        return allocation;
    }

    void requireOpen() {
        if (closed) {
            throw closedError();
        }
    }

    boolean isClosed() {
        return closed;
    }

    void close() {
        closed = true;
        ownership.clean();
    }

    private static IllegalStateException closedError() {
        return new IllegalStateException("the bitmap is closed; copy() it to keep it beyond its try block");
    }
}
