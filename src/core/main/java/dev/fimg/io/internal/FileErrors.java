package dev.fimg.io.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Gives the JDK's file errors, whose text is often a bare path or a bare cause, the file, the cause and a remedy. */
public final class FileErrors {
    private FileErrors() {}

    public static IOException reading(Path file, IOException cause) {
        return explain(
                file,
                cause,
                "no such file; check the name",
                "cannot be read: permission denied; check its permissions",
                "cannot be read: " + reason(cause));
    }

    public static IOException writing(Path file, IOException cause) {
        return explain(
                file,
                cause,
                "cannot be written: its folder does not exist and must be created first",
                "cannot be written: permission denied; choose a folder that you can write to",
                "cannot be written: " + reason(cause) + "; make room, or choose another place");
    }

    private static IOException explain(Path file, IOException cause, String missing, String denied, String other) {
        IOException explained;
        if (cause instanceof NoSuchFileException) {
            explained = new NoSuchFileException(file.toString(), null, missing);
        } else if (cause instanceof AccessDeniedException) {
            explained = new AccessDeniedException(file.toString(), null, denied);
        } else {
            explained = new FileSystemException(file.toString(), null, other);
        }
        explained.initCause(cause);
        return explained;
    }

    private static String reason(IOException cause) {
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        }
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
