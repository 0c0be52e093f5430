package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.ops.Compare;
import java.util.List;
import java.util.function.Function;

/** One-bit images of black and white. */
final class Binary {
    /** Decides which pixels of a row are white. */
    interface RowTest {
        void test(int y, boolean[] white);
    }

    private Binary() {}

    static boolean is(Bitmap bitmap) {
        return bitmap.type() == PixelType.INDEXED1
                && List.of(Palette.greys(2), Palette.of(Colors.WHITE, Colors.BLACK))
                        .contains(bitmap.palette().orElseThrow());
    }

    /** An image of the plain source's size and metadata, in which white is 1. */
    static Bitmap derive(Bitmap source, Function<Raster, RowTest> tester) {
        return Inheritance.derive(source, source.width(), source.height(), PixelType.INDEXED1, (from, to) -> {
            RowTest test = tester.apply(from);
            byte[] packed = new byte[(from.width() + 7) / 8];
            boolean[] white = new boolean[packed.length * 8];
            for (int y = 0; y < from.height(); y++) {
                test.test(y, white);
                for (int i = 0; i < packed.length; i++) {
                    int bits = 0;
                    for (int x = i * 8; x < i * 8 + 8; x++) {
                        bits = (bits << 1) | (white[x] ? 1 : 0);
                    }
                    packed[i] = (byte) bits;
                }
                to.plane().row(y).put(packed);
            }
        });
    }

    /** Takes a GREY8 image of black and white, and closes it. */
    static Bitmap repack(Bitmap grey) {
        try (grey) {
            return Comparison.of(grey, Compare.Relation.GREATER, 127);
        }
    }
}
