package dev.fimg.batch;

import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.io.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One image for a {@link Batch}. Finding inputs never fails: what is missing or unreadable becomes an input whose
 * {@link #source()} throws, so that it is reported and the others go on.
 */
public final class Input {
    private final Source source;
    private final @Nullable Path file;
    private final @Nullable Path root;
    private final @Nullable String foundAt;
    private final @Nullable IOException problem;

    private Input(Source source, @Nullable Path root, @Nullable String foundAt, @Nullable IOException problem) {
        this.foundAt = foundAt;
        this.source = source;
        file = source.file()
                .filter(path -> path.toString().equals(source.name()))
                .orElse(null);
        this.root = root;
        this.problem = problem;
    }

    /** One source. In an output folder it takes the last part of the source's name. */
    public static Input of(Source source) {
        return new Input(source, null, null, null);
    }

    /**
     * A file that you found in a folder of other storage, to be treated as those of {@link #find(Path)} are.
     *
     * @param source one that can be opened more than once
     * @param path its place below that folder, such as {@code trip/a.jpg}, which the output mirrors
     */
    public static Input found(Source source, String path) {
        return new Input(source, null, Objects.requireNonNull(path, "path"), null);
    }

    /** The file, or every file in the folder and below it, in order of name. Links are followed. */
    public static List<Input> find(Path fileOrFolder) {
        return InputFinder.find(fileOrFolder);
    }

    /** Like {@link #find(Path)}, but text that names nothing is tried as a glob, such as {@code photos/**.jpg}. */
    public static List<Input> find(String pathOrGlob) {
        return InputFinder.find(pathOrGlob);
    }

    /** The inputs that a text in UTF-8 or UTF-16 names, one to a line or separated by NUL. Globs are not expanded. */
    public static List<Input> listedIn(Source list) throws IOException {
        return InputFinder.listedIn(TextFiles.read(list));
    }

    static Input file(Path file, @Nullable Path root) {
        return new Input(Source.of(file), root, null, null);
    }

    static Input unreadable(String name, IOException problem) {
        return new Input(Source.of(new byte[0]).named(name), null, null, problem);
    }

    /** The path as it was found, or the source's name. */
    public String name() {
        return source.name();
    }

    /** The bytes. */
    public Source source() throws IOException {
        if (problem != null) {
            throw problem;
        }
        return source;
    }

    /** The folder that was searched for this file, whose layout an output folder mirrors. A named file has none. */
    public Optional<Path> root() {
        return Optional.ofNullable(root);
    }

    /** Whether this came from a folder or a glob and has neither an image's name nor an image's signature. */
    public boolean isStray() {
        try {
            return (root != null || foundAt != null)
                    && Formats.byFileName(name()).isEmpty()
                    && detectFormat().isEmpty();
        } catch (IOException unreadable) {
            // Nothing says that it is an image. But other storage fails now and then, and its names often say nothing.
            return foundAt == null;
        }
    }

    /** Whether the bytes can be looked at without using them up. */
    boolean isRereadable() {
        return foundAt != null || (file != null && Files.isRegularFile(file));
    }

    boolean isSameFile(Path other) throws IOException {
        return file != null && Files.exists(other) && Files.isSameFile(file, other);
    }

    Optional<Format> detectFormat() throws IOException {
        return Formats.byContent(source());
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    String fileName() {
        if (foundAt != null) {
            return foundAt.substring(foundAt.lastIndexOf('/') + 1);
        }
        return file == null ? name().replaceFirst("(?s).*[/\\\\]", "") : String.valueOf(file.getFileName());
    }

    /** The folder under {@code output} that mirrors the one that this input is in. */
    Path mirroredIn(Path output) {
        if (foundAt != null) {
            return output.resolve(mirroredInStore());
        }
        Path parent =
                file == null || root == null ? null : root.relativize(file).getParent();
        return parent == null ? output : output.resolve(parent);
    }

    /** The same for a store: nothing, or a path that ends in a slash. */
    String mirroredInStore() {
        String path = foundAt != null
                ? foundAt
                : file == null || root == null
                        ? ""
                        : root.relativize(file).toString().replace(File.separatorChar, '/');
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    @Override
    public String toString() {
        return name();
    }
}
