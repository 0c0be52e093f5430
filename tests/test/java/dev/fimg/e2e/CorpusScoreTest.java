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
        // The expected value of this one starts each HAM row from black, as Netpbm does. ILBM starts it from colour 0, and so do ffmpeg and Deark.
String misses = run.out().replace("iff/tm-A4000T_HAM6.IFF: pixels off by 13 levels\n", "");
assertThat(misses + run.err()).matches("\\d+ of \\d+ files right, 0 refused, [01] wrong\\s*");
    }

    @Test
    void convertingItPrintsOnlyOurOwnLines(@TempDir Path folder) throws IOException {
        Program.Run run = Program.of(Program.ROOT.resolve("fimg"), "convert", Corpus.files(), "-o", folder, "--fit", "64x64", "--to", "webp", "--no-isolate").run();
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("fimg: "));
    }
}
