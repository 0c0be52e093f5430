// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import org.jspecify.annotations.Nullable;

/** The C struct {@code FIICCPROFILE}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"flags", "size", "data"})
@SuppressWarnings("exports")
public final class FIICCPROFILE extends Structure {
    /** {@code WORD flags}. */
    public short flags;

    /** {@code DWORD size}. */
    public int size;

    /** {@code void* data}. */
    public @Nullable Pointer data;

    /** A new, zeroed struct. */
    public FIICCPROFILE() {
        super(ALIGN_DEFAULT);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public FIICCPROFILE(Pointer address) {
        super(address, ALIGN_DEFAULT);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
