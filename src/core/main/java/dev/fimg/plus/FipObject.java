package dev.fimg.plus;

import dev.fimg.format.ImageException;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The base of the FreeImagePlus classes. A call that fails returns false, null or 0, and leaves its reason here. */
@SuppressWarnings("exports")
public abstract class FipObject {
    interface Step {
        void run() throws IOException;
    }

    interface Call<T> {
        T run() throws IOException;
    }

    private volatile @Nullable IOException failure;

    FipObject() {}

    /** Whether the object holds anything. */
    public abstract boolean isValid();

    /** Why the latest call that can fail did so, with FreeImage's own message; null if it succeeded. */
    public @Nullable String getLastError() {
        IOException last = failure;
        return last == null ? null : Objects.requireNonNullElse(last.getMessage(), last.toString());
    }

    /** The same as an exception. If a stream of yours failed, it is the very one that the stream threw. */
    public @Nullable IOException getLastException() {
        return failure;
    }

    final boolean attempt(Step step) {
        return obtain(() -> {
                    step.run();
                    return true;
                })
                != null;
    }

    final <T> @Nullable T obtain(Call<T> call) {
        try {
            T result = call.run();
            failure = null;
            return result;
        } catch (IOException e) {
            failure = e;
            return null;
        }
    }

    /** Records the outcome of a check, and returns it. */
    final boolean require(boolean condition, String otherwise) {
        failure = condition ? null : new ImageException(otherwise);
        return condition;
    }
}
