/** Changes of each pixel by its own colour. */
@NullMarked
package dev.fimg.ops.internal.tone;

import org.jspecify.annotations.NullMarked;
