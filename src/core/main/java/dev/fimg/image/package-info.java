/** Owned pixels: {@link dev.fimg.image.Bitmap} and what describes it. */
@NullMarked
package dev.fimg.image;

import org.jspecify.annotations.NullMarked;
