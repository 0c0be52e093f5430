package dev.fimg.io.internal;

import com.sun.jna.Pointer;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.NativeKernels;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A channel as FreeImage's {@code io} and {@code handle} pair, standing at offset 0. One fixed set of callbacks serves
 * all channels and finds each by its handle. Where our kernels are present, a native buffer sits in front of them.
 */
public final class NativeStream implements AutoCloseable {
    private static final Map<Long, ChannelCallbacks> OPEN = new ConcurrentHashMap<>();
    /** From 1, since FreeImage takes a null handle as no stream. */
    private static final AtomicLong LAST_ID = new AtomicLong();

    private static final FreeImageIO JAVA_IO = javaCallbacks();
    private static final @Nullable FreeImageIO BUFFERED_IO =
            Backend.best() == Backend.JAVA ? null : frozen(new FreeImageIO(NativeKernels.fimg_buffer_io()));

    private final long id = LAST_ID.incrementAndGet();
    private final ChannelCallbacks callbacks;
    private final @Nullable Pointer buffer;

    public NativeStream(SeekableByteChannel channel) {
        callbacks = new ChannelCallbacks(channel);
        buffer = isBuffered() ? NativeKernels.fimg_buffer_open(JAVA_IO.getPointer(), new Pointer(id)) : null;
        OPEN.put(id, callbacks);
        LiveStreams.opened();
    }

    /** Whether small reads and writes are cheap. */
    public static boolean isBuffered() {
        return BUFFERED_IO != null;
    }

    public FreeImageIO io() {
        return buffer == null ? JAVA_IO : Objects.requireNonNull(BUFFERED_IO);
    }

    public Pointer handle() {
        return buffer == null ? new Pointer(id) : buffer;
    }

    /** Where FreeImage stands, which the buffer makes differ from the channel's position. */
    public long position() {
        return Objects.requireNonNull(io().tell_proc).invoke(handle()).longValue();
    }

    /** Throws the first exception that the channel threw, if any. */
    public void rethrow() throws IOException {
        callbacks.rethrow();
    }

    /** Writes what is pending, then throws the first exception that the channel threw, if any. It stays open. */
    @Override
    public void close() throws IOException {
        if (OPEN.containsKey(id)) {
            if (buffer != null) {
                NativeKernels.fimg_buffer_close(buffer);
            }
            OPEN.remove(id);
            LiveStreams.closed();
            callbacks.rethrow();
        }
    }

    private static FreeImageIO javaCallbacks() {
        FreeImageIO io = new FreeImageIO();
        io.read_proc = (bytes, size, count, handle) -> find(handle).read(bytes, size, count);
        io.write_proc = (bytes, size, count, handle) -> find(handle).write(bytes, size, count);
        io.seek_proc = (handle, offset, origin) -> find(handle).seek(offset.longValue(), origin);
        io.tell_proc = handle -> find(handle).tell();
        io.write();
        return frozen(io);
    }

    /** JNA would otherwise copy the struct in and out around every call, from many threads. */
    private static FreeImageIO frozen(FreeImageIO io) {
        io.setAutoSynch(false);
        return io;
    }

    private static ChannelCallbacks find(Pointer handle) {
        return Objects.requireNonNull(OPEN.get(Pointer.nativeValue(handle)), "a closed stream was used");
    }
}
