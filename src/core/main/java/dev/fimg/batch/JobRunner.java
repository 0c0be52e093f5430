package dev.fimg.batch;

import dev.fimg.io.Sink;
import dev.fimg.io.internal.TemporaryFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Takes one job to its outcome, whatever goes wrong. */
final class JobRunner {
    private final Batch.Settings settings;
    private final OutputNames names;

    /** A quarter of the memory is for the small images, which need not ask, and half for those that take turns. */
    private final long memory = MemoryGate.available();

    private final MemoryGate gate = new MemoryGate(memory / 2);
    private final Set<Path> sweptFolders = ConcurrentHashMap.newKeySet();

    JobRunner(Batch.Settings settings, OutputNames names) {
        this.settings = settings;
        this.names = names;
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
        Delivery delivery = new Delivery(job);
        if (input.isRereadable() && names.isKnownEarly(job)) {
            Output output = names.early(job);
            if (isLeftAlone(output, job)) {
                return Outcome.skipped(input, output);
            }
            if (settings.dryRun) {
                return Outcome.converted(input, output, render(Rendering.Mode.PROBE, delivery));
            }
        }
        List<String> warnings = render(settings.eachPage ? Rendering.Mode.EACH_PAGE : Rendering.Mode.WHOLE, delivery);
        return delivery.written == null
                ? Outcome.skipped(input, delivery.existing)
                : Outcome.converted(input, delivery.written, warnings);
    }

    private List<String> render(Rendering.Mode mode, Delivery delivery) throws IOException {
        try {
            return settings.converter.convert(
                    new Rendering.Task(settings.recipe, settings.destination.outputName(), mode),
                    delivery.job.input().source(),
                    delivery);
        } finally {
            gate.release(delivery.held);
        }
    }

    /** Names one job's outputs, and remembers the first. */
    private final class Delivery implements Rendering.Receiver {
        private final Job job;
        private @Nullable String written;
        private @Nullable Output existing;
        private long held;

        Delivery(Job job) {
            this.job = job;
        }

        @Override
        public long freeOfCharge() {
            return memory / 4 / settings.jobs();
        }

        @Override
        public void reserve(long bytes) throws IOException {
            held = gate.exchange(held, bytes);
        }

        @Override
        public Optional<Sink> sinkFor(Rendering.Target target) throws IOException {
            Sink sink = settings.destination.sink;
            if (sink == null) {
                Output output = names.path(job, target);
                if (isLeftAlone(output, job)) {
                    existing = Objects.requireNonNullElse(existing, output);
                    return Optional.empty();
                }
                if (settings.dryRun) {
                    written = Objects.requireNonNullElse(written, output.toString());
                    return Optional.empty();
                }
                sink = output.sink();
            }
            written = Objects.requireNonNullElse(written, sink.name());
            return settings.dryRun ? Optional.empty() : Optional.of(sink);
        }
    }

    /** Claims the path first, so that another input's fresh output is not mistaken for this one's old one. */
    private boolean isLeftAlone(Output output, Job job) throws IOException {
        Path folder =
                output.file().map(file -> file.toAbsolutePath().getParent()).orElse(null);
        if (!settings.dryRun && folder != null && sweptFolders.add(folder)) {
            TemporaryFiles.removeAbandoned(folder);
        }
        if (!settings.overwrite && output.isSameAs(job.input())) {
            return true;
        }
        names.claim(output, job);
        return !settings.overwrite && output.exists();
    }
}
