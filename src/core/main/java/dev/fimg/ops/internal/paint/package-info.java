/** Painting shapes, regions and second images on a copy. */
@NullMarked
package dev.fimg.ops.internal.paint;

import org.jspecify.annotations.NullMarked;
