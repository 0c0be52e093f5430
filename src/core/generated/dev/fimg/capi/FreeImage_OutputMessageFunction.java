// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Callback;
import dev.fimg.internal.natives.Marshal;
import java.util.Map;

/**
 * A pointer to {@code void FreeImage_OutputMessageFunction(FREE_IMAGE_FORMAT fif, char* msg)}.
 *
 * <p>Keep the object reachable for as long as FreeImage may call it, and let no exception escape from it.
 */
@FunctionalInterface
public interface FreeImage_OutputMessageFunction extends Callback {
    /** Tells JNA to send BOOL as 0 or 1, and text as UTF-8. */
    Map<String, Object> OPTIONS = Marshal.CALLBACK_OPTIONS;

    /** The function. */
    void invoke(int fif, String msg);
}
