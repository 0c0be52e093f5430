package dev.fimg.io.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A copy of a channel under a file name, for a library that reads nothing else. */
public final class NamedCopy implements AutoCloseable {
    private static final int PIECE = 1 << 20;

    private final int descriptor = inMemory();
    private final Path path;

    /** On Linux it lives in memory, since a sandbox's worker may create no file. */
    public NamedCopy(SeekableByteChannel channel) throws IOException {
        path = descriptor < 0 ? Files.createTempFile("fimg-", ".tmp") : Path.of("/proc/self/fd/" + descriptor);
        try {
            for (long at = 0; at < channel.size(); at += PIECE) {
                append(ChannelBytes.read(channel, at, PIECE));
            }
        } catch (IOException | RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    private static int inMemory() {
        try {
            return Platform.isLinux() && Files.isDirectory(Path.of("/proc/self/fd"))
                    ? call("memfd_create", "fimg", 0)
                    : -1;
        } catch (UnsatisfiedLinkError oldLibrary) {
            return -1;
        }
    }

    private static int call(String function, Object... arguments) {
        return NativeLibrary.getProcess().getFunction(function).invokeInt(arguments);
    }

    private void append(byte[] bytes) throws IOException {
        if (descriptor < 0) {
            Files.write(path, bytes, StandardOpenOption.APPEND);
        } else if (call("write", descriptor, bytes, new NativeLong(bytes.length)) != bytes.length) {
            throw new OutOfMemoryError("no memory for a copy of the file");
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        if (descriptor < 0) {
            Files.delete(path);
        } else {
            call("close", descriptor);
        }
    }
}
