package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An op whose text says all that there is to it, so two with the same text are equal. */
final class NamedOp implements Op {
    private final String text;
    private final Op work;

    NamedOp(String text, Op work) {
        this.text = text;
        this.work = work;
    }

    @Override
    public Bitmap applyTo(Bitmap source) {
        return work.applyTo(source);
    }

    @Override
    public Optional<String> text() {
        return Optional.of(text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamedOp op && text.equals(op.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
