/** What the drop-in facades share: FreeImage's own behaviour, with safe lifetimes and without its crashes. */
@NullMarked
package dev.fimg.faithful.internal;

import org.jspecify.annotations.NullMarked;
