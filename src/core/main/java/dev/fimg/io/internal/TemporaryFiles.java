package dev.fimg.io.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of files that are still being written. They are short, since the final name may be the longest allowed. */
public final class TemporaryFiles {
    private static final String PREFIX = ".fimg-";
    private static final String SUFFIX = ".tmp";

    private static final long PID = ProcessHandle.current().pid();
    private static final Pattern NAME = Pattern.compile("\\.fimg-(\\d{1,18})-\\p{XDigit}+\\.tmp");

    private TemporaryFiles() {}

    public static Path beside(Path file) {
        return file.resolveSibling(PREFIX + PID + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
    }

    /** Deletes those in the folder whose writer was killed. */
    public static void removeAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, TemporaryFiles::isTemporary)) {
            files.forEach(TemporaryFiles::removeIfAbandoned);
        } catch (IOException | DirectoryIteratorException absentOrInUse) {
            // Writing there will tell of any real trouble.
        }
    }

    /**
     * A process that started after the file was last written only has its writer's number, as happens in containers.
     */
    private static boolean isAbandoned(Path file) throws IOException {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches()) {
            return false;
        }
        Instant written = Files.getLastModifiedTime(file).toInstant();
        return ProcessHandle.of(Long.parseLong(name.group(1)))
                .map(ProcessHandle::info)
                .filter(writer -> writer.command().isPresent()
                        || !writer.user().equals(ProcessHandle.current().info().user()))
                .flatMap(ProcessHandle.Info::startInstant)
                .map(started -> started.isAfter(written.plusSeconds(1)))
                .orElse(true);
    }

    /** Tells a sweep from another container or machine, where our process's number means nothing, to keep off. */
    public static void hold(SeekableByteChannel channel) {
        try {
            if (channel instanceof FileChannel file) {
                file.tryLock();
            }
        } catch (IOException | UnsupportedOperationException noLocksHere) {
            // The number is all that protects it, then.
        }
    }

    private static void removeIfAbandoned(Path file) {
        try {
            if (isAbandoned(file)) {
                try (FileChannel channel =
                        FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                    if (channel.tryLock() != null) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException | OverlappingFileLockException goneOrNotOurs) {
            // The others are still swept.
        }
    }

    public static boolean isTemporary(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
    }
}
