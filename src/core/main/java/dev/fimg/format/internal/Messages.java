package dev.fimg.format.internal;

import static dev.fimg.capi.FreeImage.FreeImage_SetOutputMessageStdCall;

import com.sun.jna.CallbackReference;
import com.sun.jna.Function;
import com.sun.jna.Pointer;
import dev.fimg.capi.FreeImage_OutputMessageFunctionStdCall;
import dev.fimg.internal.natives.Linker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects what FreeImage says on this thread while it is open. FreeImage has two process-wide handlers; this takes the
 * stdcall one, and leaves FreeImage_SetOutputMessage to users of the C API.
 */
public final class Messages implements AutoCloseable {
    /** A damaged file can raise a message for every row. */
    private static final int MOST = 4;

    private static final ThreadLocal<@Nullable Messages> CURRENT = new ThreadLocal<>();
    /** The handler of the class loader that installed one before us. */
    private static volatile @Nullable FreeImage_OutputMessageFunctionStdCall earlier;

    private static final FreeImage_OutputMessageFunctionStdCall HANDLER = (format, message) -> {
        Messages current = CURRENT.get();
        if (current != null && message != null) {
            current.add(message.strip());
        }
        FreeImage_OutputMessageFunctionStdCall other = earlier;
        if (other != null) {
            other.invoke(format, message);
        }
    };

    private static volatile boolean installed;

    private final List<String> lines = new ArrayList<>();
    /** A caller's stream may itself load an image. */
    private final @Nullable Messages outer = CURRENT.get();

    public Messages() {
        if (!installed) {
            install();
        }
        CURRENT.set(this);
    }

    public static synchronized void install() {
        if (installed) {
            return;
        }
        joinHandlers();
        pin();
        // Debian's libtiff bypasses the handler and prints, dozens of lines for a sound file.
        for (String setter : List.of("TIFFSetWarningHandler", "TIFFSetErrorHandler")) {
            Linker.find(setter).ifPresent(function -> function.invokePointer(new Object[1]));
        }
        installed = true;
    }

    /**
     * FreeImage cannot say which handler it has, so class loaders tell each other through a system property. Its name
     * has the process and the library's address, in case properties are copied to another JVM.
     */
    private static void joinHandlers() {
        String key = "dev.fimg.handler." + ProcessHandle.current().pid() + "."
                + Pointer.nativeValue(Linker.find("FreeImage_Initialise").orElseThrow());
        synchronized (System.getProperties()) {
            String address = System.setProperty(
                    key, String.valueOf(Pointer.nativeValue(CallbackReference.getFunctionPointer(HANDLER))));
            if (address != null) {
                Function function = Function.getFunction(new Pointer(Long.parseLong(address)), 0, "UTF-8");
                earlier = (format, message) -> function.invokeVoid(new Object[] {format, message});
            }
            FreeImage_SetOutputMessageStdCall(HANDLER);
        }
    }

    /** The library outlives our class loader, and would call a freed handler if that were collected. */
    private static void pin() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> Objects.requireNonNull(HANDLER), "fimg-pin"));
        } catch (IllegalStateException alreadyShuttingDown) {
            // Nothing will be unloaded any more.
        }
    }

    private void add(String line) {
        if (lines.size() < MOST && !lines.contains(line)) {
            lines.add(line);
        }
    }

    public List<String> lines() {
        return lines;
    }

    /** The messages as a clause for an error, or nothing. */
    public String quoted() {
        return lines.isEmpty() ? "" : " (FreeImage: " + String.join("; ", lines).replaceAll("\\s+", " ") + ")";
    }

    @Override
    public void close() {
        if (outer == null) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
    }
}
