package dev.fimg.io.internal;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the spools and bridged streams that are open. */
public final class LiveStreams {
    private static final AtomicLong COUNT = new AtomicLong();

    private LiveStreams() {}

    public static long count() {
        return COUNT.get();
    }

    public static void opened() {
        COUNT.incrementAndGet();
    }

    public static void closed() {
        COUNT.decrementAndGet();
    }
}
