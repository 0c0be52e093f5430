package dev.fimg.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fimg.Fimg;
import dev.fimg.batch.Batch;
import dev.fimg.batch.Destination;
import dev.fimg.batch.Input;
import dev.fimg.batch.Recipe;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkBatchTest {
    private static final Recipe RECIPE = Recipe.of(Resize.fit(24, 24)).to(Encoding.of(Format.PNG));
    private static final SparkBatch BATCH = SparkBatch.of(RECIPE);
    private static SparkSession spark;

    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2,3]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.default.parallelism", 1)
                .config("spark.hadoop.fs.bucket.impl", Bucket.class.getName())
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @BeforeEach
    void writeSamples() throws IOException {
        in = folder.resolve("in");
        out = folder.resolve("out");
        Samples.write(in.resolve("a.jpg"), 60, 40);
        Samples.write(in.resolve("trip/b.bmp"), 50, 70);
    }

    private void writePages() throws IOException {
        Fimg.savePages(Sink.of(in.resolve("pages.tif")), Encoding.automatic(), writer -> {
            for (int side : List.of(20, 30)) {
                try (Bitmap page = Samples.picture(side, side, PixelType.RGB8)) {
                    writer.add(page);
                }
            }
        });
    }

    /** By the input's last name. */
    private static Map<String, Row> byName(Dataset<Row> report) {
        Map<String, Row> rows = new TreeMap<>();
        for (Row row : report.collectAsList()) {
            assertThat(rows.put(row.<String>getAs("input").replaceAll(".*/", ""), row))
                    .isNull();
        }
        return rows;
    }

    private static List<String> statuses(Dataset<Row> report) {
        return byName(report).entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue().getAs("status"))
                .toList();
    }

    @Test
    void aFolderGivesTheFilesAndTheReportOfABatch() throws IOException {
        for (String name : List.of("a.gif", "a.jpg.tga", "trip/deep/12:30 #1 50%.png", "_b.png", ".c.png")) {
            Samples.write(in.resolve(name), 30, 30);
        }
        writePages();
        Files.copy(in.resolve("a.jpg"), in.resolve("key"));
        Files.writeString(in.resolve("notes.txt"), "no image");
        Files.write(in.resolve("cut.png"), Arrays.copyOf(Samples.file(90, 90, Format.PNG), 200));
        Files.createFile(in.resolve("empty.jpg"));
        Files.createSymbolicLink(in.resolve("trip/up"), in);
        List<String> expected = new ArrayList<>();
        Batch.of(RECIPE, Destination.folder(out))
                .run(
                        Input.find(in),
                        end -> expected.add(String.join(
                                " ",
                                end.input(),
                                end.output().orElse(null),
                                end.status().name().toLowerCase(Locale.ROOT),
                                end.error().orElse(null),
                                end.warnings().toString())));
        Path reference = Files.move(out, folder.resolve("reference"));

        Dataset<Row> report = BATCH.convertFiles(spark, in.toString(), out.toString());

        assertThat(Trees.of(out)).containsKey("a.jpg.tga.png").isEqualTo(Trees.of(reference));
        assertThat(report.columns()).containsExactly("input", "output", "status", "error", "warnings");
        assertThat(report.collectAsList().stream()
                        .map(row -> String.join(
                                        " ",
                                        row.getString(0),
                                        row.getString(1),
                                        row.getString(2),
                                        row.getString(3),
                                        row.getList(4).toString())
                                .replace("file:/", "/")))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void aCrashAHangAndAClosedFolderCostARowEach() throws IOException {
        Files.writeString(in.resolve("crash.bad"), Misbehaving.CRASH);
        Files.createDirectory(in.resolve("private"));
        Map<String, Row> rows = byName(BATCH.convertFiles(spark, Bucket.of(in), Bucket.of(out)));
        assertThat(rows.get("crash.bad").getString(3)).contains("the decoder crashed");
        assertThat(rows.get("private").getString(3)).contains("access denied");
        assertThat(rows.get("b.bmp").getString(1)).isEqualTo(Bucket.of(out.resolve("trip/b.png")));
        assertThat(Trees.of(out)).containsOnlyKeys("a.png", "trip", "trip/b.png");

        Path hang = Files.writeString(in.resolve("hang.bad"), Misbehaving.HANG);
        assertThat(BATCH.withTimeout(Duration.ofMillis(200))
                        .convertFiles(spark, hang.toString(), out.toString())
                        .collectAsList())
                .singleElement()
                .satisfies(row -> assertThat(row.getString(3)).contains("limit of 0.2 s"));
    }

    @Test
    void retriesAndRereadingGiveTheSameRowsAndOnlyARerunSkips() throws IOException {
        writePages();
        SparkBatch batch = BATCH.withFilePerPage(true).withNames("{name}-{width}.{ext}");
        Bucket.TASKS_TO_LOSE.set(2);
        Dataset<Row> report = batch.convertFiles(spark, Bucket.of(in), Bucket.of(out));
        assertThat(Bucket.TASKS_TO_LOSE).hasValue(0);
        var written = Trees.of(out);
        assertThat(written)
                .containsOnlyKeys("a-24-0.png", "pages-20-0.png", "pages-24-1.png", "trip", "trip/b-17-0.png");

        int opened = Bucket.OPENED.get();
        assertThat(statuses(report)).containsExactly("a.jpg converted", "b.bmp converted", "pages.tif converted");
        assertThat(report.collectAsList()).isEqualTo(report.collectAsList());
        assertThat(Bucket.OPENED).hasValue(opened);

        assertThat(statuses(batch.convertFiles(spark, Bucket.of(in), Bucket.of(out))))
                .containsExactly("a.jpg skipped", "b.bmp skipped", "pages.tif skipped");
        Files.writeString(out.resolve("a-24-0.png"), "old");
        assertThat(statuses(batch.withOverwrite(true).convertFiles(spark, Bucket.of(in), Bucket.of(out))))
                .allMatch(line -> line.endsWith("converted"));
        assertThat(Trees.of(out)).isEqualTo(written);
    }

    @Test
    void aListAndAGlobAreMirroredFromTheirRoot() throws IOException {
        Path inside = in.resolve("small");
        List<String> paths = Arrays.asList(
                "a.jpg", in + "/a.jpg", "file://" + in + "/trip/b.bmp", "gone.png", "../away.png", "trip", "", null);
        assertThat(statuses(BATCH.convertFiles(
                        spark.createDataset(paths, Encoders.STRING()), in.toString(), inside.toString())))
                .containsExactly(
                        "a.jpg converted", "away.png failed", "b.bmp converted", "gone.png failed", "trip failed");
        assertThat(statuses(BATCH.convertFiles(spark, in + "/*/*.{bmp,png}", inside.toString())))
                .containsExactly("b.bmp skipped");
        assertThat(statuses(BATCH.convertFiles(spark, in.toString(), inside.toString())))
                .containsExactly("a.jpg skipped", "b.bmp skipped");
    }

    @Test
    void aColumnGivesTheRecipesBytes() throws IOException {
        byte[] photo = Files.readAllBytes(in.resolve("a.jpg"));
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        RECIPE.run(Source.of(photo), Sink.of(expected));
        Dataset<Row> rows = spark.createDataFrame(
                List.of(
                        RowFactory.create(1, photo, "x"),
                        RowFactory.create(2, new byte[] {1, 2, 3}, "y"),
                        RowFactory.create(3, null, "z"),
                        RowFactory.create(4, Misbehaving.CRASH.getBytes(UTF_8), "w")),
                StructType.fromDDL("id int, content binary, label string"));

        Dataset<Row> result = BATCH.convertColumn(rows, "id", "content");

        assertThat(result.columns()).containsExactly("id", "label", "input", "output", "status", "error", "warnings");
        List<Row> got = result.collectAsList();
        assertThat(got).extracting(row -> row.getString(4)).containsExactly("converted", "failed", "skipped", "failed");
        assertThat(got.get(0).<byte[]>getAs("output")).isEqualTo(expected.toByteArray());
        assertThat(got.get(3).getString(5)).startsWith("4: the decoder crashed");

        Row huge = SparkBatch.of(Recipe.parse("fimg-recipe 1\nop resize=16000x"
                        + Runtime.getRuntime().maxMemory() / 32 / 40_000 + "\nto bmp"))
                .convertColumn(rows.limit(1), "id", "content")
                .first();
        assertThat(huge.getString(5)).contains("that a row may take");

        assertThatIllegalArgumentException().isThrownBy(() -> BATCH.convertColumn(rows, "id", "label"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BATCH.convertColumn(rows.withColumnRenamed("label", "Status"), "id", "content"));
    }

    @Test
    void mistakesAreRefusedOnTheDriver() {
        assertThatThrownBy(() -> BATCH.convertFiles(spark, in + "/typo", out.toString()))
                .isInstanceOf(FileNotFoundException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> BATCH.convertFiles(spark, in.toString(), in + "/"));
        assertThatIllegalArgumentException().isThrownBy(() -> BATCH.withNames("{width}.png"));
        assertThatThrownBy(() -> SparkBatch.of(Recipe.of().to(Encoding.of(Format.SVG)))
                        .convertFiles(spark, in.toString(), out.toString()))
                .isInstanceOf(UnsupportedFormatException.class);
    }
}
