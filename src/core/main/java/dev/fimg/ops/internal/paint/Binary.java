package dev.fimg.ops.internal.paint;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Compare;
import java.util.List;

/** One-bit images of black and white. */
final class Binary {
    private Binary() {}

    static boolean is(Bitmap bitmap) {
        return bitmap.type() == PixelType.INDEXED1
                && List.of(Palette.greys(2), Palette.of(Colors.WHITE, Colors.BLACK))
                        .contains(bitmap.palette().orElseThrow());
    }

    /** Takes a GREY8 image of black and white, and closes it. */
    static Bitmap repack(Bitmap grey) {
        try (grey) {
            return Comparison.of(grey, Compare.Relation.GREATER, 127);
        }
    }
}
