package dev.fimg.examples;

import dev.fimg.testing.Program;
import java.nio.file.Path;

/** The single-file programs in {@code examples}. */
final class Example {
    private Example() {}

    /** {@code examples/NAME.java} as a user runs it, from its source, but with the class path of the tests. */
    static Program of(String name, Object... arguments) {
        return Program.java("--enable-native-access=ALL-UNNAMED", source(name)).with(arguments);
    }

    static Path source(String name) {
        return Program.ROOT.resolve("examples/" + name + ".java");
    }
}
