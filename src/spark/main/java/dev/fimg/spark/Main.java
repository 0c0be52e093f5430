package dev.fimg.spark;

import dev.fimg.batch.Recipe;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program for {@code spark-submit}. */
@Command(
        name = "spark-submit fimg-spark-all.jar",
        description = "Convert images on a Spark cluster.",
        sortOptions = false,
        footer = "%nExit status: 0, 1 if any file failed, 2 for bad usage.")
public final class Main {
    private static final int ERRORS_SHOWN = 20;

    @Parameters(paramLabel = "INPUT", description = "A folder, a file or a quoted glob.")
    private String input = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A folder.")
    private String output = "";

    @Option(names = "--recipe", paramLabel = "FILE", required = true, description = "A recipe file on the driver.")
    private Path recipe = Path.of("");

    @Option(names = "--from-list", paramLabel = "PATH", description = "Only the files below INPUT on these lines.")
    private @Nullable String list;

    @Option(names = "--report", paramLabel = "FOLDER", description = "A new folder for the report, as JSON Lines.")
    private @Nullable String report;

    @Option(names = "--name", paramLabel = "TEMPLATE", description = "Output names. Default: {name}.{ext}")
    private @Nullable String names;

    @Option(names = "--overwrite", description = "Replace existing outputs. Default: skip them.")
    private boolean overwrite;

    @Option(names = "--file-per-page", description = "Write a file for each page.")
    private boolean filePerPage;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The most time for one file. Default: 120.")
    private @Nullable Double timeout;

    @Option(names = "--memory-limit", paramLabel = "MIB", description = "The most memory for one file. Default: 1024.")
    private @Nullable Integer memoryLimit;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private Main() {}

    /** Runs the job. Only a failure ends the JVM, since a cluster manager takes any exit for one. */
    public static void main(String[] args) {
        Main main = new Main();
        CommandLine line = new CommandLine(main).setExpandAtFiles(false);
        int status = line.setExecutionStrategy(parsed -> main.run(line)).execute(args);
        if (status != 0) {
            System.exit(status);
        }
    }

    private int run(CommandLine line) {
        if (help) {
            line.usage(line.getOut());
            return 0;
        }
        try {
            SparkBatch batch = batch();
            try (SparkSession spark = SparkSession.builder().getOrCreate()) {
                return summarise(convert(batch, spark), line.getErr());
            }
        } catch (IOException | IllegalArgumentException e) {
            line.getErr().println("fimg: " + e.getMessage());
            return 2;
        }
    }

    private SparkBatch batch() throws IOException {
        SparkBatch batch =
                SparkBatch.of(Recipe.read(recipe)).withOverwrite(overwrite).withFilePerPage(filePerPage);
        batch = names == null ? batch : batch.withNames(names);
        batch = timeout == null ? batch : batch.withTimeout(Duration.ofMillis((long) (timeout * 1000)));
        return memoryLimit == null ? batch : batch.withMemoryLimit((long) memoryLimit << 20);
    }

    private Dataset<Row> convert(SparkBatch batch, SparkSession spark) throws IOException {
        // Before hours of work. Replacing it would delete whatever folder was named by mistake.
        if (report != null && exists(report, spark)) {
            throw new IllegalArgumentException(report + " exists; name a new folder for the report");
        }
        Dataset<Row> rows = list == null
                ? batch.convertFiles(spark, input, output)
                : batch.convertFiles(spark.read().textFile(list), input, output);
        if (report != null) {
            rows.write().option("ignoreNullFields", false).json(report);
        }
        return rows;
    }

    private static boolean exists(String name, SparkSession spark) throws IOException {
        var path = new org.apache.hadoop.fs.Path(name);
        return path.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(path);
    }

    private static int summarise(Dataset<Row> rows, PrintWriter err) {
        Map<String, Long> counts = new HashMap<>(Map.of("converted", 0L, "skipped", 0L, "failed", 0L));
        rows.groupBy("status").count().collectAsList().forEach(row -> counts.put(row.getString(0), row.getLong(1)));
        boolean failed = counts.getOrDefault("failed", 0L) > 0;
        if (failed) {
            rows.where("status = 'failed'")
                    .select("error")
                    .takeAsList(ERRORS_SHOWN)
                    .forEach(row -> err.println("fimg: " + row.getString(0)));
        }
        err.println("fimg: " + counts.get("converted") + " converted, " + counts.get("skipped") + " skipped, "
                + counts.get("failed") + " failed");
        return failed ? 1 : 0;
    }
}
