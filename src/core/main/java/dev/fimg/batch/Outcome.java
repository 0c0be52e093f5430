package dev.fimg.batch;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of one input of a {@link Batch}. */
public final class Outcome {
    /** The three ends. */
    public enum Status {
        /** The output was written, or in a dry run would be. */
        CONVERTED,
        /** The output was there already, or the input is plainly no image. */
        SKIPPED,
        /** Nothing was written, but for any earlier pages that got files of their own; see {@link Outcome#error()}. */
        FAILED
    }

    private final String input;
    private final @Nullable String output;
    private final Status status;
    private final @Nullable String error;
    private final List<String> warnings;

    private Outcome(
            Input input, @Nullable Object output, Status status, @Nullable String error, List<String> warnings) {
        this.input = input.name();
        this.output = output == null ? null : output.toString();
        this.status = status;
        this.error = error;
        this.warnings = warnings;
    }

    static Outcome converted(Input input, Object output, List<String> warnings) {
        return new Outcome(input, output, Status.CONVERTED, null, warnings);
    }

    static Outcome skipped(Input input, @Nullable Object existingOutput) {
        return new Outcome(input, existingOutput, Status.SKIPPED, null, List.of());
    }

    static Outcome failed(Input input, Throwable failure) {
        String cause = failure.getMessage() == null ? failure.toString() : failure.getMessage();
        String named = cause.startsWith(input.name() + ": ") ? cause : input.name() + ": " + cause;
        return new Outcome(input, null, Status.FAILED, named, List.of());
    }

    /** The input's name. */
    public String input() {
        return input;
    }

    /** The output that was written, or that was there already. */
    public Optional<String> output() {
        return Optional.ofNullable(output);
    }

    /** How it ended. */
    public Status status() {
        return status;
    }

    /** After a failure, a line that names the input and the cause. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    /** What was amiss or left out, although the output was written. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return status + " " + (error != null ? error : input + (output == null ? "" : " -> " + output));
    }
}
