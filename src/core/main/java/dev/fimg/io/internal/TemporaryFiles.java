package dev.fimg.io.internal;

import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** The names of files that are still being written. They are short, since the final name may be the longest allowed. */
public final class TemporaryFiles {
    private static final String PREFIX = ".fimg-";
    private static final String SUFFIX = ".tmp";

    private TemporaryFiles() {}

    public static Path beside(Path file) {
        return file.resolveSibling(
                PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
    }

    public static boolean isTemporary(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
    }
}
