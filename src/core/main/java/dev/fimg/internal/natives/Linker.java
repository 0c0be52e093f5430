package dev.fimg.internal.natives;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.SymbolProvider;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The process's one FreeImage, loaded on first use. A failed load is tried again, so every caller sees the reason. */
public final class Linker {
    private static final Set<String> KNOWN_FUNCTIONS = ConcurrentHashMap.newKeySet();

    private static LibrarySearch.@Nullable Found found;

    private Linker() {}

    public static synchronized LibrarySearch.Found library() {
        if (found == null) {
            LibrarySearch.Found loaded = LibrarySearch.forThisProcess().find();
            // Never undone: other class loaders share the library, and one DeInitialise too many frees its plugins.
            loaded.library().getFunction("FreeImage_Initialise").invokeVoid(new Object[] {0});
            found = loaded;
        }
        return found;
    }

    /** Throws unless FreeImage loads and has this function. */
    public static void require(String function) {
        if (!has(function)) {
            throw new UnsatisfiedLinkError(function + " is not in this build of FreeImage ("
                    + library().path()
                    + "); test for it with FreeImage.hasFunction, or set FIMG_LIBRARY to a build that has it");
        }
    }

    public static boolean has(String function) {
        if (!KNOWN_FUNCTIONS.contains(function)) {
            if (find(function).isEmpty()) {
                return false;
            }
            KNOWN_FUNCTIONS.add(function);
        }
        return true;
    }

    /** Whether a function that takes wide file names works. Elsewhere than on Windows, its twin takes UTF-8. */
    public static boolean takesWideNames(String function) {
        return Platform.isWindows() && has(function);
    }

    /** Looks in FreeImage and, except on Windows, in the libraries that it brings. */
    public static Optional<Function> find(String function) {
        NativeLibrary library = library().library();
        try {
            return Optional.of(library.getFunction(function));
        } catch (UnsatisfiedLinkError absent) {
            return Optional.empty();
        }
    }

    /**
     * Binds a class's native methods. JNA refuses the whole class if one symbol is missing, so a missing one gets a
     * harmless stand-in, which {@link #require} keeps anyone from calling.
     */
    public static void register(Class<?> mapping) {
        NativeLibrary library = library().library();
        Function standIn = library.getFunction("FreeImage_GetFIFCount");
        SymbolProvider forgiving =
                (handle, name, parent) -> Pointer.nativeValue(find(name).orElse(standIn));
        Map<String, Object> options = new HashMap<>(library.getOptions());
        options.put(Library.OPTION_SYMBOL_PROVIDER, forgiving);
        Native.register(mapping, NativeLibrary.getInstance(library().path(), options));
    }
}
