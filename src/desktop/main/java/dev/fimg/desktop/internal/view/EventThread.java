package dev.fimg.desktop.internal.view;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Crosses to Swing's thread from any other, or from itself. */
public final class EventThread {
    private EventThread() {}

    /** An interrupt does not end the wait, so the caller always knows whether its bitmap was handed over. */
    public static <T> T call(Supplier<T> work) {
        if (EventQueue.isDispatchThread()) {
            return work.get();
        }
        try {
            return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    public static void run(Runnable work) {
        call(() -> {
            work.run();
            return work;
        });
    }

    public static void requireOther(String method) {
        if (EventQueue.isDispatchThread()) {
            throw new IllegalStateException(
                    method + " would freeze every window on Swing's event thread; call it from another thread");
        }
    }

    /** Waits for something that the event thread completes, and never fails. */
    public static <T> T await(Future<T> event) throws InterruptedException {
        try {
            return event.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
