package dev.fimg.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever ends a run, each output is absent, old or whole, and a rerun finishes the job. */
class InterruptionTest {
    private static final String FIMG = Program.ROOT.resolve("fimg").toString();
    private static final int FILES = 60;

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void writeInputs() throws IOException {
        byte[] file = Samples.file(1200, 1200, Format.JPEG);
        Files.createDirectory(folder.resolve("in"));
        for (int i = 0; i < FILES; i++) {
            Files.write(folder.resolve("in/" + i + ".jpg"), file);
        }
        out = Files.createDirectory(folder.resolve("out"));
    }

    private List<String> command(String format) {
        return List.of(
                FIMG,
                "convert",
                folder.resolve("in").toString(),
                "-o",
                out.toString(),
                "--to",
                format,
                "--effort",
                "7");
    }

    private List<String> temporaries() {
        return List.of(out.toFile().list((parent, name) -> name.endsWith(".tmp")));
    }

    private void assertWholeAndThenFinished() {
        assertThat(out.toFile().listFiles((parent, name) -> name.endsWith(".png")))
                .hasSizeLessThan(FILES)
                .allSatisfy(file -> Fimg.load(file.toPath()).close());
        Program.of(command("png")).succeed();
        assertThat(out.toFile().list()).hasSize(FILES).allMatch(name -> name.endsWith(".png"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "KILL"})
    void aSignal(String signal) throws Exception {
        // A shell that starts tests in the background makes them ignore SIGINT.
        Process run = new ProcessBuilder(
                        Stream.concat(Stream.of("env", "--default-signal=INT"), command("png").stream())
                                .toList())
                .redirectErrorStream(true)
                .start();
        while (run.isAlive() && out.toFile().list().length < 3) {
            Thread.sleep(1);
        }
        Program.of("sh", "-c", "kill -" + signal + " " + run.pid()).succeed();
        assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).doesNotContain("\tat ", "crashed");
        assertThat(run.waitFor()).isNotZero();
        if (signal.equals("INT")) {
            assertThat(temporaries()).isEmpty();
        } else {
            Files.createFile(out.resolve(".fimg-" + run.pid() + "-ab.tmp"));
        }
        assertWholeAndThenFinished();
    }

    @Test
    void noRoomToWrite() throws IOException {
        Path old = Files.writeString(out.resolve("0.bmp"), "old");
        Program.of(FIMG, "doctor").succeed();
        Program.Run run = Program.of("sh", "-c", "ulimit -f 2000; exec \"$@\"", "sh", command("bmp"), "--overwrite")
                .run();
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("0.bmp: cannot be written: File too large", FILES + " failed");
        assertThat(out.toFile().list()).containsExactly("0.bmp");
        assertThat(old).hasContent("old");
    }

    @Test
    void aRunLeavesTheTemporaryFilesOfALiveOneAlone() throws IOException {
        Path live =
                Files.createFile(out.resolve(".fimg-" + ProcessHandle.current().pid() + "-ab.tmp"));
        Program.of(FIMG, "convert", folder.resolve("in/0.jpg"), "-o", out).succeed();
        assertThat(live).exists();
    }
}
