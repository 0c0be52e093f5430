/** Matrices on EJML; faces and cameras on OpenCV, which is loaded only when one of those is opened. */
@NullMarked
package dev.fimg.vision;

import org.jspecify.annotations.NullMarked;
