/** Access to the pixels and tags of a borrowed FIBITMAP. Not API. */
@NullMarked
package dev.fimg.image.internal;

import org.jspecify.annotations.NullMarked;
