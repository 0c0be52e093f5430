/** The formats of cameras and photo editors, and those of high dynamic range. */
@NullMarked
package dev.fimg.format.internal.photo;

import org.jspecify.annotations.NullMarked;
