// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.PointerType;

/** The address of a C {@code FIBITMAP}. As in C, it owns nothing and checks nothing. */
public final class FIBITMAP extends PointerType {
    /** A null handle. */
    public FIBITMAP() {}

    /** The handle at {@code address}. */
    public FIBITMAP(Pointer address) {
        super(address);
    }
}
