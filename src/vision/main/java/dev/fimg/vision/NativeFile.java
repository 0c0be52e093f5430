package dev.fimg.vision;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A file that OpenCV opens by name. It reports only success or failure, so the causes are found here. */
final class NativeFile {
    /** OpenCV cuts a name at a question mark or a line's end, and JNI misspells what is beyond 16 bits. */
    private static final Pattern MISREAD = Pattern.compile("[?\\n\\x{10000}-\\x{10FFFF}]");

    private NativeFile() {}

    static void requireReadable(Path file) throws IOException {
        String name = file.toString();
        if (!file.getFileSystem().equals(FileSystems.getDefault())) {
            throw new FileSystemException(name, null, "OpenCV reads only from disk; copy it to a file first");
        }
        if (Files.notExists(file)) {
            throw new NoSuchFileException(name, null, "no such file; check the name");
        }
        if (!Files.isReadable(file)) {
            throw new AccessDeniedException(name, null, "cannot be read: permission denied; check its permissions");
        }
        if (!Files.isRegularFile(file)) {
            throw new FileSystemException(name, null, "it is a folder, a pipe or a device; name an ordinary file");
        }
    }

    /** Whether {@code opener} succeeds, given a name for the file that OpenCV understands. */
    static boolean open(Path file, Predicate<String> opener) throws IOException {
        Path absolute = file.toAbsolutePath();
        if (!MISREAD.matcher(absolute.toString()).find()) {
            return succeeds(opener, absolute);
        }
        Path folder = Files.createTempDirectory("fimg-link");
        Path link = folder.resolve(
                MISREAD.matcher(String.valueOf(absolute.getFileName())).replaceAll("_"));
        try {
            return succeeds(opener, Files.createSymbolicLink(link, absolute));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(folder);
        }
    }

    private static boolean succeeds(Predicate<String> opener, Path file) {
        try {
            return opener.test(file.toString());
        } catch (Exception malformed) {
            // Not only CvException: the binding throws a plain, undeclared Exception for other C++ failures.
            return false;
        }
    }
}
