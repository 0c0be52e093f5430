package dev.fimg.format;

import dev.fimg.format.internal.BuiltIn;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds formats, and says what this build can do with them. */
public final class Formats {
    private Formats() {}

    /** Every format that fimg recognises, by name. It includes some that are recognised only to be named in errors. */
    public static List<Format> all() {
        return BuiltIn.formats();
    }

    /** The format with this name or extension, in any letter case, with or without a dot. */
    public static Optional<Format> byName(String nameOrExtension) {
        String name = nameOrExtension.strip().toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
        return all().stream()
                .filter(format -> format.name().equals(name))
                .findFirst()
                .or(() -> byExtension(name));
    }

    /** The format that a file name's or a path's extension suggests. */
    public static Optional<Format> byFileName(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0
                ? Optional.empty()
                : byExtension(fileName.substring(dot + 1).toLowerCase(Locale.ROOT));
    }

    private static Optional<Format> byExtension(String extension) {
        for (Format format : all()) {
            if (format.extensions().contains(extension)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Whether this build reads the format. */
    public static boolean canRead(Format format) {
        return BuiltIn.of(format).canRead();
    }

    /** Whether this build writes the format. */
    public static boolean canWrite(Format format) {
        return BuiltIn.of(format).canWrite();
    }
}
