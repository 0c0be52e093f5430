// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import org.jspecify.annotations.Nullable;

/** The C struct {@code FreeImageIO}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"read_proc", "write_proc", "seek_proc", "tell_proc"})
@SuppressWarnings("exports")
public final class FreeImageIO extends Structure {
    /** {@code FI_ReadProc read_proc}. */
    public @Nullable FI_ReadProc read_proc;

    /** {@code FI_WriteProc write_proc}. */
    public @Nullable FI_WriteProc write_proc;

    /** {@code FI_SeekProc seek_proc}. */
    public @Nullable FI_SeekProc seek_proc;

    /** {@code FI_TellProc tell_proc}. */
    public @Nullable FI_TellProc tell_proc;

    /** A new, zeroed struct. */
    public FreeImageIO() {
        super(ALIGN_NONE);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public FreeImageIO(Pointer address) {
        super(address, ALIGN_NONE);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
