/**
 * FreeImage.NET's API in Java's casing. It is faithful: FreeImage's own pixels, flags and bottom-up rows. Start at
 * {@link dev.fimg.dotnet.FreeImageBitmap}, {@link dev.fimg.dotnet.FreeImageEx} or {@link dev.fimg.dotnet.FiHandle}.
 */
@NullMarked
package dev.fimg.dotnet;

import org.jspecify.annotations.NullMarked;
