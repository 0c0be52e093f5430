package dev.fimg.internal.natives;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Opens shared libraries. */
public final class SharedLibraries {
    /** Lazy and, unlike JNA's default, local: our copies of libjpeg and the rest must not serve other code. */
    private static final int RTLD_LAZY = 1;

    /** JNA unloads a library that is collected, but a FreeImage leaves its callbacks in the libtiff that it shares. */
    private static final int RTLD_NODELETE = 0x1000;

    private SharedLibraries() {}

    static NativeLibrary open(String nameOrPath) {
        JnaStart.ensure();
        return NativeLibrary.getInstance(
                nameOrPath,
                Platform.isLinux() ? Map.of(Library.OPTION_OPEN_FLAGS, RTLD_LAZY | RTLD_NODELETE) : Map.of());
    }

    /** One of the libraries that the natives jar brings, from there or else from the system. */
    public static Optional<NativeLibrary> find(String soname, String systemName) {
        try {
            return Optional.of(NativesJar.INSTANCE.open(soname));
        } catch (IOException | UnsatisfiedLinkError notBundled) {
            return onTheSystem(soname, systemName);
        }
    }

    private static Optional<NativeLibrary> onTheSystem(String soname, String systemName) {
        for (String name : Host.CURRENT.namesOf(soname, systemName)) {
            try {
                return Optional.of(open(name));
            } catch (UnsatisfiedLinkError absent) {
                // The next name may serve.
            }
        }
        return Optional.empty();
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
