package dev.fimg.batch;

import static java.util.Objects.requireNonNull;

import dev.fimg.batch.Outcome.Status;
import dev.fimg.format.Format;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.format.internal.Encoder;
import dev.fimg.io.Source;
import dev.fimg.ops.internal.Foreseeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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

    /** The choices of one run. */
    static final class Settings {
        final Recipe recipe;
        Destination destination;
        private @Nullable Integer chosenJobs;
        boolean overwrite;
        boolean dryRun;
        boolean eachPage;
        Converter converter = Converter.IN_PROCESS;

        Settings(Recipe recipe, Destination destination) {
            this.recipe = recipe;
            this.destination = destination;
        }

        /** With a sandbox, one more than the cores keeps them busy while a file passes between the processes. */
        int jobs() {
            return chosenJobs != null
                    ? chosenJobs
                    : Runtime.getRuntime().availableProcessors() + (converter == Converter.IN_PROCESS ? 0 : 1);
        }
    }

    private final Recipe recipe;
    private final Destination destination;
    private final Consumer<Settings> changes;

    private Batch(Recipe recipe, Destination destination, Consumer<Settings> changes) {
        this.recipe = requireNonNull(recipe, "recipe");
        this.destination = requireNonNull(destination, "destination");
        this.changes = changes;
    }

    private Batch with(Consumer<Settings> change) {
        return new Batch(recipe, destination, changes.andThen(change));
    }

    /** A batch that uses every core and leaves existing outputs alone, so that a rerun resumes. */
    public static Batch of(Recipe recipe, Destination destination) {
        return new Batch(recipe, destination, settings -> {});
    }

    /** How many files are converted at once. */
    public Batch withJobs(int jobs) {
        if (jobs < 1) {
            throw new IllegalArgumentException("jobs must be at least 1, was " + jobs);
        }
        return with(settings -> settings.chosenJobs = jobs);
    }

    /** Whether existing outputs are replaced. */
    public Batch withOverwrite(boolean overwrite) {
        return with(settings -> settings.overwrite = overwrite);
    }

    /** Whether to write nothing, and only tell what would be done. */
    public Batch withDryRun(boolean dryRun) {
        return with(settings -> settings.dryRun = dryRun);
    }

    /** Whether each page gets a file. Unless the names have <code>{page}</code>, it is added, as in {@code a-0.png}. */
    public Batch withFilePerPage(boolean filePerPage) {
        if (filePerPage && !destination.takesMany()) {
            throw new IllegalArgumentException(
                    destination + " takes one image; write a file for each page to a folder");
        }
        return with(settings -> {
            settings.eachPage = filePerPage;
            settings.destination = filePerPage ? destination.withPageNumbers() : destination;
        });
    }

    /**
     * Decodes in the sandbox, so that a crash or a hang costs one file. {@code Sandbox.Options.shared()} suits this.
     */
    public Batch withSandbox(Sandbox sandbox) {
        Converter converter = sandbox.converter();
        return with(settings -> settings.converter = converter);
    }

    /** Converts the inputs, and counts the outcomes. */
    public Summary run(List<Input> inputs) throws IOException {
        return run(inputs, outcome -> {});
    }

    /**
     * Converts the inputs, and tells the listener of each.
     *
     * @throws UnsupportedFormatException before any work, if the output format cannot be written as asked
     * @throws IllegalArgumentException if there are several inputs and the destination is no folder, or if a file
     *     that an op names cannot be opened
     * @throws InterruptedIOException if the thread is interrupted, once the files under way have ended
     */
    public Summary run(List<Input> inputs, Listener listener) throws IOException {
        if (!destination.takesMany() && inputs.size() > 1) {
            throw new IllegalArgumentException(
                    destination + " takes one image, and there are " + inputs.size() + "; write to a folder");
        }
        Optional<Format> format = recipe.chosenFormat(destination.outputName());
        if (format.isPresent()) {
            new Encoder(destination.toString(), format.get(), recipe.encoding());
        }
        recipe.ops().forEach(op -> Foreseeable.filesOf(op).forEach(Batch::requireOperand));
        Settings settings = new Settings(recipe, destination);
        changes.accept(settings);
        OutputNames names = new OutputNames(settings.destination);
        List<Job> planned = new Planner(recipe, settings.destination, names, settings.overwrite).plan(inputs);
        listener.started(planned.size());
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        JobRunner runner = new JobRunner(settings, names);
        try (Workers workers = new Workers(settings.jobs(), planned, runner)) {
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

    /** A good file is not opened, since it may be a pipe. Opening a bad one tells what is wrong with it. */
    private static void requireOperand(Path file) {
        if (Files.isReadable(file) && !Files.isDirectory(file)) {
            return;
        }
        try {
            Source.of(file).open().close();
        } catch (IOException e) {
            throw new IllegalArgumentException("the op's image cannot be read: " + e.getMessage(), e);
        }
    }
}
