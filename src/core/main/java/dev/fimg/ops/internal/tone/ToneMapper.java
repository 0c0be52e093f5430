package dev.fimg.ops.internal.tone;

import dev.fimg.capi.FIBITMAP;
import dev.fimg.image.Bitmap;
import dev.fimg.image.ChannelOrder;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.FloatRows;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.Conversions;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs one of FreeImage's tone operators, which take only finite RGBF, and drop alpha. */
public final class ToneMapper {
    /** Fattal's operator reads past its pyramid on a smaller image. */
    private static final int LEAST_SIDE = 32;
    /** The operators take logarithms, and sum in single precision. */
    private static final float DARKEST = 1e-9f;

    private static final float BRIGHTEST = 1e12f;

    private ToneMapper() {}

    @SuppressWarnings("exports")
    public static Bitmap map(Bitmap source, Function<FIBITMAP, @Nullable FIBITMAP> operator) {
        PixelType type = ColorModel.of(source) == ColorModel.RGBA ? PixelType.RGBA8 : PixelType.RGB8;
        if (ColorModel.of(source.type()) == ColorModel.CMYK) {
            return source.apply(cmyk -> Conversions.convert(cmyk, PixelType.RGB16), rgb -> map(rgb, operator));
        }
        try (Bitmap light = Bitmap.allocate(
                Math.max(LEAST_SIDE, source.width()), Math.max(LEAST_SIDE, source.height()), PixelType.RGBF)) {
            if (!source.lend(dib -> fill(new Raster(dib, source.type()), type.hasAlpha(), light))) {
                return Conversions.convert(source, type);
            }
            FIBITMAP dib = light.lend(operator::apply);
            if (dib == null) {
                throw Dibs.outOfMemory(light.width(), light.height(), PixelType.RGBF);
            }
            try (Bitmap mapped = Bitmap.adopt(dib)) {
                Bitmap result = Inheritance.derive(
                        source,
                        source.width(),
                        source.height(),
                        type,
                        (from, to) -> combine(new Raster(dib, mapped.type()), from, to));
                if (SampleType.of(source.type()).isLinear()) {
                    result.metadata().removeIccProfile();
                }
                return result;
            }
        }
    }

    /** Repeats the image to fill a larger bitmap. False if it has one brightness, and so no range to compress. */
    private static boolean fill(Raster from, boolean hasAlpha, Bitmap light) {
        float standIn = hasAlpha ? visibleAverage(from) : DARKEST;
        FloatRows reader = new FloatRows(from, true);
        float[] rgba = new float[from.width() * 4];
        float[] rgb = new float[light.width() * 3];
        float least = Float.MAX_VALUE;
        float most = 0;
        for (int y = 0; y < light.height(); y++) {
            reader.read(0, y % from.height(), rgba);
            for (int x = 0; x < light.width(); x++) {
                int pixel = x % from.width() * 4;
                for (int channel = 0; channel < 3; channel++) {
                    rgb[x * 3 + channel] = rgba[pixel + 3] > 0 ? bounded(rgba[pixel + channel]) : standIn;
                }
                float luma = FloatRows.luma(rgb, x * 3);
                least = Math.min(least, luma);
                most = Math.max(most, luma);
            }
            light.writeRows(y, 1, ChannelOrder.RGB, rgb);
        }
        return most > least * 1.001f;
    }

    /**
     * The geometric mean of the visible luma. The operators adapt to it, so hidden pixels of this grey sway them least.
     */
    private static float visibleAverage(Raster from) {
        FloatRows reader = new FloatRows(from, true);
        float[] rgba = new float[from.width() * 4];
        double sum = 0;
        long count = 0;
        for (int y = 0; y < from.height(); y++) {
            reader.read(0, y, rgba);
            for (int i = 0; i < rgba.length; i += 4) {
                if (rgba[i + 3] > 0) {
                    sum += Math.log(bounded(FloatRows.luma(rgba, i)));
                    count++;
                }
            }
        }
        return (float) Math.exp(sum / Math.max(1, count));
    }

    private static float bounded(float value) {
        return value > DARKEST ? Math.min(value, BRIGHTEST) : DARKEST;
    }

    private static void combine(Raster colors, Raster alphas, Raster to) {
        ArgbRows colorReader = new ArgbRows(colors);
        ArgbRows alphaReader = new ArgbRows(alphas);
        ArgbRows writer = new ArgbRows(to);
        int[] row = new int[to.width()];
        int[] original = new int[to.width()];
        for (int y = 0; y < to.height(); y++) {
            colorReader.read(0, y, row);
            if (to.type().hasAlpha()) {
                alphaReader.read(0, y, original);
                Arrays.setAll(row, x -> (original[x] & Argb.OPAQUE) | (row[x] & ~Argb.OPAQUE));
            }
            writer.write(0, y, row);
        }
    }
}
