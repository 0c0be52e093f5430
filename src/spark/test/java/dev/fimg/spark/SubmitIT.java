package dev.fimg.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar that the build leaves, under spark-submit. */
@Tag("slow")
class SubmitIT {
    private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");

    @TempDir
    Path folder;

    private Installation spark;

    @BeforeEach
    void install() throws IOException {
        spark = new Installation(folder.resolve("spark"));
        Files.writeString(folder.resolve("thumb.recipe"), blocks("recipe"));
    }

    private static String blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Program.ROOT.resolve("docs/spark.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    private static List<JsonNode> json(Path fileOrFolder) throws IOException {
        List<JsonNode> lines = new ArrayList<>();
        ObjectMapper mapper = new ObjectMapper();
        try (Stream<Path> files = Files.walk(fileOrFolder)) {
            for (Path file : files.filter(each ->
                            Files.isRegularFile(each) && !each.toString().endsWith(".crc"))
                    .toList()) {
                for (String line : Files.readAllLines(file)) {
                    lines.add(mapper.readTree(line.replace("file:/", "/")));
                }
            }
        }
        return lines;
    }

    @Test
    void twoExecutorsGiveTheCommandsBytesAndReportForTheCorpus() throws IOException {
        Path out = folder.resolve("out");
        List<Object> job = List.of(Corpus.folder(), "-o", out, "--recipe", "thumb.recipe", "--report");
        Program.Run command = Program.of(Program.ROOT.resolve("fimg"), "convert", job, "report.jsonl")
                .in(folder)
                .run();
        Path reference = Files.move(out, folder.resolve("reference"));
        Path events = Files.createDirectory(folder.resolve("events"));

        Program.Run run = spark.submit(
                        List.of("--master", "local-cluster[2,1,1024]"),
                        List.of("--conf", "spark.scheduler.minRegisteredResourcesRatio=1"),
                        List.of("--conf", "spark.cores.max=2"),
                        List.of("--conf", "spark.serializer=org.apache.spark.serializer.KryoSerializer"),
                        List.of("--conf", "spark.eventLog.enabled=true"),
                        List.of("--conf", "spark.eventLog.compress=false"),
                        List.of("--conf", "spark.eventLog.dir=" + events),
                        Installation.JAR,
                        job,
                        "report")
                .in(folder)
                .run();

        assertThat(run.err()).contains("fimg: ").contains(" converted, ");
        assertThat(run.status()).isEqualTo(command.status());
        assertThat(Trees.of(out)).hasSizeGreaterThan(250).isEqualTo(Trees.of(reference));
        List<JsonNode> report = json(folder.resolve("report"));
        assertThat(report).containsExactlyInAnyOrderElementsOf(json(folder.resolve("report.jsonl")));
        Map<String, Integer> work = filesByExecutor(events);
        System.out.println("files by executor: " + work + "; "
                + run.err()
                        .lines()
                        .filter(line -> line.contains(" converted, "))
                        .toList());
        assertThat(work).containsOnlyKeys("0", "1");
        assertThat(work.get("0") + work.get("1")).isEqualTo(report.size());
    }

    private static Map<String, Integer> filesByExecutor(Path events) throws IOException {
        Map<String, Integer> files = new HashMap<>();
        for (JsonNode event : json(events)) {
            if (event.path("Event").asText().equals("SparkListenerTaskEnd")) {
                JsonNode task = event.path("Task Info");
                for (JsonNode counter : task.path("Accumulables")) {
                    if (counter.path("Name").asText().equals("fimg files")) {
                        files.merge(
                                task.path("Executor ID").asText(),
                                counter.path("Update").asInt(),
                                Integer::sum);
                    }
                }
            }
        }
        return files;
    }

    @Test
    void theDocumentedLineRunsAndACrashInAUsersJarCostsNoExecutor() throws IOException {
        Samples.write(folder.resolve("photos/trip/a.jpg"), 640, 480);
        Files.writeString(folder.resolve("photos/crash.bad"), Misbehaving.CRASH);
        // This op is a service of another module in the jar.
        Files.writeString(folder.resolve("thumb.recipe"), blocks("recipe") + "op text=Dawn\n");
        Path classes = Program.ROOT.resolve("src/spark/target/test-classes");
        Path codec = folder.resolve("my codec.jar");
        Program.of(JDK.resolve("jar"), "cf", codec, "META-INF/services", "dev/fimg/spark/Misbehaving.class")
                .in(classes)
                .succeed();
        Files.copy(
                Installation.JAR,
                Files.createDirectories(folder.resolve("src/spark/target")).resolve(Installation.JAR.getFileName()));
        String line = blocks("sh").replace("\\\n", "").replaceFirst("(?s).*?spark-submit (.*?)\n.*", "$1");
        List<String> words =
                List.of(line.replace("\"$MASTER\"", "local-cluster[1,1,1024]").split(" +"));

        Program.Run run = spark.submit("--jars", codec, "--conf", "spark.task.maxFailures=1", words)
                .in(folder)
                .run();

        assertThat(run.err()).contains("crash.bad: the decoder crashed", "fimg: 1 converted, 0 skipped, 1 failed");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Trees.of(folder.resolve("thumbs"))).containsOnlyKeys("trip", "trip/a.webp");
    }

    @Test
    void theDocumentedCodeRuns() throws IOException {
        Samples.write(folder.resolve("photos/trip/a.jpg"), 640, 480);
        Files.writeString(folder.resolve("inventory.txt"), "trip/a.jpg\n");
        Files.writeString(folder.resolve("Samples.java"), """
                import dev.fimg.batch.*; import dev.fimg.format.*; import dev.fimg.ops.*; import dev.fimg.spark.*;
                import org.apache.spark.sql.*;
                public class Samples { public static void main(String[] args) throws Exception {
                SparkSession spark = SparkSession.builder().getOrCreate();
                """ + blocks("java spark") + """
                long count = spark.read().parquet("thumbs.parquet").where("length(output) > 0").count();
                System.out.println("read " + count);
                spark.stop(); } }
                """);
        Program.of(JDK.resolve("javac"), "-proc:none", "-cp", System.getProperty("java.class.path"), "Samples.java")
                .in(folder)
                .succeed();
        Program.of(JDK.resolve("jar"), "cf", "samples.jar", "Samples.class")
                .in(folder)
                .succeed();

        Program.Run run = spark.submit(
                        "--master", "local[2]", "--jars", Installation.JAR, "--class", "Samples", "samples.jar")
                .in(folder)
                .succeed();

        assertThat(run.out()).contains("read 1");
        assertThat(folder.resolve("thumbs/trip/a.webp")).isNotEmptyFile();
        assertThat(folder.resolve("listed/trip/a.webp")).hasSameBinaryContentAs(folder.resolve("thumbs/trip/a.webp"));
    }
}
