/** A source drop-in for the de.goto3d binding of FreeImage. */
@NullMarked
package de.goto3d.freeimage;

import org.jspecify.annotations.NullMarked;
