// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import dev.fimg.internal.natives.Marshal;
import java.util.Map;

/**
 * A pointer to {@code int FI_PageCapabilityProc(FreeImageIO* io, fi_handle handle, void* data)}.
 *
 * <p>Keep the object reachable for as long as FreeImage may call it, and let no exception escape from it.
 */
@FunctionalInterface
public interface FI_PageCapabilityProc extends Callback {
    /** Tells JNA to send BOOL as 0 or 1, and text as UTF-8. */
    Map<String, Object> OPTIONS = Marshal.CALLBACK_OPTIONS;

    /** The function. */
    int invoke(FreeImageIO io, Pointer handle, Pointer data);
}
