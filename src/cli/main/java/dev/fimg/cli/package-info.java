/** The fimg command. Its options are API; its classes are not. */
@NullMarked
package dev.fimg.cli;

import org.jspecify.annotations.NullMarked;
