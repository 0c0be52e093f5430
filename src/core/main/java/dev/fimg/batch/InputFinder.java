package dev.fimg.batch;

import dev.fimg.io.internal.FileErrors;
import dev.fimg.io.internal.TemporaryFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Turns folders, globs and lists into inputs. */
final class InputFinder {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private InputFinder() {}

    static List<Input> find(Path path) {
        return Files.isDirectory(path) ? walk(path, Integer.MAX_VALUE, file -> true) : List.of(Input.file(path, null));
    }

    static List<Input> find(String text) {
        Matcher wildcard = WILDCARD.matcher(text);
        return wildcard.find() && !exists(text) ? glob(text, wildcard.start()) : findLiteral(text);
    }

    static List<Input> listedIn(String list) {
        if (list.indexOf('\0') >= 0) {
            return Pattern.compile("\0")
                    .splitAsStream(list)
                    .filter(name -> !name.isBlank())
                    .flatMap(name -> findLiteral(name).stream())
                    .toList();
        }
        return list.lines()
                .filter(line -> !line.isBlank())
                .map(line -> exists(line) ? line : line.strip().replaceFirst("^([\"'])(.*)\\1$", "$2"))
                .flatMap(name -> findLiteral(name).stream())
                .toList();
    }

    private static boolean exists(String text) {
        try {
            return Files.exists(Path.of(text), LinkOption.NOFOLLOW_LINKS);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static List<Input> findLiteral(String text) {
        try {
            // To Java the empty path is the working folder; to a script it is a variable that was not set.
            return text.isEmpty() ? missing("''", "the name is empty") : find(Path.of(text));
        } catch (InvalidPathException e) {
            return missing(text, "not a valid path: " + e.getReason());
        }
    }

    private static List<Input> glob(String text, int firstWildcard) {
        String slashed = text.replace(File.separatorChar, '/');
        int split = slashed.lastIndexOf('/', firstWildcard) + 1;
        String pattern = slashed.substring(split);
        List<Input> found;
        try {
            // In a shell "**/" also stands for no folder at all.
            PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + pattern.replace("**/", "{**/,}"));
            int depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
            Path root = Path.of(slashed.substring(0, split));
            found = Files.isDirectory(root) ? walk(root, depth, matcher) : List.of();
        } catch (PatternSyntaxException | InvalidPathException e) {
            return missing(text, "no such file, and not a valid glob; check the name");
        }
        return found.isEmpty() ? missing(text, "no file has this name or matches it; check the name") : found;
    }

    private static List<Input> missing(String name, String reason) {
        return List.of(Input.unreadable(name, new NoSuchFileException(name, null, reason)));
    }

    private static List<Input> walk(Path root, int depth, PathMatcher wanted) {
        List<Input> inputs = new ArrayList<>();
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                // A link here is a broken one, which is worth a report. Reading a pipe could wait for ever.
                boolean candidate = attributes.isRegularFile() || attributes.isSymbolicLink();
                if (candidate && !TemporaryFiles.isTemporary(file) && wanted.matches(root.relativize(file))) {
                    inputs.add(Input.file(file, root));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!(e instanceof FileSystemLoopException)) {
                    inputs.add(Input.unreadable(file.toString(), FileErrors.reading(file, e)));
                }
                return FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
        } catch (IOException e) {
            inputs.add(Input.unreadable(root.toString(), FileErrors.reading(root, e)));
        }
        inputs.sort(Comparator.comparing(Input::name));
        return List.copyOf(inputs);
    }
}
