package dev.fimg.ops;

import dev.fimg.image.Op;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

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

    /**
     * The syntax of an {@link OpProvider}'s op, whose name is the start of the example. The reader gets the arguments
     * without their quotes, and throws {@link IllegalArgumentException} if one is wrong.
     */
    public static OpSyntax of(String usage, String summary, String example, Function<List<String>, Op> reader) {
        if (!example.matches("(?s)[a-z][a-z0-9-]*(=.*)?")) {
            throw new IllegalArgumentException(
                    "an example starts with a name of small letters, digits and hyphens, unlike '" + example + "'");
        }
        return new OpSyntax(usage, summary, example, arguments -> reader.apply(arguments.rest()));
    }

    /** The text of this op with these arguments, quoted as needed: what {@link Op#text} returns. */
    public String text(List<String> arguments) {
        return arguments.isEmpty()
                ? name()
                : arguments.stream().map(OpText::quoted).collect(Collectors.joining(",", name() + "=", ""));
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
