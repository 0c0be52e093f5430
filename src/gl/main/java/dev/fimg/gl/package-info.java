/** Bitmaps to OpenGL and back, in the context of version 3.3 or later that is current on the calling thread. */
@NullMarked
package dev.fimg.gl;

import org.jspecify.annotations.NullMarked;
