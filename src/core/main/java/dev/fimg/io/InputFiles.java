package dev.fimg.io;

import dev.fimg.io.internal.FileErrors;
import dev.fimg.io.internal.ForwardingChannel;
import dev.fimg.io.internal.StreamChannel;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Opens what a path names, for a {@link Source}. */
final class InputFiles {
    private InputFiles() {}

    static SeekableByteChannel open(Path file) throws IOException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new FileSystemException(null, null, "it is a folder, not a file");
            }
            return attributes.isRegularFile()
                    ? ForwardingChannel.owning(Files.newByteChannel(file), e -> FileErrors.reading(file, e))
                    : new StreamChannel(Files.newInputStream(file), true);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }
}
