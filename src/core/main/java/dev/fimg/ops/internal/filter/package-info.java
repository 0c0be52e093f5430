/** Changes of each pixel by those around it. */
@NullMarked
package dev.fimg.ops.internal.filter;

import org.jspecify.annotations.NullMarked;
