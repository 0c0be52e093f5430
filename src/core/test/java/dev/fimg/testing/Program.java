package dev.fimg.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another process: an oracle, or our own command. */
public final class Program {
    public static final Path ROOT = Path.of(System.getProperty("fimg.root"));

    /** How a program ended. */
    public record Run(int status, byte[] bytes, String err) {
        public String out() {
            return new String(bytes, UTF_8);
        }
    }

    private final ProcessBuilder builder = new ProcessBuilder(new ArrayList<>());
    private byte[] input = {};

    private Program() {}

    /** A list among the words stands for its elements. */
    public static Program of(Object... words) {
        return new Program().with(words);
    }

    /** A JVM with this one's class path. */
    public static Program java(Object... words) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return of(java, "-XX:TieredStopAtLevel=1", "-Dfimg.root=" + ROOT, "-cp", System.getProperty("java.class.path"))
                .with(words);
    }

    public Program with(Object... words) {
        for (Object word : words) {
            (word instanceof List<?> list ? list : List.of(word))
                    .forEach(each -> builder.command().add(each.toString()));
        }
        return this;
    }

    /** Runs it as the last arguments of another program. */
    public Program under(Object... words) {
        builder.command().addAll(0, Stream.of(words).map(Object::toString).toList());
        return this;
    }

    public Program in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    public Program env(String name, Object value) {
        builder.environment().put(name, value.toString());
        return this;
    }

    public Program input(byte[] bytes) {
        input = bytes;
        return this;
    }

    public Run run() {
        try {
            Path folder = Files.createTempDirectory("fimg-test");
            List<Path> files =
                    Stream.of("in", "out", "err").map(folder::resolve).toList();
            Process process = builder.redirectInput(
                            Files.write(files.get(0), input).toFile())
                    .redirectOutput(files.get(1).toFile())
                    .redirectError(files.get(2).toFile())
                    .start();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(builder.command() + " hangs");
            }
            Run run = new Run(
                    process.exitValue(),
                    Files.readAllBytes(files.get(1)),
                    new String(Files.readAllBytes(files.get(2)), UTF_8));
            for (Path file : files) {
                Files.delete(file);
            }
            Files.delete(folder);
            return run;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(builder.command() + " could not be run; tests/run installs the oracles", e);
        }
    }

    /** Runs it, and fails unless it ends with status 0. */
    public Run succeed() {
        Run run = run();
        assertThat(run.status())
                .as(() -> builder.command() + "\n" + run.out() + run.err())
                .isZero();
        return run;
    }
}
