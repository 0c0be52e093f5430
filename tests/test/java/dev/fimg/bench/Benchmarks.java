package dev.fimg.bench;

import static java.util.Objects.requireNonNull;

import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The entry point of tests/bench. */
public final class Benchmarks {
    static final Path WORK = Program.ROOT.resolve("tests/target/bench");
    static final Path PEERS = Program.ROOT.resolve("tests/peers");

    interface Work {
        void run() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Map<String, Work> all = new LinkedHashMap<>();
        all.put("isolation", IsolationBenchmark::run);
        all.put("soak", SoakBenchmark::run);
        all.put("photos", PhotosBenchmark::run);
        all.put("peers", PhotosBenchmark::runAllPeers);
        all.put("png", PngBenchmark::run);
        all.put("resize", SingleImageBenchmark::resize);
        all.put("ops", OpsBenchmark::againstSharp);
        all.put("magick", OpsBenchmark::againstImageMagick);
        all.put("radii", OpsBenchmark::radii);
        all.put("warm", SingleImageBenchmark::warm);
        all.put("cold", SingleImageBenchmark::cold);
        all.put("large", SingleImageBenchmark::large);
        all.put("streams", StreamsBenchmark::run);
        all.put("desktop", DesktopBenchmark::run);
        all.put("frames", FramesBenchmark::run);
        all.put("plus", PlusBenchmark::run);
        Program.of(Program.ROOT.resolve("fimg"), "doctor").succeed();
        for (String name : args.length == 0 ? all.keySet() : List.of(args)) {
            System.out.println("\n== " + name);
            requireNonNull(all.get(name), () -> "the benchmarks are " + all.keySet())
                    .run();
        }
    }

    /** An empty folder. */
    static Path fresh(String name) throws IOException {
        Program.of("rm", "-rf", WORK.resolve(name)).succeed();
        return Files.createDirectories(WORK.resolve(name));
    }
}
