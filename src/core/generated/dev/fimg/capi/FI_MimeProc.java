// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Callback;
import dev.fimg.internal.natives.Marshal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A pointer to {@code char* FI_MimeProc()}.
 *
 * <p>Keep the object reachable for as long as FreeImage may call it, and let no exception escape from it.
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface FI_MimeProc extends Callback {
    /** Tells JNA to send BOOL as 0 or 1, and text as UTF-8. */
    Map<String, Object> OPTIONS = Marshal.CALLBACK_OPTIONS;

    /** The function. */
    @Nullable String invoke();
}
