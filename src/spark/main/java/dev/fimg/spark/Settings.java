package dev.fimg.spark;

import dev.fimg.batch.Batch;
import dev.fimg.batch.Destination;
import dev.fimg.batch.Recipe;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices of a {@link SparkBatch}, in the form that travels to the executors. */
final class Settings implements Serializable {
    private static final long serialVersionUID = 1;

    final String recipe;
    String names = "{name}.{ext}";
    boolean overwrite;
    boolean filePerPage;
    Duration timeout = Duration.ofMinutes(2);
    long memoryLimit = 1L << 30;

    private transient @Nullable Recipe parsed;

    Settings(String recipe) {
        this.recipe = recipe;
    }

    Settings copy() {
        Settings copy = new Settings(recipe);
        copy.names = names;
        copy.overwrite = overwrite;
        copy.filePerPage = filePerPage;
        copy.timeout = timeout;
        copy.memoryLimit = memoryLimit;
        return copy;
    }

    /** Throws, on the driver, what every task would throw. */
    void check(Destination destination) throws IOException {
        Batch.of(recipe(), destination).run(List.of());
    }

    /** One file at a time, since Spark gives a task one core. */
    Batch batch(Destination destination) throws IOException {
        return Batch.of(recipe(), destination)
                .withJobs(1)
                .withOverwrite(overwrite)
                .withSandbox(Sandboxes.get(memoryLimit).withTimeout(timeout));
    }

    private Recipe recipe() {
        if (parsed == null) {
            parsed = Recipe.parse(recipe);
        }
        return parsed;
    }
}
