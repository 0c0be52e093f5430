/** TIFF. */
@NullMarked
package dev.fimg.format.internal.tiff;

import org.jspecify.annotations.NullMarked;
