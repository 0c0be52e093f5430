/** Bytes to pixels and back: formats, their options and their errors. */
@NullMarked
package dev.fimg.format;

import org.jspecify.annotations.NullMarked;
