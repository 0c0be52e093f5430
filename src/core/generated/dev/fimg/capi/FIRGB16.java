// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;

/** The C struct {@code FIRGB16}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"red", "green", "blue"})
public final class FIRGB16 extends Structure {
    /** {@code WORD red}. */
    public short red;

    /** {@code WORD green}. */
    public short green;

    /** {@code WORD blue}. */
    public short blue;

    /** A new, zeroed struct. */
    public FIRGB16() {
        super(ALIGN_NONE);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public FIRGB16(Pointer address) {
        super(address, ALIGN_NONE);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
