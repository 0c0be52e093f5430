package dev.fimg.internal.natives;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where native libraries may be unpacked. */
final class CacheFolders {
    private CacheFolders() {}

    /** In order of preference. The later ones serve when home is missing, read-only or mounted noexec. */
    static List<Path> candidates() {
        String shared = "fimg-" + System.getProperty("user.name").replaceAll("\\W", "_");
        List<Path> folders = new ArrayList<>();
        add(folders, System.getProperty("fimg.cache", System.getenv("FIMG_CACHE")), "fimg");
        add(folders, System.getenv("XDG_CACHE_HOME"), "fimg");
        add(folders, System.getProperty("user.home"), ".cache/fimg");
        add(folders, System.getProperty("java.io.tmpdir"), shared);
        add(folders, "/var/tmp", shared);
        add(folders, "/dev/shm", shared);
        return folders;
    }

    private static void add(List<Path> folders, @Nullable String parent, String child) {
        try {
            // A JVM without a home folder reports it as "?".
            if (parent != null && !parent.isEmpty() && !parent.equals("?")) {
                folders.add(Path.of(parent, child).toAbsolutePath());
            }
        } catch (InvalidPathException unspeakableInThisLocale) {
            // The next candidate serves.
        }
    }

    /** Creates the folder, and refuses one in which another user could plant a library. */
    static Path makePrivate(Path folder) throws IOException {
        Files.createDirectories(
                folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class, NOFOLLOW_LINKS);
        if (!attributes.isDirectory()
                || !attributes.owner().equals(currentUser(folder))
                || attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
                || attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
            throw new IOException("it is a link, or other users can write to it");
        }
        return folder;
    }

    /** By file ownership, since a container's user often has no name to look up. */
    private static UserPrincipal currentUser(Path writableFolder) throws IOException {
        Path process = Path.of("/proc/self");
        if (Files.exists(process)) {
            return Files.getOwner(process);
        }
        Path probe = Files.createTempFile(writableFolder, "owner", ".tmp");
        try {
            return Files.getOwner(probe);
        } finally {
            Files.delete(probe);
        }
    }
}
