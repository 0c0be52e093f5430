package dev.fimg.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The real files beside the checkout. */
public final class Corpus {
    private static final Path FOLDER = Program.ROOT.resolveSibling("shared/corpus");

    private Corpus() {}

    /** Skips the test if the corpus is absent, except under CI, where that fails. */
    public static Path folder() {
        if (!Files.isDirectory(FOLDER)) {
            assertThat(System.getenv("CI"))
                    .as("CI needs the corpus in %s", FOLDER)
                    .isNullOrEmpty();
            System.err.println("SKIPPED: this test needs the corpus in " + FOLDER);
            Assumptions.abort("no corpus in " + FOLDER);
        }
        return FOLDER;
    }

    public static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(folder())) {
            return files.filter(file ->
                            Files.isRegularFile(file) && !file.getParent().equals(FOLDER))
                    .sorted()
                    .toList();
        }
    }

    public static List<Path> photos() throws IOException {
        return files().stream()
                .filter(file -> file.getParent().endsWith("photos"))
                .toList();
    }
}
