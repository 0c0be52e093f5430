package dev.fimg.dotnet;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * FreeImage's {@code fi_handle}. It either passes a foreign pointer through, or stands for a Java object until it is
 * closed. No pointer is given out twice, so a stale one never resolves to another object.
 *
 * <pre>{@code
 * try (FiHandle handle = new FiHandle(in)) {
 *     dib = FreeImage_LoadFromHandle(FIF_PNG, FreeImageStreamIO.IO, handle.pointer(), 0);
 * }
 * }</pre>
 */
@SuppressWarnings("exports")
public final class FiHandle implements AutoCloseable, Comparable<FiHandle> {
    private static final Map<Long, HandleTarget> OPEN = new ConcurrentHashMap<>();

    private final long value;
    private final boolean owner;

    /** A handle that keeps {@code object} alive until it is closed. For a pointer from C, see {@link #of}. */
    public FiHandle(Object object) {
        this(HandleBuffers.open(Objects.requireNonNull(object, "object")), true);
        OPEN.put(value, new HandleTarget(object));
    }

    private FiHandle(long value, boolean owner) {
        this.value = value;
        this.owner = owner;
    }

    /** The handle that C code passed. It owns nothing, so closing it does nothing. */
    public static FiHandle of(@Nullable Pointer pointer) {
        return new FiHandle(Pointer.nativeValue(pointer), false);
    }

    /** What to pass to the C API; null for a null handle, which one that you have closed is. */
    public @Nullable Pointer pointer() {
        return isNull() ? null : new Pointer(value);
    }

    /** The object that this stands for; null if the pointer is foreign or its handle was closed. */
    public @Nullable Object getObject() {
        HandleTarget target = target();
        return target == null ? null : target.object();
    }

    /** Whether this is a null pointer, or has been closed. */
    public boolean isNull() {
        return value == 0 || (owner && target() == null);
    }

    /**
     * Throws the first exception that this handle's stream or callbacks threw, if any. FreeImage often returns a bitmap
     * or true in spite of one. It is thrown once, so {@link #close} does not repeat it.
     */
    public void throwIfFailed() throws IOException {
        HandleTarget target = target();
        if (target != null) {
            HandleBuffers.settle(value);
            target.throwIfFailed();
        }
    }

    /**
     * Lets go of the object, which stays open. A stream gets the last of its bytes now, and a seekable channel is left
     * where FreeImage stopped. Closing again does nothing.
     *
     * @throws IOException what {@link #throwIfFailed} would throw
     */
    @Override
    public synchronized void close() throws IOException {
        if (!owner) {
            return;
        }
        // First, since pending bytes reach the stream through the open handle.
        HandleBuffers.close(value);
        HandleTarget target = OPEN.remove(value);
        if (target != null) {
            target.close();
        }
    }

    @Override
    public int compareTo(FiHandle other) {
        return Long.compareUnsigned(value, other.value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiHandle handle && value == handle.value;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }

    @Override
    public String toString() {
        return "FiHandle[0x" + Long.toHexString(value) + "]";
    }

    @Nullable
    HandleTarget target() {
        return OPEN.get(value);
    }
}
