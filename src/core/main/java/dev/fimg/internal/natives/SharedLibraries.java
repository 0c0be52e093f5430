package dev.fimg.internal.natives;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.Map;

/** Opens shared libraries. */
final class SharedLibraries {
    /** Lazy and, unlike JNA's default, local: our copies of libjpeg and the rest must not serve other code. */
    private static final int RTLD_LAZY = 1;

    private SharedLibraries() {}

    static NativeLibrary open(String nameOrPath) {
        return NativeLibrary.getInstance(
                nameOrPath, Platform.isLinux() ? Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY) : Map.of());
    }

    /** One line for a failure. JNA lists every guess that it made; the first holds the dynamic linker's reason. */
    static String reason(Throwable failure) {
        if (!(failure instanceof UnsatisfiedLinkError)) {
            return failure.toString();
        }
        return String.valueOf(failure.getMessage())
                .lines()
                .filter(line -> !line.startsWith("Unable to load library"))
                .findFirst()
                .orElse("it could not be loaded");
    }
}
