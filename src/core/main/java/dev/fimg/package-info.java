/** The front door: {@link dev.fimg.Fimg} loads and saves images. */
@NullMarked
package dev.fimg;

import org.jspecify.annotations.NullMarked;
