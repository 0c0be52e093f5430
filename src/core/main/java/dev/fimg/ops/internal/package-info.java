/** The algorithms behind the ops. Not API. */
@NullMarked
package dev.fimg.ops.internal;

import org.jspecify.annotations.NullMarked;
