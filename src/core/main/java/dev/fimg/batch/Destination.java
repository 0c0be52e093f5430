package dev.fimg.batch;

import dev.fimg.io.Sink;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a {@link Batch} writes. Folders are created as they are needed. */
public final class Destination {
    final @Nullable Path folder;
    final NameTemplate names;
    final @Nullable Path file;
    final @Nullable Sink sink;
    final @Nullable Store store;

    private Destination(
            @Nullable Path folder,
            NameTemplate names,
            @Nullable Path file,
            @Nullable Sink sink,
            @Nullable Store store) {
        this.store = store;
        this.folder = folder;
        this.names = names;
        this.file = file;
        this.sink = sink;
    }

    /**
     * A folder that mirrors the contents of each input folder. An output has its input's name and the format's usual
     * extension. Inputs that would share an output keep their old extensions in it, as in {@code a.jpg.webp}.
     */
    public static Destination folder(Path folder) {
        return folder(folder, NameTemplate.DEFAULT.text());
    }

    /**
     * A folder, with names from a template of <code>{name}</code>, <code>{ext}</code>, <code>{page}</code>,
     * <code>{width}</code> and
     * <code>{height}</code>. The sizes are the output's.
     *
     * @throws IllegalArgumentException if the template has another placeholder, or leads out of the folder
     */
    public static Destination folder(Path folder, String template) {
        return new Destination(Objects.requireNonNull(folder, "folder"), new NameTemplate(template), null, null, null);
    }

    /** A store, laid out as a {@linkplain #folder(Path, String) folder} is, such as by <code>{name}.{ext}</code>. */
    public static Destination store(Store store, String template) {
        return new Destination(null, new NameTemplate(template), null, null, Objects.requireNonNull(store, "store"));
    }

    /** One file, for one input. */
    public static Destination file(Path file) {
        return new Destination(null, NameTemplate.DEFAULT, Objects.requireNonNull(file, "file"), null, null);
    }

    /** One sink, for one input. It is always written. */
    public static Destination sink(Sink sink) {
        return new Destination(null, NameTemplate.DEFAULT, null, Objects.requireNonNull(sink, "sink"), null);
    }

    Destination withPageNumbers() {
        return new Destination(folder, names.withPage(), file, sink, store);
    }

    boolean takesMany() {
        return folder != null || store != null;
    }

    /** The text whose extension, if it has one, chooses the format. */
    String outputName() {
        return takesMany() ? names.text() : toString();
    }

    @Override
    public String toString() {
        return String.valueOf(folder != null ? folder : file != null ? file : store != null ? store : sink);
    }
}
