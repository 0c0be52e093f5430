package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.FreeImage_GetCopyrightMessage;
import static dev.fimg.capi.FreeImage.FreeImage_GetVersion;
import static dev.fimg.capi.FreeImage.FreeImage_IsLittleEndian;
import static dev.fimg.capi.FreeImage.FreeImage_SetOutputMessage;
import static java.util.Objects.requireNonNull;

import dev.fimg.capi.FreeImage_OutputMessageFunction;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The library as a whole, and its messages. */
public final class FreeImageEngine {
    private static final List<FreeImage_OutputMessageFunction> LISTENERS = new CopyOnWriteArrayList<>();

    private static final FreeImage_OutputMessageFunction DISPATCHER = (fif, message) -> {
        for (FreeImage_OutputMessageFunction listener : LISTENERS) {
            try {
                listener.invoke(fif, message);
            } catch (Throwable e) {
                CallbackFailures.add(e);
            }
        }
    };

    private FreeImageEngine() {}

    /** Whether the native library can be loaded. */
    public static boolean isAvailable() {
        try {
            return FreeImage_GetVersion() != null;
        } catch (LinkageError e) {
            return false;
        }
    }

    /** FreeImage's version, such as 3.18.0. */
    public static String getVersion() {
        return requireNonNull(FreeImage_GetVersion());
    }

    /** FreeImage's copyright notice. */
    public static String getCopyrightMessage() {
        return requireNonNull(FreeImage_GetCopyrightMessage());
    }

    /** Whether this machine is little-endian. */
    public static boolean isLittleEndian() {
        return FreeImage_IsLittleEndian();
    }

    /**
     * Sends each of FreeImage's errors and warnings to {@code listener}, on the thread that caused it. This replaces a
     * handler given to FreeImage_SetOutputMessage.
     */
    public static void addMessageListener(FreeImage_OutputMessageFunction listener) {
        LISTENERS.add(requireNonNull(listener, "listener"));
        FreeImage_SetOutputMessage(DISPATCHER);
    }

    /** Stops sending messages to {@code listener}. */
    public static void removeMessageListener(FreeImage_OutputMessageFunction listener) {
        LISTENERS.remove(listener);
    }

    /**
     * Throws, and forgets, the first exception of a {@link LocalPlugin}, a message listener or a callback without an
     * open handle on this thread. Call it after the C API; this package's own loading and saving do so themselves.
     */
    public static void throwIfCallbackFailed() throws IOException {
        CallbackFailures.throwPending();
    }
}
