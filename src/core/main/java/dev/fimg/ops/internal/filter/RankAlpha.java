package dev.fimg.ops.internal.filter;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** How the rank filters treat transparency. */
final class RankAlpha {
    private static final int ALPHA = 3;

    private RankAlpha() {}

    /**
     * Runs the work with wholly transparent pixels made black. They then rank lowest in every channel, so that a rank
     * which is visible in alpha has the colours of visible pixels.
     */
    static Bitmap withHiddenBlack(Bitmap source, UnaryOperator<Bitmap> work) {
        if (!source.type().hasAlpha()) {
            return work.apply(source);
        }
        try (Bitmap visible = Inheritance.derive(source, RankAlpha::copyVisible)) {
            return work.apply(visible);
        }
    }

    /** Gives {@code to} the alpha of {@code from}, which has its size and type. */
    static void restore(Raster from, Raster to) {
        int pixelSize = from.type().bitsPerPixel() / 8;
        byte[] original = new byte[from.width() * pixelSize];
        byte[] row = new byte[original.length];
        for (int y = 0; y < from.height(); y++) {
            from.plane().row(y).get(original);
            to.plane().row(y).get(row);
            for (int start = pixelSize / 4 * ALPHA; start < pixelSize; start++) {
                for (int i = start; i < row.length; i += pixelSize) {
                    row[i] = original[i];
                }
            }
            to.plane().row(y).put(row);
        }
    }

    private static void copyVisible(Raster from, Raster to) {
        SampleType samples = SampleType.of(from.type());
        int pixelSize = from.type().bitsPerPixel() / 8;
        byte[] row = new byte[from.width() * pixelSize];
        for (int y = 0; y < from.height(); y++) {
            ByteBuffer stored = from.plane().row(y).get(row);
            for (int i = ALPHA, start = 0; start < row.length; i += 4, start += pixelSize) {
                if (samples == SampleType.UINT8 ? row[i] == 0 : samples.get(stored, i) <= 0) {
                    Arrays.fill(row, start, start + pixelSize, (byte) 0);
                }
            }
            to.plane().row(y).put(row);
        }
    }
}
