package dev.fimg.io;

import dev.fimg.io.internal.BytesChannel;
import dev.fimg.io.internal.ForwardingChannel;
import dev.fimg.io.internal.StreamChannel;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where an image's bytes come from. Whatever is behind it, a source is seekable and starts at its own offset 0.
 *
 * <p>A stream or channel that you give is never closed, and an exception that it throws comes back to you unchanged.
 */
public final class Source {
    /** Code that opens a file of some other storage. */
    @FunctionalInterface
    public interface Opener {
        /** A new blocking channel that stands at the first byte. */
        SeekableByteChannel open() throws IOException;
    }

    private final String name;
    private final Opener opener;
    private final @Nullable Path file;

    private Source(String name, Opener opener) {
        this(name, opener, null);
    }

    private Source(String name, Opener opener, @Nullable Path file) {
        this.file = file;
        this.name = name;
        this.opener = opener;
    }

    /** A file, of which only the parts that are needed are read. A pipe or a device is read as a stream. */
    public static Source of(Path file) {
        return new Source(file.toString(), () -> InputFiles.open(file), file);
    }

    /** An array, which is not copied. */
    public static Source of(byte[] bytes) {
        Objects.requireNonNull(bytes, "bytes");
        return new Source("the byte array", () -> new BytesChannel(bytes));
    }

    /**
     * A stream, from where it stands. It may be read to its end, and what was read is held in native memory until the
     * call that reads it returns. This source can be used once.
     */
    public static Source of(InputStream stream) {
        Objects.requireNonNull(stream, "stream");
        return new Source("the stream", once(() -> new StreamChannel(stream, false)));
    }

    /** A blocking channel, from where it stands. Only the parts that are needed are read. It can be used once. */
    public static Source of(SeekableByteChannel channel) {
        Objects.requireNonNull(channel, "channel");
        return new Source("the channel", once(() -> ForwardingChannel.borrowing(channel)));
    }

    /** Bytes that can be opened any number of times. Each channel is closed after its use. */
    public static Source of(Opener opener) {
        Objects.requireNonNull(opener, "opener");
        return new Source("the channel", () -> ForwardingChannel.owning(opener.open(), UnaryOperator.identity()));
    }

    /** A download, within 30 seconds. */
    public static Source of(URI uri) {
        return of(uri, Duration.ofSeconds(30));
    }

    /**
     * A download over http or https, with at most five redirects and none from https to http. Its size is limited as a
     * stream's is. No new read starts after the timeout, and none waits longer than it. Any host is fetched, your own
     * network's too, so check an address that comes from a user.
     */
    public static Source of(URI uri, Duration timeout) {
        if (!Downloads.isWeb(uri)) {
            throw new IllegalArgumentException(
                    uri.getScheme() + " is not http or https with a host; give a file as a Path");
        }
        return new Source(Downloads.nameOf(uri), () -> Downloads.open(uri, timeout));
    }

    private static Opener once(Opener opener) {
        AtomicBoolean used = new AtomicBoolean();
        return () -> {
            if (used.getAndSet(true)) {
                throw new IllegalStateException(
                        "a stream's Source can be used once; read it into a byte[] to reuse it");
            }
            return opener.open();
        };
    }

    /** This source under a name, which errors quote. Its extension identifies formats that have no signature. */
    public Source named(String name) {
        return new Source(Objects.requireNonNull(name, "name"), opener, file);
    }

    /** The path, the given name, or words such as "the stream". */
    public String name() {
        return name;
    }

    /** The path, if this is one. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Opens the bytes for reading. The caller closes the result, which leaves a stream or channel behind it open. */
    public SeekableByteChannel open() throws IOException {
        return opener.open();
    }

    @Override
    public String toString() {
        return name;
    }
}
