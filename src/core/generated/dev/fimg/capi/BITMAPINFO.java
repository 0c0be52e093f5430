// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.Structure;

/** The C struct {@code BITMAPINFO}. For an array of them, call {@link #toArray(int)} on the first. */
@Structure.FieldOrder({"bmiHeader", "bmiColors"})
public final class BITMAPINFO extends Structure {
    /** {@code BITMAPINFOHEADER bmiHeader}. */
    public BITMAPINFOHEADER bmiHeader = new BITMAPINFOHEADER();

    /** {@code RGBQUAD bmiColors}. */
    public RGBQUAD[] bmiColors = new RGBQUAD[1];

    /** A new, zeroed struct. */
    public BITMAPINFO() {
        super(ALIGN_DEFAULT);
    }

    /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
    public BITMAPINFO(Pointer address) {
        super(address, ALIGN_DEFAULT);
        read();
    }

    /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
    public Pointer address() {
        write();
        return getPointer();
    }
}
