/** Small formats of Unix, X11 and early home computers, and QOI. */
@NullMarked
package dev.fimg.format.internal.classic;

import org.jspecify.annotations.NullMarked;
