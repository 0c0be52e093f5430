// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.PointerType;

/** The address of a C {@code FITAG}. As in C, it owns nothing and checks nothing. */
public final class FITAG extends PointerType {
    /** A null handle. */
    public FITAG() {}

    /** The handle at {@code address}. */
    public FITAG(Pointer address) {
        super(address);
    }
}
