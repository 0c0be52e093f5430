package dev.fimg.batch;

import dev.fimg.io.Sink;
import dev.fimg.io.internal.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The place of one output. Its text is its name in a report. */
interface Output {
    boolean exists() throws IOException;

    boolean isSameAs(Input input) throws IOException;

    /** Makes ready for writing. */
    Sink sink() throws IOException;

    Optional<Path> file();

    /** A file. */
    record OnDisk(Path path) implements Output {
        @Override
        public boolean exists() {
            return Files.isRegularFile(path);
        }

        @Override
        public boolean isSameAs(Input input) throws IOException {
            return input.isSameFile(path);
        }

        @Override
        public Sink sink() throws IOException {
            Path folder = path.getParent();
            try {
                if (folder != null && !Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
            } catch (IOException e) {
                throw FileErrors.writing(path, e);
            }
            return Sink.of(path);
        }

        @Override
        public Optional<Path> file() {
            return Optional.of(path);
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** A path of a store. */
    record InStore(Store store, String path) implements Output {
        @Override
        public boolean exists() throws IOException {
            return store.has(path);
        }

        @Override
        public boolean isSameAs(Input input) {
            return input.name().equals(toString());
        }

        @Override
        public Sink sink() {
            return store.sink(path);
        }

        @Override
        public Optional<Path> file() {
            return Optional.empty();
        }

        @Override
        public String toString() {
            return sink().name();
        }
    }
}
