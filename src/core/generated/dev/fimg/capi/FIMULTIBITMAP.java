// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.PointerType;

/** The address of a C {@code FIMULTIBITMAP}. As in C, it owns nothing and checks nothing. */
public final class FIMULTIBITMAP extends PointerType {
    /** A null handle. */
    public FIMULTIBITMAP() {}

    /** The handle at {@code address}. */
    public FIMULTIBITMAP(Pointer address) {
        super(address);
    }
}
