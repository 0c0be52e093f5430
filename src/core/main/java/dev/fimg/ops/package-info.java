/** Pixels to pixels. Each class makes a family of {@link dev.fimg.image.Op}s. */
@NullMarked
package dev.fimg.ops;

import org.jspecify.annotations.NullMarked;
