/** Resizing, turning, framing and trimming. */
@NullMarked
package dev.fimg.ops.internal.geometry;

import org.jspecify.annotations.NullMarked;
