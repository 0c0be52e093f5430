package dev.fimg.batch;

import dev.fimg.format.Format;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Names the output files of one run, and sees that no two inputs write the same one. */
final class OutputNames {
    private final Destination destination;
    private final Map<Output, Input> owners = new ConcurrentHashMap<>();

    OutputNames(Destination destination) {
        this.destination = destination;
    }

    /** Whether the job's output can be named without converting it. */
    boolean isKnownEarly(Job job) {
        return destination.file != null
                || (destination.takesMany() && job.format() != null && !destination.names.needsResult());
    }

    /** The output's path, with 0 for any size or page in it. */
    Output early(Job job) {
        return path(job, new Rendering.Target(0, Objects.requireNonNullElse(job.format(), Format.PNG), 0, 0));
    }

    Output path(Job job, Rendering.Target target) {
        if (destination.file != null) {
            return new Output.OnDisk(destination.file);
        }
        String name = destination.names.fill(job.name(), target);
        return destination.store != null
                ? new Output.InStore(destination.store, job.input().mirroredInStore() + name)
                : new Output.OnDisk(job.input()
                        .mirroredIn(Objects.requireNonNull(destination.folder))
                        .resolve(name));
    }

    /** Gives the path to the job, unless another has it. */
    void reserve(Output output, Job job) {
        owners.putIfAbsent(output, job.input());
    }

    /** Fails unless the path is the job's to write. */
    void claim(Output output, Job job) throws IOException {
        reserve(output, job);
        Input owner = owners.get(output);
        if (owner != job.input()) {
            throw new FileSystemException(
                    output.toString(),
                    null,
                    "it is already the output of " + owner + "; convert them to different folders, or rename one");
        }
        if (isOutside(output)) {
            throw new FileSystemException(output.toString(), null, "it is outside the output folder; rename the input");
        }
    }

    private boolean isOutside(Output output) {
        if (output instanceof Output.InStore stored) {
            return stored.path().matches("(?s)/.*|(.*/)?\\.\\.(/.*)?");
        }
        Path folder = destination.folder;
        return folder != null
                && !output.file()
                        .orElseThrow()
                        .toAbsolutePath()
                        .normalize()
                        .startsWith(folder.toAbsolutePath().normalize());
    }
}
