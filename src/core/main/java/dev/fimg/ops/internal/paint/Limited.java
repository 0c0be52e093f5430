package dev.fimg.ops.internal.paint;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.Rasters;

/** Keeps the result of an op in only a part of the image. */
public final class Limited {
    private Limited() {}

    public static Bitmap toRect(Bitmap source, Rect rect, Op op) {
        try (Bitmap changed = source.apply(op)) {
            requireSizeKept(source, changed);
            return new Overlay(source, changed, 0, 0, rect).paste();
        }
    }

    public static Bitmap toMask(Bitmap source, Bitmap mask, Op op) {
        Rasters.requireSameSize(source, "the mask", mask, "resize it, or make it from this image");
        try (Bitmap changed = source.apply(op)) {
            requireSizeKept(source, changed);
            boolean keepsChannels = source.type() == changed.type()
                    && (source.type() == PixelType.COMPLEX || ColorModel.of(source) == ColorModel.CMYK);
            PixelType type = keepsChannels ? source.type() : Canvas.typeFor(source, ColorModel.of(changed));
            Bitmap result = Canvas.read(
                    mask,
                    Canvas.typeFor(mask, ColorModel.GREY),
                    shares -> Canvas.read(
                            changed,
                            type,
                            others -> Canvas.paint(source, type, target -> fade(target, others, shares))));
            return Binary.is(source) && Binary.is(changed) && Binary.is(mask) ? Binary.repack(result) : result;
        }
    }

    private static void requireSizeKept(Bitmap source, Bitmap changed) {
        Rasters.requireSameSize(
                source, "the op's result", changed, "only an op that keeps the size can be limited to a part");
    }

    private static void fade(Raster target, Raster others, Raster mask) {
        Fade fade = new Fade(target.type(), target.type(), target.width());
        LumaRows rows = new LumaRows(mask);
        double black = SampleType.of(mask.type()).black;
        double range = SampleType.of(mask.type()).white - black;
        double[] shares = new double[target.width()];
        for (int y = 0; y < target.height(); y++) {
            rows.read(y, shares);
            for (int x = 0; x < shares.length; x++) {
                shares[x] = Fade.share((shares[x] - black) / range);
            }
            fade.toward(target.plane().row(y), others.plane().row(y), shares);
        }
    }
}
