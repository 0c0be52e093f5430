/** FreeImagePlus, member for member: FreeImage's own pixels, flags and bottom-up rows, with safe lifetimes. */
@NullMarked
package dev.fimg.plus;

import org.jspecify.annotations.NullMarked;
