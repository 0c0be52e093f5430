package dev.fimg.dotnet;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps, for each thread, what a callback threw where no open handle could keep it. It cannot cross C code. */
final class CallbackFailures {
    private static final ThreadLocal<@Nullable Throwable> FIRST = new ThreadLocal<>();

    interface Call<T extends @Nullable Object> {
        T run() throws IOException;
    }

    private CallbackFailures() {}

    static void add(Throwable failure) {
        if (FIRST.get() == null) {
            FIRST.set(failure);
        }
    }

    static void throwPending() throws IOException {
        Throwable failure = FIRST.get();
        FIRST.remove();
        rethrow(failure);
    }

    /** Runs a call into FreeImage. If a callback failed during it, its result is discarded and that failure thrown. */
    static <T extends @Nullable Object> T surfacing(Call<T> call, Consumer<T> discard) throws IOException {
        Throwable earlier = FIRST.get();
        FIRST.remove();
        try {
            T result = call.run();
            if (FIRST.get() != null) {
                discard.accept(result);
            }
            return result;
        } finally {
            Throwable failure = FIRST.get();
            FIRST.set(earlier);
            // It is the cause of anything that the call itself threw.
            rethrow(failure);
        }
    }

    static <T extends @Nullable Object> T surfacing(Call<T> call) throws IOException {
        return surfacing(call, result -> {});
    }

    static void rethrow(@Nullable Throwable failure) throws IOException {
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        } else if (failure != null) {
            throw new IOException(failure);
        }
    }
}
