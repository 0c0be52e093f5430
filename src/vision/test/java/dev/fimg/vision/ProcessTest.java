package dev.fimg.vision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a JVM of its own: loading, output, and native resources. Each runs one of {@link Scenarios}. */
class ProcessTest {
    @TempDir
    Path folder;

    private Path temporary() throws IOException {
        return Files.createDirectories(folder.resolve("tmp"));
    }

    private void runSilently(String scenario, Object... options) throws IOException {
        Video video = Video.of(640, 480, 1000, 3);
        byte[] bytes = Files.readAllBytes(video.write(folder.resolve("clip.avi")));
        Files.write(folder.resolve("cut.avi"), Arrays.copyOf(bytes, bytes.length / 2));
        Program.Run run = Program.java("--enable-native-access=ALL-UNNAMED", "-Djava.io.tmpdir=" + temporary())
                .with(options)
                .with(Scenarios.class.getName(), scenario)
                .in(folder)
                .succeed();
        assertThat(run.out() + run.err()).isEmpty();
    }

    @Test
    void matricesDoNotLoadOpenCv() throws IOException {
        runSilently("matrices");
    }

    @Test
    void afterFreeImageItLoadsAndFailsSilentlyAndLeavesNoFileEvenIfKilled() throws IOException {
        runSilently("freeImageFirst", "-Dfimg.cache=" + folder.resolve("clip.avi/no-folder"));
        assertThat(temporary()).isEmptyDirectory();
    }

    @Test
    void theApplicationMayLoadOpenCvBeforeFreeImage() throws IOException {
        runSilently("openCvFirst");
    }

    /** With no collector, no finalizer can free what a close forgot. */
    @Test
    void cyclesLeaveNothingLive() throws IOException {
        runSilently("cycles", "-XX:+UnlockExperimentalVMOptions", "-XX:+UseEpsilonGC", "-Xmx1g", "-Xlog:disable");
    }
}
