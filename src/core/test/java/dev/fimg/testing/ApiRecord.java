package dev.fimg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Holds a module to the listing in its {@code api.txt}. Recording adds to that file and never takes from it. */
public final class ApiRecord {
    private ApiRecord() {}

    public static void check(Collection<String> facts) throws IOException {
        check(Path.of("api.txt"), facts, Boolean.getBoolean("api.record"));
    }

    public static void check(Path file, Collection<String> facts, boolean record) throws IOException {
        Set<String> now = new TreeSet<>(facts);
        Set<String> promised = new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
        assertThat(promised.stream().filter(fact -> !now.contains(fact)))
                .as("What %s promises, and has been removed or changed. Put it back", file.toAbsolutePath())
                .isEmpty();
        if (record) {
            Files.write(file, now);
            return;
        }
        assertThat(now.stream().filter(fact -> !promised.contains(fact)))
                .as("New API. Hide it, or promise it for good with: tests/run -Dapi.record")
                .isEmpty();
    }
}
