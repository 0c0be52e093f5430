package dev.fimg.oracle;

import dev.fimg.testing.Program;
import java.nio.file.Path;
import java.util.List;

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

    /** Builds a C++ program against the system's FreeImagePlus, to run on the FreeImage and codecs that we pack. */
    public static Path buildPlus(Path source, Path program, String... options) {
        Program.of("c++", "-Wall", "-Wextra", "-Werror", List.of(options), source, "-o", program)
                .with("-lfreeimageplus", "-lfreeimage", "-Wl,--disable-new-dtags,-rpath," + FREEIMAGE.resolve("lib"))
                .succeed();
        return program;
    }
}
