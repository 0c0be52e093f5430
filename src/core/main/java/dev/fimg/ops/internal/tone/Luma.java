package dev.fimg.ops.internal.tone;

import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;

/** The Rec. 709 luma, rounded to what the image's own samples can hold. */
final class Luma {
    private Luma() {}

    /** The weights of {@link Argb#luma}, in the order in which the raster stores its colours. */
    static int[] weights(Raster raster) {
        return raster.position(0) == 0 ? new int[] {13_933, 46_871, 4_732} : new int[] {4_732, 46_871, 13_933};
    }

    /** As a level, of the red, green and blue levels from {@code i} on. */
    static double of(double[] levels, int i, SampleType depth) {
        double luma = 0.2126 * levels[i] + 0.7152 * levels[i + 1] + 0.0722 * levels[i + 2];
        return depth.isLinear() ? luma : depth.toLevel(Math.rint(depth.ofLevel(luma)));
    }
}
