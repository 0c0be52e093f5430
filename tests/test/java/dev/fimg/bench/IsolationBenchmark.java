package dev.fimg.bench;

import dev.fimg.format.Format;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** What the worker process costs, and how a run grows with the number of files. */
final class IsolationBenchmark {
    private IsolationBenchmark() {}

    static void run() throws Exception {
        Path photos = PhotosBenchmark.photos(20);
        Rounds rounds = new Rounds()
                .add("isolated", () -> convert(photos).succeed())
                .add("in process", () -> convert(photos).with("--no-isolate").succeed())
                .run(1, 9);
        System.out.printf(
                "200 photos: %.2f s isolated, %s times the time in process%n",
                rounds.median("isolated"), rounds.ratio("isolated", "in process"));

        byte[] file = Samples.file(160, 120, Format.JPEG);
        Rounds growth = new Rounds();
        Map<Integer, Long> peaks = new TreeMap<>();
        for (int count : new int[] {2000, 20_000}) {
            Path in = Benchmarks.fresh("many-" + count);
            for (int i = 0; i < count; i++) {
                Files.write(in.resolve(i + ".jpg"), file);
            }
            growth.add(
                    String.valueOf(count),
                    () -> peaks.merge(count, PeakMemory.measure(convert(in)).megabytes(), Math::max));
        }
        growth.run(0, 3);
        System.out.printf(
                "20,000 small files: %.1f s, %s times 2,000; peak MB of all processes by count: %s%n",
                growth.median("20000"), growth.ratio("20000", "2000"), peaks);
    }

    private static Program convert(Path in) throws IOException {
        return Contest.fimg(in, Benchmarks.fresh("out")).with("--fit", "1024x1024", "--to", "jpeg");
    }
}
