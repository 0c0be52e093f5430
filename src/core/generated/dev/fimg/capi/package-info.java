// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
/** FreeImage's C API under its C names. Start at {@link dev.fimg.capi.FreeImage}. */
@NullMarked
package dev.fimg.capi;

import org.jspecify.annotations.NullMarked;
