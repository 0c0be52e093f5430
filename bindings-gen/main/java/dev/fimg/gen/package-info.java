/** Reads FreeImage.h and writes the package {@code dev.fimg.capi}. */
@NullMarked
package dev.fimg.gen;

import org.jspecify.annotations.NullMarked;
