/** The services of this module, and the work behind them. Not API. */
@NullMarked
package dev.fimg.desktop.internal;

import org.jspecify.annotations.NullMarked;
