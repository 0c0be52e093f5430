package dev.fimg.dotnet;

import dev.fimg.faithful.internal.Codecs;
import dev.fimg.io.Source;
import dev.fimg.io.internal.ChannelCallbacks;
import dev.fimg.io.internal.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * What an open {@link FiHandle} stands for: its object, the first failure, and the bridge if it is used as a stream.
 */
final class HandleTarget {
    private final Object object;
    private @Nullable SeekableByteChannel channel;
    private @Nullable ChannelCallbacks bridge;
    private @Nullable Throwable failure;
    private boolean reported;

    HandleTarget(Object object) {
        this.object = object;
    }

    Object object() {
        return object;
    }

    /** Made on first use, since a stream that the user's own callbacks serve must not be touched. */
    synchronized ChannelCallbacks bridge() throws IOException {
        if (bridge == null) {
            channel = open();
            bridge = new ChannelCallbacks(channel);
        }
        return bridge;
    }

    private SeekableByteChannel open() throws IOException {
        if (object instanceof SeekableByteChannel seekable) {
            return Source.of(seekable).open();
        } else if (object instanceof InputStream in) {
            return Source.of(in).open();
        } else if (object instanceof ReadableByteChannel readable) {
            return Source.of(Channels.newInputStream(readable)).open();
        } else if (object instanceof OutputStream || object instanceof WritableByteChannel) {
            return new Spool();
        }
        throw new IllegalArgumentException("FreeImageStreamIO needs the handle of a stream or a channel, not of a "
                + object.getClass().getName());
    }

    synchronized void fail(Throwable cause) {
        failure = failure == null ? cause : failure;
    }

    synchronized boolean hasFailed() {
        return failure != null;
    }

    synchronized void throwIfFailed() throws IOException {
        try {
            if (bridge != null) {
                bridge.rethrow();
            }
        } catch (Throwable e) {
            fail(e);
        }
        if (!reported) {
            reported = failure != null;
            ChannelCallbacks.rethrow(failure);
        }
    }

    synchronized void close() throws IOException {
        try (SeekableByteChannel opened = channel) {
            throwIfFailed();
            if (failure == null && opened instanceof Spool spool) {
                spool.copyTo(
                        object instanceof OutputStream out
                                ? out
                                : Channels.newOutputStream((WritableByteChannel) object));
            } else if (failure == null
                    && opened != null
                    && bridge != null
                    && object instanceof SeekableByteChannel own
                    && own.isOpen()) {
                Codecs.leaveAt(opened, Math.min(opened.size(), bridge.tell().longValue()));
            }
        }
    }
}
