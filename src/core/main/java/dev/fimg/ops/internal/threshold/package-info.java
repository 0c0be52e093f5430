/** Finding levels, and cutting at them. */
@NullMarked
package dev.fimg.ops.internal.threshold;

import org.jspecify.annotations.NullMarked;
