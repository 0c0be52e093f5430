package dev.fimg.ops;

import dev.fimg.image.Op;
import java.util.function.Function;

/** How one op is written as text. */
public final class OpSyntax {
    private final String usage;
    private final String summary;
    private final String example;
    private final Function<Arguments, Op> reader;

    OpSyntax(String usage, String summary, String example, Function<Arguments, Op> reader) {
        this.usage = usage;
        this.summary = summary;
        this.example = example;
        this.reader = reader;
    }

    /** The name, such as {@code fit}. */
    public String name() {
        return example.split("=", 2)[0];
    }

    /** The name with its arguments, such as {@code fit=SIZE[,KERNEL]}. */
    public String usage() {
        return usage;
    }

    /** What the op does, in a line. */
    public String summary() {
        return summary;
    }

    /** A text that {@link Ops#parse} accepts. */
    public String example() {
        return example;
    }

    Op parse(String text) {
        try {
            Arguments arguments = new Arguments(text);
            Op op = reader.apply(arguments);
            arguments.requireEnd();
            return op;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name() + ": " + e.getMessage() + " (example: " + example + ")", e);
        }
    }

    @Override
    public String toString() {
        return usage;
    }
}
