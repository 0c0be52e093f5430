package dev.fimg.dotnet;

import com.sun.jna.Callback;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import dev.fimg.capi.FreeImageIO;
import dev.fimg.internal.natives.Marshal;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a {@link FreeImageIO} from lambdas that may throw. */
@SuppressWarnings("exports")
public final class FreeImageCallbacks {
    /** Like fread or fwrite. */
    @FunctionalInterface
    public interface TransferProc {
        /** Moves {@code count} items of {@code size} bytes, and returns how many whole items it moved. */
        int transfer(Pointer buffer, int size, int count, FiHandle handle) throws IOException;
    }

    /** Like fseek. */
    @FunctionalInterface
    public interface SeekProc {
        /** Moves from SEEK_SET, SEEK_CUR or SEEK_END, and returns 0 for success. */
        int seek(FiHandle handle, long offset, int origin) throws IOException;
    }

    /** Like ftell. */
    @FunctionalInterface
    public interface TellProc {
        /** The position in bytes. */
        long tell(FiHandle handle) throws IOException;
    }

    private interface Step<T> {
        T run(FiHandle handle) throws IOException;
    }

    private FreeImageCallbacks() {}

    /**
     * The struct for these callbacks. FreeImage may copy it, so they stay alive for good: make it once, and keep each
     * stream's state in its handle's object.
     *
     * <p>The first exception ends the calls for that handle, and comes out of {@link FiHandle#close}. For a foreign or
     * stale handle it comes out of {@link FreeImageEngine#throwIfCallbackFailed}.
     *
     * @param read null if it only writes
     * @param write null if it only reads
     */
    public static FreeImageIO io(
            @Nullable TransferProc read, @Nullable TransferProc write, SeekProc seek, TellProc tell) {
        TransferProc reader = read == null ? missing("read") : read;
        TransferProc writer = write == null ? missing("write") : write;
        FreeImageIO io = new FreeImageIO();
        // After a failure, writes and seeks claim success: plugins loop or crash when they are refused.
        io.read_proc = (buffer, size, count, pointer) ->
                guarded(pointer, 0, handle -> reader.transfer(buffer, size, count, handle));
        io.write_proc = (buffer, size, count, pointer) ->
                guarded(pointer, count, handle -> writer.transfer(buffer, size, count, handle));
        io.seek_proc = (pointer, offset, origin) ->
                guarded(pointer, 0, handle -> seek.seek(handle, offset.longValue(), origin));
        io.tell_proc = pointer -> guarded(pointer, new NativeLong(0), handle -> Marshal.cLong(tell.tell(handle)));
        Stream.<Callback>of(io.read_proc, io.write_proc, io.seek_proc, io.tell_proc)
                .forEach(Marshal::keep);
        io.write();
        // JNA would otherwise copy the struct in and out around every call, from many threads.
        io.setAutoSynch(false);
        return io;
    }

    private static TransferProc missing(String name) {
        return (buffer, size, count, handle) -> {
            throw new UnsupportedOperationException(
                    "FreeImage needs to " + name + ", but no " + name + " callback was given");
        };
    }

    private static <T> T guarded(@Nullable Pointer pointer, T afterFailure, Step<T> step) {
        FiHandle handle = FiHandle.of(pointer);
        HandleTarget target = handle.target();
        try {
            return target != null && target.hasFailed() ? afterFailure : step.run(handle);
        } catch (Throwable e) {
            if (target == null) {
                CallbackFailures.add(e);
            } else {
                target.fail(e);
            }
            return afterFailure;
        }
    }
}
