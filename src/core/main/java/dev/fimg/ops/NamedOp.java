package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.ops.internal.Footprint;
import dev.fimg.ops.internal.Foreseeable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An op whose text says all that there is to it, so two with the same text are equal. */
final class NamedOp implements Op, Foreseeable {
    private static final int LONGEST_SHOWN = 200;

    private final Supplier<String> text;
    private final Op work;
    private final List<Path> files;
    private final UnaryOperator<Footprint> result;

    NamedOp(Supplier<String> text, Op work) {
        this(text, work, List.of(), UnaryOperator.identity());
    }

    NamedOp(Supplier<String> text, Op work, List<Path> files, UnaryOperator<Footprint> result) {
        this.text = text;
        this.work = work;
        this.files = List.copyOf(files);
        this.result = result;
    }

    @Override
    public List<Path> files() {
        return files;
    }

    @Override
    public Footprint after(Footprint source) {
        return result.apply(source);
    }

    @Override
    public Bitmap applyTo(Bitmap source) {
        return work.applyTo(source);
    }

    @Override
    public Optional<String> text() {
        return Optional.of(text.get());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamedOp op && text.get().equals(op.text.get());
    }

    @Override
    public int hashCode() {
        return text.get().hashCode();
    }

    @Override
    public String toString() {
        String whole = text.get();
        return whole.length() <= LONGEST_SHOWN ? whole : whole.substring(0, LONGEST_SHOWN) + "...";
    }
}
