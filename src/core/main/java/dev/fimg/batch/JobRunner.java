package dev.fimg.batch;

import dev.fimg.format.Format;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.internal.Decoder;
import dev.fimg.io.Sink;
import dev.fimg.io.internal.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Takes one job to its outcome, whatever goes wrong. */
final class JobRunner {
    private final Recipe recipe;
    private final Destination destination;
    private final OutputNames names;
    private final boolean overwrite;
    private final boolean dryRun;

    JobRunner(Recipe recipe, Destination destination, OutputNames names, boolean overwrite, boolean dryRun) {
        this.recipe = recipe;
        this.destination = destination;
        this.names = names;
        this.overwrite = overwrite;
        this.dryRun = dryRun;
    }

    Outcome run(Job job) {
        try {
            return job.stray() ? Outcome.skipped(job.input(), null) : convert(job);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return Outcome.failed(job.input(), e);
        }
    }

    private Outcome convert(Job job) throws IOException {
        Input input = job.input();
        if (input.isRegularFile() && names.isKnownEarly(job)) {
            Path output = names.early(job);
            if (isLeftAlone(output, job)) {
                return Outcome.skipped(input, output);
            }
            if (dryRun) {
                Decoder.open(input.source(), LoadOptions.defaults()).close();
                return Outcome.converted(input, output, List.of());
            }
        }
        try (Rendering rendering = new Rendering(recipe, input.source())) {
            Format format = recipe.outputFormat(destination.outputName(), rendering.inputFormat());
            Sink sink = destination.sink;
            if (sink == null) {
                Path output = names.path(job, format, rendering.width(), rendering.height());
                if (isLeftAlone(output, job)) {
                    return Outcome.skipped(input, output);
                }
                sink = Sink.of(output);
                if (!dryRun) {
                    createFolderOf(output);
                }
            }
            return Outcome.converted(
                    input,
                    sink,
                    dryRun ? List.of() : rendering.save(sink, format).warnings());
        }
    }

    /** Claims the path first, so that another input's fresh output is not mistaken for this one's old one. */
    private boolean isLeftAlone(Path output, Job job) throws IOException {
        if (!overwrite && job.input().isSameFile(output)) {
            return true;
        }
        return Files.isRegularFile(names.claim(output, job)) && !overwrite;
    }

    private static void createFolderOf(Path output) throws IOException {
        Path folder = output.getParent();
        try {
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw FileErrors.writing(output, e);
        }
    }
}
