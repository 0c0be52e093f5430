/** What all the ops build on: conversions among pixel types, palettes, and readers of rows. Not API. */
@NullMarked
package dev.fimg.ops.internal;

import org.jspecify.annotations.NullMarked;
