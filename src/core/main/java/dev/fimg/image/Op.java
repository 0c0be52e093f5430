package dev.fimg.image;

import java.util.Optional;

/** An immutable step that makes a new bitmap from another. The built-in ones are in {@code dev.fimg.ops}. */
@FunctionalInterface
public interface Op {
    /** Returns a new bitmap, which the caller closes, and leaves {@code source} open and unchanged. */
    Bitmap applyTo(Bitmap source);

    /** The text that {@code Ops.parse} turns into this op, such as {@code fit=256x256}. A lambda has none. */
    default Optional<String> text() {
        return Optional.empty();
    }
}
