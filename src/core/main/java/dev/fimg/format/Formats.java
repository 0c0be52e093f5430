package dev.fimg.format;

import dev.fimg.format.internal.Detector;
import dev.fimg.format.internal.Registry;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds formats, says what this build can do with them, and holds the process's list of codecs. */
public final class Formats {
    private Formats() {}

    /** Every format that has a codec, by name. Some are recognised only to be named in errors. */
    public static List<Format> all() {
        return Registry.formats();
    }

    /** The format with this name or extension, in any letter case, with or without a dot. */
    public static Optional<Format> byName(String nameOrExtension) {
        String name = nameOrExtension.strip().toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
        return find(format -> format.name().equals(name))
                .or(() -> find(format -> format.extensions().contains(name)));
    }

    /** The format that a file name's or a path's extension suggests. */
    public static Optional<Format> byFileName(String fileName) {
        int dot = fileName.lastIndexOf('.');
        String extension = fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
        return dot < 0 ? Optional.empty() : find(format -> format.extensions().contains(extension));
    }

    /** The format of a media type such as {@code image/png}. Parameters, letter case and {@code x-} do not count. */
    public static Optional<Format> byMimeType(String mimeType) {
        String type = mimeType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT).replace("/x-", "/");
        return find(format -> format.mimeType().replace("/x-", "/").equals(type))
                .or(() -> type.startsWith("image/")
                        ? byName(type.replaceFirst("image/(ms-)?", "").replace("icon", "ico"))
                        : Optional.empty());
    }

    /** The format that loading would take the source for. */
    public static Optional<Format> byContent(Source source) throws IOException {
        try (SeekableByteChannel channel = source.open()) {
            return Detector.detect(channel, source.name(), Optional.empty()).map(Codec::format);
        }
    }

    private static Optional<Format> find(Predicate<Format> wanted) {
        return all().stream().filter(wanted).findFirst();
    }

    /** Whether this build reads the format. */
    public static boolean canRead(Format format) {
        return Registry.reader(format).isPresent();
    }

    /** Whether this build writes the format. */
    public static boolean canWrite(Format format) {
        return Registry.writer(format).isPresent();
    }

    /** Whether this build writes several pages or frames into one file of the format. */
    public static boolean canWritePages(Format format) {
        return Registry.writer(format).filter(Codec::writesPages).isPresent();
    }

    /** The codecs in the order in which they are asked: those inserted, services, fimg's own, those added. */
    public static List<Codec> codecs() {
        return Registry.codecs();
    }

    /** Adds a codec after all the others. */
    public static void add(Codec codec) {
        Registry.change(codecs -> codecs.add(codec));
    }

    /** Adds a codec ahead of all the others, so that it can take over a format. */
    public static void insert(Codec codec) {
        Registry.change(codecs -> codecs.add(0, codec));
    }

    /** Removes a codec, which may be one of fimg's own. Files that are open go on. */
    public static void remove(Codec codec) {
        Registry.change(codecs -> codecs.remove(codec));
    }
}
