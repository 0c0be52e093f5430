/** Our C kernels and their Java twins. Not API. */
@NullMarked
package dev.fimg.internal.kernel;

import org.jspecify.annotations.NullMarked;
