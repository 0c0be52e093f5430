package dev.fimg.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.oracle.Corpus;
import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusScoreTest {
    /** The two files whose expected values we hold to be wrong. */
    private static final List<String> KNOWN = List.of(
            // Its value starts each HAM row from black, as Netpbm does. ffmpeg and Deark start from colour 0, as we do.
            "iff/tm-A4000T_HAM6.IFF: pixels off by 13 levels",
            // It ends after its scan's header, so its value is the grey that libjpeg fills in.
            "jpeg/pillow-ultrahdr.jpg: refused");

    @Test
    void everyFileComesOutRight() {
        Program.Run run = Program.of(Corpus.folder().resolveSibling("check-corpus"))
                .in(Program.ROOT)
                .run();
        assertThat(run.err()).isEmpty();
        List<String> lines = run.out().lines().toList();
        assertThat(lines.get(lines.size() - 1)).contains("files right");
        assertThat(lines.subList(0, lines.size() - 1))
                .allMatch(line -> KNOWN.stream().anyMatch(line::startsWith));
    }

    @Test
    void convertingItPrintsOnlyOurOwnLines(@TempDir Path folder) throws IOException {
        Program.Run run = Program.of(
                        Program.ROOT.resolve("fimg"),
                        "convert",
                        Corpus.files(),
                        "-o",
                        folder,
                        "--fit",
                        "64x64",
                        "--to",
                        "webp",
                        "--no-isolate")
                .run();
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("fimg: "));
    }
}
