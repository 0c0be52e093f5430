/** GIF, WebP, MNG and JNG. */
@NullMarked
package dev.fimg.format.internal.animation;

import org.jspecify.annotations.NullMarked;
