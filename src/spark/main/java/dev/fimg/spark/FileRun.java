package dev.fimg.spark;

import dev.fimg.batch.Destination;
import dev.fimg.batch.Input;
import dev.fimg.io.Source;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobPattern;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.SerializableConfiguration;

/** One run from files to files. */
final class FileRun {
    private final Settings settings;
    private final SparkSession session;
    private final JavaSparkContext spark;
    private final Broadcast<SerializableConfiguration> configuration;
    private final Folder output;

    FileRun(Settings settings, SparkSession session, String output) throws IOException {
        this.settings = settings;
        this.session = session;
        spark = JavaSparkContext.fromSparkContext(session.sparkContext());
        configuration = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
        this.output = new Folder(new Path(output), configuration);
    }

    Dataset<Row> ofFound(String input) throws IOException {
        Folder root = new Folder(new Path(input), configuration);
        Path path = root.resolve("");
        FileSystem files = root.files();
        boolean literal = files.exists(path);
        FileStatus[] tops = literal ? new FileStatus[] {files.getFileStatus(path)} : files.globStatus(path);
        if (tops == null || tops.length == 0) {
            throw new FileNotFoundException(path + ": no file has this name or matches it; check the name");
        }
        if (!literal) {
            while (new GlobPattern(path.toUri().getPath()).hasWildcard()) {
                path = path.getParent();
            }
        } else if (!tops[0].isDirectory()) {
            path = path.getParent();
        }
        Folder inputs = inputFolder(path);
        return run(inputs, new Listing(inputs, output).files(spark, tops), spark.emptyRDD());
    }

    Dataset<Row> ofListed(Dataset<String> list, String root) throws IOException {
        Folder inputs = inputFolder(new Path(root));
        JavaRDD<String> paths =
                list.javaRDD().filter(path -> path != null && !path.isBlank()).persist(StorageLevel.DISK_ONLY());
        return run(
                inputs,
                paths.flatMap(path -> inputs.relativize(path).stream().iterator()),
                paths.filter(path -> inputs.relativize(path).isEmpty())
                        .map(path -> Report.failed(path, "it is not below " + inputs + "; give a root that holds it")));
    }

    /** A task that is run again must find its inputs as they were. */
    private Folder inputFolder(Path path) throws IOException {
        Folder inputs = new Folder(path, configuration);
        if (output.contains(inputs.resolve(""))) {
            throw new IllegalArgumentException(
                    "the output folder " + output + " holds the input " + inputs + "; write somewhere else");
        }
        return inputs;
    }

    private Dataset<Row> run(Folder inputs, JavaRDD<String> paths, JavaRDD<Row> refused) throws IOException {
        Settings chosen = settings;
        LongAccumulator done = session.sparkContext().longAccumulator("fimg files");
        try (OutputFolder outputs = new OutputFolder(output, chosen.overwrite)) {
            chosen.check(Destination.store(outputs, chosen.names));
            JavaRDD<Row> rows = Tasks.share(spark, paths)
                    .flatMap(rivals -> {
                        done.add(rivals.size());
                        return convert(chosen, inputs, rivals, outputs);
                    })
                    .union(refused)
                    .persist(StorageLevel.DISK_ONLY());
            // Now, since a lazy write would be done in part by show(), and never by a caller who ignores the report.
            rows.count();
            return session.createDataFrame(rows, Report.schema(DataTypes.StringType));
        }
    }

    private static Iterator<Row> convert(Settings settings, Folder inputs, List<String> paths, OutputFolder outputs)
            throws IOException {
        FileSystem files = inputs.files();
        List<Input> found = new ArrayList<>();
        for (String path : paths) {
            Path file = inputs.resolve(path);
            found.add(Input.found(Source.of(() -> new InputChannel(files, file)).named(file.toString()), path));
        }
        List<Row> rows = new ArrayList<>();
        settings.batch(Destination.store(outputs, settings.names))
                .withFilePerPage(settings.filePerPage)
                .run(found, end -> rows.add(Report.row(end.input(), end.output().orElse(null), end)));
        return rows.iterator();
    }
}
