package dev.fimg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each run has a JVM of its own, since AWT looks for its display only once. */
class ViewCommandTest {
    private static final String MAIN = Main.class.getName();

    @TempDir
    Path folder;

    @BeforeEach
    void writeInput() throws IOException {
        Samples.write(folder.resolve("a.png"), 8, 8);
    }

    private void assertFails(Program program, String... words) {
        Program.Run run = program.in(folder).run();
        assertThat(run.err()).startsWith("fimg: ").contains(words).hasLineCount(1);
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void withNoDisplayTheErrorSaysSo() {
        assertFails(
                Program.java(MAIN, "view", "a.png").under("env", "-u", "DISPLAY"), "no display", "DISPLAY is not set");
    }

    @Test
    void withADeadDisplayTheErrorNamesIt() {
        String dead = folder.resolve("gone") + ":0";
        assertFails(Program.java(MAIN, "view", "a.png", "--no-isolate").env("DISPLAY", dead), "no display", dead);
    }

    @Test
    void withHeadlessJavaTheErrorSaysSo() {
        assertFails(
                Program.java("-Djava.awt.headless=true", MAIN, "view", "a.png", "--no-isolate"),
                "no display",
                "java.awt.headless");
    }

    @Test
    void aMissingFileOpensNoWindow() {
        assertFails(Program.java(MAIN, "view", "b.png").under("env", "-u", "DISPLAY"), "b.png");
    }

    @Test
    void otherCommandsLoadNothingOfIt() {
        String classes = Program.java("-verbose:class", MAIN, "convert", "a.png", "-o", "b.jpg", "--no-isolate")
                .in(folder)
                .succeed()
                .out();
        assertThat(classes).contains("ConvertCommand");
        assertThat(classes.lines().filter(line -> line.matches(".*(ViewCommand|java\\.awt\\.|javax\\.swing\\.).*")))
                .isEmpty();
    }
}
