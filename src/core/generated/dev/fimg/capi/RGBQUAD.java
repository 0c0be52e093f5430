// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;

/** The C struct {@code RGBQUAD}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"rgbBlue", "rgbGreen", "rgbRed", "rgbReserved"})
public final class RGBQUAD extends Structure {
    /** {@code BYTE rgbBlue}. */
    public byte rgbBlue;

    /** {@code BYTE rgbGreen}. */
    public byte rgbGreen;

    /** {@code BYTE rgbRed}. */
    public byte rgbRed;

    /** {@code BYTE rgbReserved}. */
    public byte rgbReserved;

    /** A new, zeroed struct. */
    public RGBQUAD() {
        super(ALIGN_NONE);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public RGBQUAD(Pointer address) {
        super(address, ALIGN_NONE);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
