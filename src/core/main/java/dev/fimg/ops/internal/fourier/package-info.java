/** The Fourier transform and complex pixels. */
@NullMarked
package dev.fimg.ops.internal.fourier;

import org.jspecify.annotations.NullMarked;
