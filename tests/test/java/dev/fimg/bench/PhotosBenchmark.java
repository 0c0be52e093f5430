package dev.fimg.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.oracle.Compiler;
import dev.fimg.oracle.Corpus;
import dev.fimg.testing.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** 200 photos to 1024 px JPEG, timing whole processes. */
final class PhotosBenchmark {
    private PhotosBenchmark() {}

    /** A folder of the corpus's ten photos, so many times each. */
static Path photos(int copies) throws IOException {
Path in = Benchmarks.fresh("photos");
for (Path photo : Corpus.photos()) {
for (int copy = 0; copy < copies; copy++) { Files.copy(photo, in.resolve(copy + "-" + photo.getFileName())); }
}
return in;
}

static void run() throws Exception {
Path in = photos(20);
List<File> files = List.of(in.toFile().listFiles());
        int cores = Runtime.getRuntime().availableProcessors();
        Path plain = Compiler.build(Benchmarks.PEERS.resolve("freeimage-convert.c"), Benchmarks.WORK.resolve("plain"));
        Map<String, Function<Path, Program>> programs = new LinkedHashMap<>();
        programs.put(
                "fimg",
                out -> Program.of(
                        Program.ROOT.resolve("fimg"),
                        "convert",
                        in,
                        "-o",
                        out,
                        "--fit",
                        "1024x1024",
                        "--to",
                        "jpeg",
                        "--quality",
                        85));
        for (int atOnce : new int[] {cores, 2 * cores}) {
            programs.put(
                    "sharp, " + atOnce + " at once",
                    out -> Program.of("node", Benchmarks.PEERS.resolve("sharp-convert.js"), in, out, 1024, atOnce)
                            .env("NODE_PATH", Benchmarks.WORK.resolve("node_modules")));
        }
        programs.put("plain FreeImage", out -> Program.of(plain, out, 1024, cores, files));

        Program.of(Program.ROOT.resolve("fimg"), "doctor").succeed();
        Rounds rounds = new Rounds();
        programs.forEach((name, program) -> rounds.add(name, () -> {
            Path out = Benchmarks.fresh("out");
            program.apply(out).succeed();
            assertThat(out.toFile().list()).hasSameSizeAs(files);
        }));
        rounds.run(0, 5);
        for (String name : programs.keySet()) {
            System.out.printf(
                    "%-20s %6.2f s   %s times fimg's%n", name, rounds.median(name), rounds.ratio(name, "fimg"));
        }
    }
}
