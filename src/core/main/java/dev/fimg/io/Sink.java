package dev.fimg.io;

import dev.fimg.io.internal.Spool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Where an image's bytes go. Nothing arrives there until the whole image is encoded.
 *
 * <p>A stream or channel that you give is never closed, and an exception that it throws comes back to you unchanged.
 */
public final class Sink {
    /** Code that writes one whole file. */
    @FunctionalInterface
    public interface Content {
        /** Writes to an empty channel, which it may also seek in and read back, and leaves it open. */
        void writeTo(SeekableByteChannel channel) throws IOException;
    }

    private interface Delivery {
        void deliver(Content content) throws IOException;
    }

    private final String name;
    private final Delivery delivery;

    private Sink(String name, Delivery delivery) {
        this.name = name;
        this.delivery = delivery;
    }

    /**
     * A file in a folder that exists. It is written under a temporary name and then renamed, so it is always absent,
     * old or whole. A file that is replaced keeps its permissions; a pipe or a device is written as a stream.
     */
    public static Sink of(Path file) {
        return new Sink(file.toString(), content -> OutputFiles.write(file, content));
    }

    /** A stream, which is flushed at the end. */
    public static Sink of(OutputStream stream) {
        Objects.requireNonNull(stream, "stream");
        return new Sink("the stream", content -> {
            try (Spool spool = new Spool()) {
                content.writeTo(spool);
                spool.copyTo(stream);
            }
        });
    }

    /** A blocking channel, from where it stands. */
    public static Sink of(WritableByteChannel channel) {
        return of(Channels.newOutputStream(channel)).named("the channel");
    }

    /** This sink under a name, which errors quote. Its extension chooses the format if the encoding does not. */
    public Sink named(String name) {
        return new Sink(Objects.requireNonNull(name, "name"), delivery);
    }

    /** The path, the given name, or words such as "the stream". */
    public String name() {
        return name;
    }

    /** Delivers what {@code content} writes, or nothing if it throws. */
    public void write(Content content) throws IOException {
        delivery.deliver(content);
    }

    @Override
    public String toString() {
        return name;
    }
}
