package dev.fimg.dotnet;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.internal.kernel.NativeKernels;
import dev.fimg.io.internal.ChannelCallbacks;
import dev.fimg.io.internal.NativeStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channel;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Gives out the numbers of {@link FiHandle}s, and keeps a native buffer for each stream's where our kernels are
 * present.
 */
final class HandleBuffers {
    /** As many as handle_io.c has. The handles of further streams work without a buffer. */
    private static final int SLOTS = 1024;

    /** Odd and large, so that no number equals a real pointer or the handle of one of the core's streams. */
    private static final AtomicLong NEXT =
            new AtomicLong(Native.POINTER_SIZE == Long.BYTES ? (1L << 62) + 1 : (1L << 30) + 1);

    private static final FreeImageIO UNBUFFERED = FreeImageCallbacks.io(
            (buffer, size, count, handle) -> bridge(handle).read(buffer, size, count),
            (buffer, size, count, handle) -> bridge(handle).write(buffer, size, count),
            (handle, offset, origin) -> bridge(handle).seek(offset, origin),
            handle -> bridge(handle).tell().longValue());

    static final FreeImageIO IO = NativeStream.isBuffered() ? buffered() : UNBUFFERED;

    private HandleBuffers() {}

    /** A number that was never given out. A stream's is chosen to fall on a free slot. */
    static long open(Object object) {
        boolean wanted = NativeStream.isBuffered()
                && (object instanceof InputStream || object instanceof OutputStream || object instanceof Channel);
        for (int tries = 0; wanted && tries < SLOTS; tries++) {
            long number = NEXT.getAndAdd(2);
            if (NativeKernels.fimg_handle_open(new Pointer(number)) != 0) {
                return number;
            }
        }
        return NEXT.getAndAdd(2);
    }

    /** Writes what is pending, and tells the bridge where FreeImage stands. */
    static void settle(long number) {
        if (NativeStream.isBuffered()) {
            NativeKernels.fimg_handle_settle(new Pointer(number));
        }
    }

    static void close(long number) {
        settle(number);
        if (NativeStream.isBuffered()) {
            NativeKernels.fimg_handle_close(new Pointer(number));
        }
    }

    private static FreeImageIO buffered() {
        FreeImageIO io = new FreeImageIO(NativeKernels.fimg_handle_io(UNBUFFERED.getPointer()));
        io.setAutoSynch(false);
        return io;
    }

    private static ChannelCallbacks bridge(FiHandle handle) throws IOException {
        HandleTarget target = handle.target();
        if (target == null) {
            throw new IllegalStateException(handle + " is closed or foreign; keep it open while FreeImage uses it");
        }
        return target.bridge();
    }
}
