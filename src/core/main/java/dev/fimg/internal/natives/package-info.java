/** Finds, unpacks and binds the native libraries. Not API. */
@NullMarked
package dev.fimg.internal.natives;

import org.jspecify.annotations.NullMarked;
