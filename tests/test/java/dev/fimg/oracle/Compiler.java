package dev.fimg.oracle;

import dev.fimg.testing.Program;
import java.nio.file.Path;

/** Builds C programs against the FreeImage that the natives jar holds. */
public final class Compiler {
    public static final Path FREEIMAGE = Program.ROOT.resolve("native/target/freeimage");

    private Compiler() {}

    public static Path build(Path source, Path program) {
        Path libraries = FREEIMAGE.resolve("lib");
        Program.of("cc", "-O2", "-Wall", "-Wextra", "-Werror", "-pthread", "-I", FREEIMAGE.resolve("include"))
                .with(source, "-o", program, libraries.resolve("libfreeimage.so.3"), "-Wl,-rpath," + libraries)
                .succeed();
        return program;
    }
}
