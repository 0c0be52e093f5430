/** Bytes in and out: {@link dev.fimg.io.Source} and {@link dev.fimg.io.Sink}. */
@NullMarked
package dev.fimg.io;

import org.jspecify.annotations.NullMarked;
