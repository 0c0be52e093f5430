/** The window that figures and the viewer share. Not API. */
@NullMarked
package dev.fimg.desktop.internal.view;

import org.jspecify.annotations.NullMarked;
