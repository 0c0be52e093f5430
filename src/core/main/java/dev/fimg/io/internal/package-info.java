/** Seekable views of streams, and the bridge to FreeImageIO. Not API. */
@NullMarked
package dev.fimg.io.internal;

import org.jspecify.annotations.NullMarked;
