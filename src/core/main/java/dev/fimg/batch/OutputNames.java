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
    private final Map<Path, Input> owners = new ConcurrentHashMap<>();

    OutputNames(Destination destination) {
        this.destination = destination;
    }

    /** Whether the job's output can be named without converting it. */
    boolean isKnownEarly(Job job) {
        return destination.file != null
                || (destination.folder != null && job.format() != null && !destination.names.needsResult());
    }

    /** The output's path, with 0 for any size or page in it. */
    Path early(Job job) {
        return path(job, new Rendering.Target(0, Objects.requireNonNullElse(job.format(), Format.PNG), 0, 0));
    }

    Path path(Job job, Rendering.Target target) {
        if (destination.folder == null) {
            return Objects.requireNonNull(destination.file);
        }
        String name = destination.names.fill(job.name(), target);
        return job.input().mirroredIn(destination.folder).resolve(name);
    }

    /** Gives the path to the job, unless another has it. */
    void reserve(Path output, Job job) {
        owners.putIfAbsent(output, job.input());
    }

    /** Fails unless the path is the job's to write. */
    Path claim(Path output, Job job) throws IOException {
        reserve(output, job);
        Input owner = owners.get(output);
        if (owner != job.input()) {
            throw new FileSystemException(
                    output.toString(),
                    null,
                    "it is already the output of " + owner + "; convert them to different folders, or rename one");
        }
        Path folder = destination.folder;
        if (folder != null
                && !output.toAbsolutePath()
                        .normalize()
                        .startsWith(folder.toAbsolutePath().normalize())) {
            throw new FileSystemException(output.toString(), null, "it is outside the output folder; rename the input");
        }
        return output;
    }
}
