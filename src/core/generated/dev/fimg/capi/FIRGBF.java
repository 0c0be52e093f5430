// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;

/** The C struct {@code FIRGBF}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"red", "green", "blue"})
public final class FIRGBF extends Structure {
    /** {@code float red}. */
    public float red;

    /** {@code float green}. */
    public float green;

    /** {@code float blue}. */
    public float blue;

    /** A new, zeroed struct. */
    public FIRGBF() {
        super(ALIGN_NONE);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public FIRGBF(Pointer address) {
        super(address, ALIGN_NONE);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
