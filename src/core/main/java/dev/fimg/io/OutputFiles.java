package dev.fimg.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.fimg.io.internal.FileErrors;
import dev.fimg.io.internal.ForwardingChannel;
import dev.fimg.io.internal.Spool;
import dev.fimg.io.internal.TemporaryFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes to what a path names, for a {@link Sink}. */
final class OutputFiles {
    private OutputFiles() {}

    static void write(Path file, Sink.Content content) throws IOException {
        if (!Files.exists(file)) {
            replace(file, file, content);
        } else if (Files.isRegularFile(file)) {
            // Through any link, which a rename would otherwise replace.
            replace(file, explained(file, () -> file.toRealPath()), content);
        } else {
            pour(file, content);
        }
    }

    private static void replace(Path file, Path target, Sink.Content content) throws IOException {
        Path temporary = TemporaryFiles.beside(target);
        SeekableByteChannel opened = explained(file, () -> Files.newByteChannel(temporary, CREATE_NEW, READ, WRITE));
        try {
            try (SeekableByteChannel channel = ForwardingChannel.owning(opened, e -> FileErrors.writing(file, e))) {
                TemporaryFiles.hold(opened);
                explained(file, () -> copyPermissions(target, temporary));
                content.writeTo(channel);
            }
            explained(file, () -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException | RuntimeException | Error e) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    private static Path copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
        return view != null && Files.exists(from)
                ? Files.setPosixFilePermissions(to, view.readAttributes().permissions())
                : to;
    }

    private static void pour(Path device, Sink.Content content) throws IOException {
        try (Spool spool = new Spool()) {
            content.writeTo(spool);
            try (OutputStream out = Files.newOutputStream(device, WRITE)) {
                spool.copyTo(out);
            } catch (IOException e) {
                throw FileErrors.writing(device, e);
            }
        }
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    private static <T> T explained(Path file, Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
    }
}
