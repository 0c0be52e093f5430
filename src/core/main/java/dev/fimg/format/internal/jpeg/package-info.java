/** JPEG. */
@NullMarked
package dev.fimg.format.internal.jpeg;

import org.jspecify.annotations.NullMarked;
