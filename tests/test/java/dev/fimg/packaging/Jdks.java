package dev.fimg.packaging;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The JDKs that are installed beside this one, or named by a variable such as JAVA25_HOME. */
final class Jdks {
    private Jdks() {}

    static Path java(int release) throws IOException {
        List<Path> homes = new ArrayList<>();
        Optional.ofNullable(System.getenv("JAVA" + release + "_HOME")).ifPresent(home -> homes.add(Path.of(home)));
        try (Stream<Path> siblings =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            siblings.sorted().forEach(homes::add);
        }
        homes.removeIf(home -> !Files.isExecutable(home.resolve("bin/java")) || !Files.exists(home.resolve("release")));
        for (Path home : homes) {
            if (Files.readString(home.resolve("release")).matches("(?s).*JAVA_VERSION=\"" + release + "\\D.*")) {
                return home.resolve("bin/java");
            }
        }
        assumeTrue(System.getenv("CI") != null, "no JDK " + release);
        throw new AssertionError("no JDK " + release + "; set JAVA" + release + "_HOME");
    }
}
