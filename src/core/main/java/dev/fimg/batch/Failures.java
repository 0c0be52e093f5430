package dev.fimg.batch;

import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.UnsupportedFormatException;
import java.io.IOException;

/** Carries an exception from a worker to its parent, as its kind and its text. */
final class Failures {
    private enum Kind {
        DAMAGED,
        UNSUPPORTED,
        LIMIT,
        ARGUMENT,
        OTHER
    }

    private Failures() {}

    static Message describe(Throwable failure, String name) {
        Kind kind = Kind.OTHER;
        String text = failure instanceof IOException ? String.valueOf(failure.getMessage()) : name + ": " + failure;
        if (failure instanceof DamagedImageException) {
            kind = Kind.DAMAGED;
        } else if (failure instanceof UnsupportedFormatException) {
            kind = Kind.UNSUPPORTED;
        } else if (failure instanceof LimitExceededException) {
            kind = Kind.LIMIT;
        } else if (failure instanceof OutOfMemoryError) {
            kind = Kind.LIMIT;
            text = name + ": it needs more memory than its worker may have; raise"
                    + " Sandbox.Options.withMemoryLimit, or use a larger machine";
        } else if (failure instanceof IllegalArgumentException) {
            kind = Kind.ARGUMENT;
            text = String.valueOf(failure.getMessage());
        }
        return new Message(Message.Kind.FAILED).add(kind.name()).add(text);
    }

    /** Throws it if it is unchecked. */
    static ImageException rebuild(Message message) throws Link.Broken {
        Kind kind = message.constant(Kind.values());
        String text = message.text();
        return switch (kind) {
            case DAMAGED -> new DamagedImageException(text);
            case UNSUPPORTED -> new UnsupportedFormatException(text);
            case LIMIT -> new LimitExceededException(text);
            case ARGUMENT -> throw new IllegalArgumentException(text);
            case OTHER -> new ImageException(text);
        };
    }
}
