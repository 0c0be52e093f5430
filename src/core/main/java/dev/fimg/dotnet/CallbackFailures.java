package dev.fimg.dotnet;

import dev.fimg.io.internal.ChannelCallbacks;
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
        ChannelCallbacks.rethrow(failure);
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
            ChannelCallbacks.rethrow(failure);
        }
    }

    static <T extends @Nullable Object> T surfacing(Call<T> call) throws IOException {
        return surfacing(call, result -> {});
    }
}
