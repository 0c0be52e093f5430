/** PNG, and the two formats that are built of its chunks: JNG and MNG. */
@NullMarked
package dev.fimg.format.internal.png;

import org.jspecify.annotations.NullMarked;
