package dev.fimg.internal.natives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Platform;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The kind of machine that a JVM runs on, and where its shared libraries are. The processor has JNA's name. */
record Host(Host.Family family, String processor) {
    enum Family {
        GLIBC,
        MUSL,
        MACOS,
        WINDOWS,
        OTHER
    }

    static final Host CURRENT = new Host(currentFamily(), Platform.ARCH);

    private static Family currentFamily() {
        if (!Platform.isLinux()) {
            return Platform.isWindows() ? Family.WINDOWS : Platform.isMac() ? Family.MACOS : Family.OTHER;
        }
        try (InputStream maps = new FileInputStream("/proc/self/maps")) {
            return linuxThatMaps(new String(maps.readAllBytes(), ISO_8859_1));
        } catch (IOException noProc) {
            return Family.GLIBC;
        }
    }

    /** By the files in the process, since a machine can have both. Each distribution has its own name for musl. */
    static Family linuxThatMaps(String files) {
        return files.contains("/libc.so.6") || files.contains("/libc-2.") ? Family.GLIBC : Family.MUSL;
    }

    /** As in the name of a natives jar. */
    String platform() {
        String system =
                switch (family) {
                    case GLIBC -> "linux";
                    case MUSL -> "linux-musl";
                    case MACOS -> "macos";
                    case WINDOWS -> "windows";
                    case OTHER -> "unix";
                };
        return system + "-" + processor.replace('-', '_');
    }

    boolean hasNativesJar() {
        return family == Family.GLIBC && (processor.equals("x86-64") || processor.equals("aarch64"));
    }

    /** What to try for a library of the system. The system's linker searches for a name that has no folder. */
    List<String> namesOf(String soname, String name) {
        String dylib = "/lib/lib" + name + ".dylib";
        return switch (family) {
            // Homebrew on Apple silicon and on Intel, then MacPorts.
            case MACOS -> List.of(name, "/opt/homebrew" + dylib, "/usr/local" + dylib, "/opt/local" + dylib);
            // As Visual C++ and as MinGW name it.
            case WINDOWS -> List.of(name, "lib" + name, soname.replace(".so.", "-"));
            case GLIBC, MUSL, OTHER -> List.of(soname);
        };
    }

    String howToGetFreeImage() {
        return switch (family) {
            case GLIBC ->
                (hasNativesJar() ? "Add dev.fimg:fimg-natives-" + platform() + ", or install" : "Install")
                        + " FreeImage (apt install libfreeimage3, dnf install freeimage)";
            case MUSL ->
                "This JVM runs on musl and the natives jars need glibc, so install FreeImage (apk add freeimage)";
            case MACOS -> "Install FreeImage (brew install freeimage, or port install freeimage)";
            case WINDOWS -> "Put the 64-bit FreeImage.dll in a folder on the PATH";
            case OTHER -> "Install FreeImage";
        };
    }
}
