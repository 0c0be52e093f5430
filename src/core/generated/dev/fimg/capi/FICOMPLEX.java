// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;

/** The C struct {@code FICOMPLEX}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"r", "i"})
public final class FICOMPLEX extends Structure {
    /** {@code double r}. */
    public double r;

    /** {@code double i}. */
    public double i;

    /** A new, zeroed struct. */
    public FICOMPLEX() {
        super(ALIGN_NONE);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public FICOMPLEX(Pointer address) {
        super(address, ALIGN_NONE);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
