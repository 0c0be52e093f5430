package dev.fimg.format.internal.photo;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Structure;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.ImageException;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.internal.natives.SharedLibraries;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The system's libheif, which is looked for when it is first needed. */
final class LibHeif {
    private static final Optional<LibHeif> FOUND =
            SharedLibraries.find("libheif.so.1", "heif").map(LibHeif::new);
    /** The codes of an unknown type of file, a missing feature and a missing plugin. */
    private static final Set<Integer> UNSUPPORTED = Set.of(3, 4, 11);

    /** A heif_error. JNA needs it public. */
    @Structure.FieldOrder({"code", "detail", "message"})
    public static final class Status extends Structure implements Structure.ByValue {
        public int code;
        public int detail;
        public @Nullable String message;
    }

    final Foreign c;

    private LibHeif(NativeLibrary library) {
        c = new Foreign(name -> function(library, name));
        if (c.has("heif_init")) {
            // It loads the decoders that are plugins. One that is missing is reported when it is needed.
            c.function("heif_init").invoke(Status.class, new Object[1]);
        }
    }

    static Optional<LibHeif> find() {
        return FOUND;
    }

    /** Calls a function that returns a status, and throws if that is an error. */
    void check(String name, @Nullable Object... arguments) throws ImageException {
        Status status = (Status) c.function(name).invoke(Status.class, arguments);
        String cause = "libheif says \"" + String.valueOf(status.message).strip() + "\"";
        if (status.code != 0) {
            throw UNSUPPORTED.contains(status.code)
                    ? new UnsupportedFormatException(cause)
                    : new DamagedImageException(cause);
        }
    }

    private static Optional<Function> function(NativeLibrary library, String name) {
        try {
            return Optional.of(library.getFunction(name));
        } catch (UnsatisfiedLinkError olderVersion) {
            return Optional.empty();
        }
    }
}
