// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;

/** The C struct {@code RGBTRIPLE}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"rgbtBlue", "rgbtGreen", "rgbtRed"})
public final class RGBTRIPLE extends Structure {
    /** {@code BYTE rgbtBlue}. */
    public byte rgbtBlue;

    /** {@code BYTE rgbtGreen}. */
    public byte rgbtGreen;

    /** {@code BYTE rgbtRed}. */
    public byte rgbtRed;

    /** A new, zeroed struct. */
    public RGBTRIPLE() {
        super(ALIGN_NONE);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public RGBTRIPLE(Pointer address) {
        super(address, ALIGN_NONE);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
