/** The formats of Windows and DOS. */
@NullMarked
package dev.fimg.format.internal.windows;

import org.jspecify.annotations.NullMarked;
