package dev.fimg.internal.natives;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** JNA unpacks a library of its own, and fails for good if the one folder that it tries is read-only or noexec. */
public final class JnaStart {
    private static final String FOLDER_PROPERTY = "jna.tmpdir";

    private static boolean done;

    private JnaStart() {}

    /** Starts JNA in the first of our cache folders that will do, unless the user has chosen one. */
    public static synchronized void ensure() {
        if (done) {
            return;
        }
        done = true;
        Optional<Path> folder = Platform.isLinux() && System.getProperty(FOLDER_PROPERTY) == null
                ? CacheFolders.candidates().stream()
                        .filter(JnaStart::allowsLoading)
                        .findFirst()
                : Optional.empty();
        if (folder.isPresent()) {
            System.setProperty(FOLDER_PROPERTY, folder.get().toString());
            try {
                Native.getLastError();
            } finally {
                System.clearProperty(FOLDER_PROPERTY);
            }
        }
    }

    private static boolean allowsLoading(Path folder) {
        try {
            Path probe = CacheFolders.makePrivate(folder)
                    .resolve("probe-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
            Files.createFile(probe, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            try {
                return Files.isExecutable(probe);
            } finally {
                Files.delete(probe);
            }
        } catch (IOException e) {
            return false;
        }
    }
}
