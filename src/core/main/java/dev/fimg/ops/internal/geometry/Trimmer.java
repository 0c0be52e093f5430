package dev.fimg.ops.internal.geometry;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Rect;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.Plain;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Finds the part of an image that differs from its background. */
public final class Trimmer {
    /** Tells a row's pixels from the background. Colours are compared multiplied by their alpha. */
    private interface Comparison {
        IntPredicate differingInRow(int y);
    }

    private Trimmer() {}

    /** With no background given, it is the top left pixel. If nothing differs from it, the whole image. */
    public static Rect bounds(Bitmap source, double tolerance, OptionalInt background) {
        return Plain.samples(
                source,
                plain -> background.isEmpty()
                        ? scan(plain, tolerance, raster -> raster.plane().row(0))
                        : Backdrop.around(
                                plain,
                                background,
                                (image, backdrop) -> scan(image, tolerance, raster -> backdrop.pixel())));
    }

    private static Rect scan(Bitmap image, double tolerance, Function<Raster, ByteBuffer> background) {
        return image.lend(dib -> {
            Raster raster = new Raster(dib, image.type());
            return scan(
                    Rect.of(image),
                    SampleType.of(image.type()) == SampleType.UINT8
                            ? ofBytes(raster, background.apply(raster), tolerance)
                            : ofDeepSamples(raster, background.apply(raster), tolerance));
        });
    }

    private static Rect scan(Rect whole, Comparison comparison) {
        int left = whole.width();
        int top = whole.height();
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < whole.height(); y++) {
            IntPredicate differs = comparison.differingInRow(y);
            int first = 0;
            while (first < whole.width() && !differs.test(first)) {
                first++;
            }
            if (first < whole.width()) {
                int end = whole.width();
                while (end > right && !differs.test(end - 1)) {
                    end--;
                }
                left = Math.min(left, first);
                top = Math.min(top, y);
                right = end;
                bottom = y + 1;
            }
        }
        return bottom == 0 ? whole : new Rect(left, top, right - left, bottom - top);
    }

    private static Comparison ofBytes(Raster raster, ByteBuffer background, double tolerance) {
        int channels = raster.type().channels();
        boolean alpha = raster.type().hasAlpha();
        int[] wanted = new int[channels];
        Arrays.setAll(wanted, i -> (background.get(i) & 0xFF) * (alpha && i < 3 ? background.get(3) & 0xFF : 255));
        int limit = (int) (tolerance * 255);
        byte[] row = new byte[raster.width() * channels];
        IntPredicate differs = x -> {
            int opacity = alpha ? row[x * 4 + 3] & 0xFF : 255;
            for (int i = 0; i < channels; i++) {
                int difference = (row[x * channels + i] & 0xFF) * (i < 3 ? opacity : 255) - wanted[i];
                if (difference > limit || difference < -limit) {
                    return true;
                }
            }
            return false;
        };
        return y -> {
            raster.plane().row(y).get(row);
            return differs;
        };
    }

    private static Comparison ofDeepSamples(Raster raster, ByteBuffer background, double tolerance) {
        PixelType type = raster.type();
        SampleType samples = SampleType.of(type);
        double[] wanted = new double[type.channels()];
        Arrays.setAll(wanted, i -> visible(type, samples, background, i));
        double limit = samples.ofLevel(tolerance) - samples.black;
        return y -> {
            ByteBuffer row = raster.plane().row(y);
            return x -> {
                for (int i = 0; i < wanted.length; i++) {
                    double value = visible(type, samples, row, x * wanted.length + i);
                    if (Double.compare(value, wanted[i]) != 0 && !(Math.abs(value - wanted[i]) <= limit)) {
                        return true;
                    }
                }
                return false;
            };
        };
    }

    private static double visible(PixelType type, SampleType samples, ByteBuffer row, int index) {
        double opacity = type.hasAlpha() && (index & 3) != 3 ? samples.get(row, index | 3) / samples.white : 1;
        return opacity == 0 ? 0 : samples.get(row, index) * opacity;
    }
}
