/** GIF and WebP, still and animated. */
@NullMarked
package dev.fimg.format.internal.animation;

import org.jspecify.annotations.NullMarked;
