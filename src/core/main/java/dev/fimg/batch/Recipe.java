package dev.fimg.batch;

import static java.util.Objects.requireNonNull;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.LoadOptions;
import dev.fimg.image.Op;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable job for one image: load it, run some ops, save it. Any number of threads may run one recipe.
 *
 * <p>This is the fastest way to convert, since a recipe that starts with a resize lets the decoder do less.
 */
public final class Recipe {
    private final LoadOptions loadOptions;
    private final List<Op> ops;
    private final Encoding encoding;

    /** A sandbox asks for it at every call. */
    private @Nullable String text;

    private Recipe(LoadOptions loadOptions, List<Op> ops, Encoding encoding) {
        this.loadOptions = loadOptions;
        this.ops = ops;
        this.encoding = encoding;
    }

    /** A recipe of these ops, with an {@linkplain Encoding#automatic automatic} encoding. */
    public static Recipe of(Op... ops) {
        return new Recipe(LoadOptions.defaults(), List.of(ops), Encoding.automatic());
    }

    /**
     * Reads the text that {@link #toText} writes.
     *
     * @throws IllegalArgumentException naming the line that is wrong
     */
    public static Recipe parse(String text) {
        return RecipeText.parse(text);
    }

    /**
     * Reads a recipe file, in UTF-8 or UTF-16.
     *
     * @throws IllegalArgumentException naming the file and the line that is wrong
     */
    public static Recipe read(Path file) throws IOException {
        String text = TextFiles.read(Source.of(file));
        try {
            return parse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    /** This recipe with more ops after its own. */
    public Recipe then(Op... more) {
        return new Recipe(
                loadOptions, Stream.concat(ops.stream(), List.of(more).stream()).toList(), encoding);
    }

    /** This recipe with another encoding. */
    public Recipe to(Encoding encoding) {
        return new Recipe(loadOptions, ops, Objects.requireNonNull(encoding, "encoding"));
    }

    /** This recipe with other options for reading: a page, limits, leniency. */
    public Recipe from(LoadOptions options) {
        return new Recipe(requireNonNull(options, "options"), ops, encoding);
    }

    /**
     * This recipe with one more line of a recipe file, such as {@code with("quality", "70")}. A flag's value is empty.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Recipe with(String setting, String value) {
        return RecipeText.apply(this, setting, value);
    }

    /** How the source is read. */
    public LoadOptions loadOptions() {
        return loadOptions;
    }

    /** The ops, in order. */
    public List<Op> ops() {
        return ops;
    }

    /** How the result is written. */
    public Encoding encoding() {
        return encoding;
    }

    /**
     * Converts one file: all its pages if the output holds several and none was chosen, else one. If this throws, the
     * sink has been given nothing.
     */
    public Result run(Source source, Sink sink) throws IOException {
        return Converter.IN_PROCESS.run(this, source, sink);
    }

    /** The format, if the encoding or the output's name settles it. */
    Optional<Format> chosenFormat(String outputName) {
        return encoding.format().or(() -> Formats.byFileName(outputName));
    }

    Format outputFormat(String outputName, Format inputFormat) {
        return chosenFormat(outputName).orElseGet(() -> Formats.canWrite(inputFormat) ? inputFormat : Format.PNG);
    }

    /**
     * The recipe as the text of a recipe file.
     *
     * @throws IllegalStateException if an op has no text form
     */
    public String toText() {
        String known = text;
        if (known == null) {
            known = RecipeText.format(this);
            text = known;
        }
        return known;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Recipe recipe
                && loadOptions.equals(recipe.loadOptions)
                && ops.equals(recipe.ops)
                && encoding.equals(recipe.encoding);
    }

    @Override
    public int hashCode() {
        return Objects.hash(loadOptions, ops, encoding);
    }

    @Override
    public String toString() {
        return "Recipe" + ops + " to " + encoding;
    }
}
