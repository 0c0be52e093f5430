// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.PointerType;

/** The address of a C {@code FIMETADATA}. As in C, it owns nothing and checks nothing. */
public final class FIMETADATA extends PointerType {
    /** A null handle. */
    public FIMETADATA() {}

    /** The handle at {@code address}. */
    public FIMETADATA(Pointer address) {
        super(address);
    }
}
