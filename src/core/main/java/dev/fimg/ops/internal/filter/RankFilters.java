package dev.fimg.ops.internal.filter;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.MedianKernel;
import dev.fimg.internal.kernel.Pairing;
import dev.fimg.internal.kernel.Window;
import dev.fimg.ops.internal.Plain;
import java.nio.ByteBuffer;

/** Filters that choose among the samples of a window, each channel apart. */
public final class RankFilters {
    private RankFilters() {}

    public static Bitmap darkest(Bitmap source, Window window, Backend backend) {
        return extreme(source, window, isInk(source) ? Pairing.GREATEST : Pairing.LEAST, backend);
    }

    public static Bitmap lightest(Bitmap source, Window window, Backend backend) {
        return extreme(source, window, isInk(source) ? Pairing.LEAST : Pairing.GREATEST, backend);
    }

    public static Bitmap median(Bitmap source, Window window, Backend backend) {
        return Plain.samples(
                source,
                plain -> RankAlpha.withHiddenBlack(
                        plain,
                        visible -> Inheritance.derive(visible, (from, to) -> {
                            if (backend != Backend.JAVA && SampleType.of(from.type()) == SampleType.UINT8) {
                                MedianKernel.filter(from.plane(), to.plane(), window, backend);
                            } else {
                                SlidingMedian.filter(from, to, window);
                            }
                        })));
    }

    /** White, less the rise from the least sample of one window to the greatest of another. Alpha stays. */
    public static Bitmap outline(Bitmap source, Window ofLeast, Window ofGreatest, Backend backend) {
        return Plain.colors(
                source,
                plain -> RankAlpha.withHiddenBlack(plain, visible -> {
                    try (Bitmap least = slide(visible, ofLeast, Pairing.LEAST, backend)) {
                        return least.lend(dib -> Inheritance.derive(
                                visible,
                                (from, to) ->
                                        drawOutline(from, new Raster(dib, from.type()), to, ofGreatest, backend)));
                    }
                }));
    }

    private static void drawOutline(Raster from, Raster least, Raster to, Window window, Backend backend) {
        SampleType samples = SampleType.of(from.type());
        SlidingExtreme.filter(from.plane(), to.plane(), window, new RowPairing(Pairing.GREATEST, samples, backend));
        RowPairing likeness = new RowPairing(Pairing.LIKENESS, samples, backend);
        for (int y = 0; y < to.height(); y++) {
            ByteBuffer row = to.plane().row(y);
            likeness.apply(row, least.plane().row(y), row);
        }
        if (from.type().hasAlpha()) {
            RankAlpha.restore(from, to);
        }
    }

    private static boolean isInk(Bitmap source) {
        return ColorModel.of(source.type()) == ColorModel.CMYK;
    }

    private static Bitmap extreme(Bitmap source, Window window, Pairing pairing, Backend backend) {
        return Plain.samples(
                source, plain -> RankAlpha.withHiddenBlack(plain, visible -> slide(visible, window, pairing, backend)));
    }

    private static Bitmap slide(Bitmap source, Window window, Pairing pairing, Backend backend) {
        RowPairing rows = new RowPairing(pairing, SampleType.of(source.type()), backend);
        return Inheritance.derive(source, (from, to) -> SlidingExtreme.filter(from.plane(), to.plane(), window, rows));
    }
}
