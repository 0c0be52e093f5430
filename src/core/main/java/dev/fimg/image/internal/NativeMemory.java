package dev.fimg.image.internal;

import java.lang.ref.Cleaner;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts bitmaps and their bytes. The collector sees a bitmap as a few dozen bytes and would let forgotten ones fill
 * the machine, so it is called when the count has grown well past what was last known to be in use.
 */
public final class NativeMemory {
    /** Frees whatever was never closed. */
    public static final Cleaner CLEANER = Cleaner.create();

    private static final long MEBIBYTE = 1 << 20;

    /** The heap's limit is the one measure of the machine, or its container, that java.base offers. */
    private static final long ALLOWED_GROWTH = Math.max(
            128 * MEBIBYTE, Math.min(1024 * MEBIBYTE, Runtime.getRuntime().maxMemory() / 4));

    private static final AtomicLong BITMAPS = new AtomicLong();
    private static final AtomicLong BYTES = new AtomicLong();

    /** The lowest byte count since the last collection that we asked for. */
    private static final AtomicLong IN_USE = new AtomicLong();

    private NativeMemory() {}

    public static long liveBitmaps() {
        return BITMAPS.get();
    }

    public static long liveBytes() {
        return BYTES.get();
    }

    public static void allocated(long bytes) {
        BITMAPS.incrementAndGet();
        long before = BYTES.getAndAdd(bytes);
        long inUse = IN_USE.get();
        if (before - inUse > Math.max(ALLOWED_GROWTH, inUse) && IN_USE.compareAndSet(inUse, before)) {
            collect();
        }
    }

    /** Waits while the cleaner makes headway, since bitmaps can be made faster than it frees them. */
    private static void collect() {
        CountDownLatch cleaning = new CountDownLatch(1);
        CLEANER.register(new Object(), cleaning::countDown);
        System.gc();
        try {
            boolean freeing = cleaning.await(100, TimeUnit.MILLISECONDS);
            while (freeing) {
                long before = BYTES.get();
                Thread.sleep(5);
                freeing = BYTES.get() < before;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void freed(long bytes) {
        IN_USE.accumulateAndGet(BYTES.addAndGet(-bytes), Math::min);
        BITMAPS.decrementAndGet();
    }
}
