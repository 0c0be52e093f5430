package dev.fimg.bench;

import static dev.fimg.capi.FreeImage.FILTER_BILINEAR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.oracle.Compiler;
import dev.fimg.oracle.Corpus;
import dev.fimg.plus.FipImage;
import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Load, rescale and save of the corpus's photos through FipImage in a warm JVM, against FreeImagePlus in C++. */
final class PlusBenchmark {
    private PlusBenchmark() {}

    static void run() throws Exception {
        List<Path> photos = Corpus.photos();
        Path ours = Benchmarks.fresh("plus-java");
        Path theirs = Benchmarks.fresh("plus-cpp");
        Path program = Compiler.buildPlus(
                Benchmarks.PEERS.resolve("plus-convert.cpp"), Benchmarks.WORK.resolve("plus"), "-O2");

        Rounds rounds = new Rounds()
                .add("FipImage", () -> convert(photos, ours))
                .add("C++", () -> Program.of(program, theirs, photos).succeed())
                .run(1, 9);

        for (int i = 0; i < photos.size(); i++) {
            assertThat(ours.resolve(i + ".jpg")).hasSameBinaryContentAs(theirs.resolve(i + ".jpg"));
        }
        System.out.printf(
                "FipImage %.2f s, C++ %.2f s: %s times C++'s time%n",
                rounds.median("FipImage"), rounds.median("C++"), rounds.ratio("FipImage", "C++"));
    }

    private static void convert(List<Path> photos, Path folder) throws IOException {
        for (int i = 0; i < photos.size(); i++) {
            try (FipImage image = new FipImage()) {
                if (!image.load(photos.get(i).toString())
                        || !image.rescale(image.getWidth() / 2, image.getHeight() / 2, FILTER_BILINEAR)
                        || !image.save(folder.resolve(i + ".jpg").toString())) {
                    throw new IOException(image.getLastError());
                }
            }
        }
    }
}
