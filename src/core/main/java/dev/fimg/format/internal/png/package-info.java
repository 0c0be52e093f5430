/** PNG. */
@NullMarked
package dev.fimg.format.internal.png;

import org.jspecify.annotations.NullMarked;
