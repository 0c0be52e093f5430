/** Bitmaps as BufferedImages, with text on them, and on the screen. */
@NullMarked
package dev.fimg.desktop;

import org.jspecify.annotations.NullMarked;
