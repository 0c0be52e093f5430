package dev.fimg.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.oracle.Corpus;
import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusScoreTest {
    @Test
    void everyFileComesOutRight() {
        Program.Run run = Program.of(Corpus.folder().resolveSibling("check-corpus")).in(Program.ROOT).run();
        assertThat(run.out() + run.err()).matches("(\\d+) of \\1 files right, 0 refused, 0 wrong\\s*");
    }

    @Test
    void convertingItPrintsOnlyOurOwnLines(@TempDir Path folder) throws IOException {
        Program.Run run = Program.of(Program.ROOT.resolve("fimg"), "convert", Corpus.files(), "-o", folder, "--fit", "64x64", "--to", "webp", "--no-isolate").run();
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("fimg: "));
    }
}
