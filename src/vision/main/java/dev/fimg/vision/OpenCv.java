package dev.fimg.vision;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.fimg.Diagnostics;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import nu.pattern.OpenCV;
import org.opencv.core.Core;

/**
 * Loads OpenCV's native library from its jar.
 *
 * <p>The jar's own loader serves only on Windows. It deletes the copies of other processes, even one that is about to
 * be loaded, and leaves its own 65 MB behind when the JVM is killed. Ours is deleted as soon as it is mapped.
 */
final class OpenCv {
    private static final String SET_LOG_LEVEL = "_ZN2cv5utils7logging11setLogLevelENS1_8LogLevelE";
    private static final int SILENT = 0;

    /** Unlike JNA's default this is local. The library exports a libwebp, which must not replace FreeImage's. */
    private static final int RTLD_LAZY = 1;

    private OpenCv() {}

    /** Does nothing if it is loaded, by us or by the application. */
    static synchronized void load() {
        if (isLoaded()) {
            return;
        }
        // FreeImage first: that finds JNA a usable folder, and brings the C++ runtime, which OpenCV's empty run path
        // would look for in the working folder.
        Diagnostics.libraryVersion();
        if (Platform.isWindows()) {
            OpenCV.loadLocally();
            return;
        }
        StringBuilder failures = new StringBuilder();
        for (String folder : folders()) {
            try {
                loadThrough(Path.of(folder));
                return;
            } catch (IOException | InvalidPathException | UnsatisfiedLinkError e) {
                failures.append("\n  ").append(folder).append(": ").append(e);
            }
        }
        throw new UnsatisfiedLinkError("OpenCV could not be loaded. It needs org.openpnp:opencv on the class path,"
                + " and a folder that can be written and loaded from; set FIMG_CACHE to one. Tried:" + failures);
    }

    private static boolean isLoaded() {
        try {
            Core.getTickCount();
            return true;
        } catch (UnsatisfiedLinkError notYet) {
            return false;
        }
    }

    private static List<String> folders() {
        String chosen = System.getProperty("fimg.cache", System.getenv("FIMG_CACHE"));
        return Stream.of(chosen, System.getProperty("java.io.tmpdir"), "/var/tmp", "/dev/shm")
                .filter(Objects::nonNull)
                .filter(folder -> !folder.isEmpty())
                .toList();
    }

    private static void loadThrough(Path parent) throws IOException {
        String name = System.mapLibraryName(Core.NATIVE_LIBRARY_NAME);
        String resource = "/nu/pattern/opencv/" + platform() + "/" + name;
        Path folder = Files.createTempDirectory(parent.toAbsolutePath(), "fimg-opencv");
        Path library = folder.resolve(name);
        try (InputStream in = OpenCV.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new UnsatisfiedLinkError("the class path has no " + resource);
            }
            Files.copy(in, library);
            System.load(library.toString());
            silence(library);
        } finally {
            Files.deleteIfExists(library);
            Files.delete(folder);
        }
    }

    private static String platform() {
        String processor =
                switch (Platform.ARCH) {
                    case "x86-64" -> "x86_64";
                    case "aarch64" -> "ARMv8";
                    case "arm" -> "ARMv7";
                    default -> Platform.ARCH;
                };
        return (Platform.isMac() ? "osx/" : "linux/") + processor;
    }

    /** OpenCV logs to standard error, and its Java API has no switch for that. */
    private static void silence(Path library) {
        if (Platform.isLinux() && System.getenv("OPENCV_LOG_LEVEL") == null) {
            Map<String, Integer> local = Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY);
            try (NativeLibrary opened = NativeLibrary.getInstance(library.toString(), local)) {
                opened.getFunction(SET_LOG_LEVEL).invokeInt(new Object[] {SILENT});
            }
        }
    }
}
