package dev.fimg.spark;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

final class Corpus {
    private Corpus() {}

    /** Skips the test if the corpus is absent, except under CI, where that fails. */
    static Path folder() throws IOException {
        Path folder = Program.ROOT.resolveSibling("shared/corpus");
        assumeTrue(Files.isDirectory(folder) || System.getenv("CI") != null, "no corpus in " + folder);
        return folder.toRealPath();
    }
}
