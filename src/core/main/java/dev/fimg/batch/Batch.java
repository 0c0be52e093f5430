package dev.fimg.batch;

import dev.fimg.batch.Outcome.Status;
import dev.fimg.format.Format;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.Encoder;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Runs one recipe over many inputs, on all cores. One failure never stops the others. It is immutable. */
public final class Batch {
    /** Hears of a run's progress, always on the thread that called {@code run}. An exception ends the run. */
    @FunctionalInterface
    public interface Listener {
        /** Called once, with the number of outcomes to come. */
        default void started(int total) throws IOException {}

        /** Called for each input, as it ends. */
        void finished(Outcome outcome) throws IOException;
    }

    /**
     * How many inputs ended in each way.
     *
     * @param converted those that were written
     * @param skipped those that had an output already, or were plainly no images
     * @param failed the others
     */
    public record Summary(int converted, int skipped, int failed) {}

    private final Recipe recipe;
    private final Destination destination;
    private final int jobs;
    private final boolean overwrite;
    private final boolean dryRun;

    private Batch(Recipe recipe, Destination destination, int jobs, boolean overwrite, boolean dryRun) {
        this.recipe = Objects.requireNonNull(recipe, "recipe");
        this.destination = Objects.requireNonNull(destination, "destination");
        this.jobs = jobs;
        this.overwrite = overwrite;
        this.dryRun = dryRun;
    }

    /** A batch that uses every core and leaves existing outputs alone, so that a rerun resumes. */
    public static Batch of(Recipe recipe, Destination destination) {
        return new Batch(recipe, destination, Runtime.getRuntime().availableProcessors(), false, false);
    }

    /** How many files are converted at once. */
    public Batch withJobs(int jobs) {
        if (jobs < 1) {
            throw new IllegalArgumentException("jobs must be at least 1, was " + jobs);
        }
        return new Batch(recipe, destination, jobs, overwrite, dryRun);
    }

    /** Whether existing outputs are replaced. */
    public Batch withOverwrite(boolean overwrite) {
        return new Batch(recipe, destination, jobs, overwrite, dryRun);
    }

    /** Whether to write nothing, and only tell what would be done. */
    public Batch withDryRun(boolean dryRun) {
        return new Batch(recipe, destination, jobs, overwrite, dryRun);
    }

    /** Converts the inputs, and counts the outcomes. */
    public Summary run(List<Input> inputs) throws IOException {
        return run(inputs, outcome -> {});
    }

    /**
     * Converts the inputs, and tells the listener of each.
     *
     * @throws UnsupportedFormatException before any work, if the output format cannot be written as asked
     * @throws IllegalArgumentException if there are several inputs and the destination is no folder
     * @throws InterruptedIOException if the thread is interrupted, once the files under way have ended
     */
    public Summary run(List<Input> inputs, Listener listener) throws IOException {
        if (destination.folder == null && inputs.size() > 1) {
            throw new IllegalArgumentException(
                    destination + " takes one image, and there are " + inputs.size() + "; write to a folder");
        }
        Optional<Format> format = recipe.chosenFormat(destination.outputName());
        if (format.isPresent()) {
            new Encoder(destination.toString(), format.get(), recipe.encoding());
        }
        OutputNames names = new OutputNames(destination);
        List<Job> planned = new Planner(recipe, destination, names, overwrite).plan(inputs);
        listener.started(planned.size());
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        JobRunner runner = new JobRunner(recipe, destination, names, overwrite, dryRun);
        try (Workers workers = new Workers(jobs, planned, runner)) {
            for (int i = 0; i < planned.size(); i++) {
                Outcome outcome = workers.next();
                counts.merge(outcome.status(), 1, Integer::sum);
                listener.finished(outcome);
            }
        }
        return new Summary(
                counts.getOrDefault(Status.CONVERTED, 0),
                counts.getOrDefault(Status.SKIPPED, 0),
                counts.getOrDefault(Status.FAILED, 0));
    }
}
