/** Drives FreeImage's plugins around their faults. Not API. */
@NullMarked
package dev.fimg.format.internal;

import org.jspecify.annotations.NullMarked;
