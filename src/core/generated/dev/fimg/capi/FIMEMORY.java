// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import com.sun.jna.PointerType;

/** The address of a C {@code FIMEMORY}. As in C, it owns nothing and checks nothing. */
public final class FIMEMORY extends PointerType {
    /** A null handle. */
    public FIMEMORY() {}

    /** The handle at {@code address}. */
    public FIMEMORY(Pointer address) {
        super(address);
    }
}
