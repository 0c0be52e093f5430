package dev.fimg.spark;

import dev.fimg.batch.Destination;
import dev.fimg.batch.Recipe;
import dev.fimg.batch.Sandbox;
import dev.fimg.io.Sink;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Runs one recipe over many images on a Spark cluster, with the results of {@link dev.fimg.batch.Batch}. It is
 * immutable.
 *
 * <p>Each run gives a row for each input, with the columns {@code input}, {@code output}, {@code status}
 * ({@code converted}, {@code skipped} or {@code failed}), {@code error} and {@code warnings}. Images are decoded in a
 * {@link Sandbox} beside each executor, so one that crashes, hangs or needs too much memory costs only its own row.
 */
public final class SparkBatch {
    private final Settings settings;

    private SparkBatch(Settings settings) {
        this.settings = settings;
    }

    /**
     * A batch that leaves existing outputs alone, so that a rerun resumes.
     *
     * @throws IllegalStateException if an op has no text form
     */
    public static SparkBatch of(Recipe recipe) {
        return new SparkBatch(new Settings(recipe.toText()));
    }

    private SparkBatch with(Consumer<Settings> change) {
        Settings changed = settings.copy();
        change.accept(changed);
        return new SparkBatch(changed);
    }

    /** Output names from a template as for {@link Destination#folder(Path, String)}, with <code>{name}</code> in it. */
    public SparkBatch withNames(String template) {
        Destination.folder(Path.of(""), template);
        if (!template.contains("{name}")) {
            throw new IllegalArgumentException(
                    "the name '" + template + "' needs {name}, or the outputs would share it");
        }
        return with(changed -> changed.names = template);
    }

    /** Whether existing outputs are replaced. */
    public SparkBatch withOverwrite(boolean overwrite) {
        return with(changed -> changed.overwrite = overwrite);
    }

    /** Whether each page gets a file, as in {@code a-0.png}. */
    public SparkBatch withFilePerPage(boolean filePerPage) {
        return with(changed -> changed.filePerPage = filePerPage);
    }

    /** The most time for one image, without that of reading and writing it. The default is 120 seconds. */
    public SparkBatch withTimeout(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("a timeout must be above 0, was " + timeout);
        }
        return with(changed -> changed.timeout = timeout);
    }

    /** The most memory for one image, from 64 MiB. The default is 1 GiB. It is outside the executor's heap. */
    public SparkBatch withMemoryLimit(long bytes) {
        Sandbox.Options.defaults().withMemoryLimit(bytes);
        return with(changed -> changed.memoryLimit = bytes);
    }

    /**
     * Converts files now, and returns the report, which can be read any number of times.
     *
     * @param input the Hadoop path of a folder, a file or a glob; folders are searched to any depth
     * @param output the Hadoop path of a folder, which mirrors the input
     * @throws IOException if the input is missing, the output folder cannot be written, or the format cannot
     * @throws IllegalArgumentException if the output folder holds the input
     */
    public Dataset<Row> convertFiles(SparkSession spark, String input, String output) throws IOException {
        return new FileRun(settings, spark, output).ofFound(input);
    }

    /**
     * The same for files that you have listed.
     *
     * @param paths whole paths below {@code root}, or paths relative to it; any other fails its row
     * @param root the Hadoop path of the folder that the output mirrors
     */
    public Dataset<Row> convertFiles(Dataset<String> paths, String root, String output) throws IOException {
        return new FileRun(settings, paths.sparkSession(), output).ofListed(paths, root);
    }

    /**
     * Converts a binary column, lazily like any transformation. The result has the other columns of {@code rows}, and
     * then the report's, where {@code output} is the new file's bytes. A null file is skipped.
     *
     * @param nameColumn a path or a key, which becomes {@code input}; its extension tells formats with no signature
     * @throws IOException if the format cannot be written
     * @throws IllegalStateException if this batch makes a file for each page
     */
    public Dataset<Row> convertColumn(Dataset<Row> rows, String nameColumn, String bytesColumn) throws IOException {
        if (settings.filePerPage) {
            throw new IllegalStateException("a row holds one file; choose a page, or use convertFiles");
        }
        settings.check(Destination.sink(Sink.of(OutputStream.nullOutputStream()).named("the output column")));
        return ColumnRun.of(settings, rows, nameColumn, bytesColumn);
    }
}
