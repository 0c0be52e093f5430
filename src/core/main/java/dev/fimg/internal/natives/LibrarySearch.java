package dev.fimg.internal.natives;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds FreeImage: where the user says, else in the natives jar, else on the system. */
public final class LibrarySearch {
    /** The library, why it was chosen, and a line for each place that failed before it. */
    public record Found(NativeLibrary library, String origin, List<String> failures) {
        public String path() {
            return library.getFile().getPath();
        }
    }

    private static final String PROPERTY = "fimg.library";
    private static final String VARIABLE = "FIMG_LIBRARY";
    private static final String SONAME = "libfreeimage.so.3";

    private static final boolean PREFERS_THE_JAR = System.getProperty(PROPERTY) == null
            && System.getenv(VARIABLE) == null
            && NativesJar.INSTANCE.holds(SONAME);

    private final @Nullable String property;
    private final @Nullable String variable;
    private final Host host;
    private final NativesJar jar;
    private final Function<String, NativeLibrary> system;
    private final List<String> failures = new ArrayList<>();

    LibrarySearch(
            @Nullable String property,
            @Nullable String variable,
            Host host,
            NativesJar jar,
            Function<String, NativeLibrary> system) {
        this.property = property;
        this.variable = variable;
        this.host = host;
        this.jar = jar;
        this.system = system;
    }

    static LibrarySearch forThisProcess() {
        return new LibrarySearch(
                System.getProperty(PROPERTY),
                System.getenv(VARIABLE),
                Host.CURRENT,
                NativesJar.INSTANCE,
                SharedLibraries::open);
    }

    /** Whether the natives jar is there with FreeImage in it, and no other library was chosen. */
    public static boolean prefersTheJar() {
        return PREFERS_THE_JAR;
    }

    Found find() {
        if (host.equals(new Host(Host.Family.WINDOWS, "x86"))) {
            throw new UnsatisfiedLinkError("fimg does not map the stdcall API of 32-bit Windows; use a 64-bit JVM");
        }
        if (property != null && !property.isBlank()) {
            return chosen("the " + PROPERTY + " property", property);
        }
        if (variable != null && !variable.isBlank()) {
            return chosen("the " + VARIABLE + " variable", variable);
        }
        Found found = host.hasNativesJar() ? attempt("the natives jar", () -> jar.open(SONAME)) : null;
        failures.addAll(0, jar.failures());
        // Its makers' own name for the DLL has capitals.
        List<String> names = host.namesOf(SONAME, host.family() == Host.Family.WINDOWS ? "FreeImage" : "freeimage");
        for (int i = 0; found == null && i < names.size(); i++) {
            String name = names.get(i);
            found = attempt("the system's " + name, () -> system.apply(name));
        }
        if (found == null) {
            throw failure(host.howToGetFreeImage() + ". Or set " + VARIABLE + " to the library's path.");
        }
        return new Found(found.library(), found.origin(), List.copyOf(failures));
    }

    /** Falling back here would silently run a build that the user chose to avoid. */
    private Found chosen(String origin, String path) {
        Found found = attempt(origin, () -> SharedLibraries.open(path));
        if (found == null) {
            throw failure("Point it at a FreeImage 3.18 shared library, or unset it.");
        }
        return found;
    }

    private interface Opener {
        NativeLibrary open() throws IOException;
    }

    private @Nullable Found attempt(String origin, Opener opener) {
        try {
            NativeLibrary library = opener.open();
            // Proves both that this is FreeImage and that it is 3.18.
            library.getFunction("FreeImage_CreateView");
            return new Found(library, origin, List.of());
        } catch (IOException | UnsatisfiedLinkError e) {
            failures.add(origin + ": " + SharedLibraries.reason(e));
            return null;
        }
    }

    private UnsatisfiedLinkError failure(String remedy) {
        return new UnsatisfiedLinkError(
                "FreeImage could not be loaded. Tried:\n  " + String.join("\n  ", failures) + "\n" + remedy);
    }
}
