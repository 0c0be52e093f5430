package dev.fimg.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.batch.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The processor time of one photo, in Spark and its workers together. It runs only when it is named. */
class CostBenchmark {
    private static final int COPIES = 40;

    @Test
    void measure(@TempDir Path folder) throws IOException {
        Path in = Files.createDirectory(folder.resolve("in"));
        List<Path> photos;
        try (Stream<Path> files = Files.list(Corpus.folder().resolve("photos"))) {
            photos = files.toList();
        }
        int count = COPIES * photos.size();
        for (int i = 0; i < count; i++) {
            if (i < photos.size()) {
                Files.copy(photos.get(i), in.resolve(i + ".jpg"));
            } else {
                Files.createLink(in.resolve(i + ".jpg"), in.resolve(i % photos.size() + ".jpg"));
            }
        }
        try (SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .getOrCreate()) {
            for (int round = 0; round < 3; round++) {
                for (int side : List.of(256, 1024)) {
                    SparkBatch batch = SparkBatch.of(
                            Recipe.parse("fimg-recipe 1\nop fit=" + side + "x" + side + "\nto jpeg\nstrip"));
                    long before = processorMillis();
                    var report = batch.convertFiles(spark, in.toString(), folder + "/" + round + "-" + side);
                    double each = (double) (processorMillis() - before) / count;
                    assertThat(report.collectAsList())
                            .hasSize(count)
                            .allMatch(row -> row.getString(2).equals("converted"));
                    System.out.printf(
                            "round %d: %d photos to %d px JPEG, %.1f ms of CPU each%n", round, count, side, each);
                }
            }
        }
    }

    private static long processorMillis() {
        ProcessHandle self = ProcessHandle.current();
        return Stream.concat(Stream.of(self), self.descendants())
                .flatMap(process -> process.info().totalCpuDuration().stream())
                .mapToLong(time -> time.toMillis())
                .sum();
    }
}
