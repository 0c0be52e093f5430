package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.FloatRows;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** The one conversion table. FreeImage's own converters each take only a few types, and drop alpha and profiles. */
public final class Conversions {
    private Conversions() {}

    public static Bitmap convert(Bitmap source, PixelType type) {
        if (source.type() == type) {
            return source.copy();
        }
        Optional<Bitmap> encoded =
                SampleType.of(type).isLinear() ? Optional.empty() : ColorManagement.encodeLinear(source);
        if (encoded.isPresent()) {
            try (Bitmap srgb = encoded.get()) {
                return convert(srgb, type);
            }
        }
        boolean losesProfile = source.metadata()
                .iccProfile()
                .filter(profile -> !IccProfiles.fits(profile, type))
                .isPresent();
        if (losesProfile && ColorManagement.isAvailable()) {
            return source.apply(ColorManagement::toSrgb, srgb -> convert(srgb, type));
        }
        return type.isIndexed() ? Quantizer.quantize(source, type) : copyAs(source, type, Colors.WHITE);
    }

    public static Bitmap flatten(Bitmap source, int background) {
        if (source.type().hasAlpha()) {
            return copyAs(source, ColorModel.RGB.at(SampleType.of(source.type())), background);
        }
        Bitmap copy = source.copy();
        copy.palette()
                .map(palette -> Arrays.stream(palette.toArray()).map(argb -> Argb.over(argb, background)))
                .ifPresent(colors -> copy.setPalette(Palette.of(colors.toArray())));
        return copy;
    }

    /** RGBA8 in which each pixel is either fully transparent, or opaque over the background. */
    public static Bitmap cutAlpha(Bitmap source, int background) {
        return Inheritance.derive(
                source,
                source.width(),
                source.height(),
                PixelType.RGBA8,
                (from, to) -> copyArgb(from, to, argb -> Argb.alpha(argb) < 128 ? 0 : Argb.over(argb, background)));
    }

    static Bitmap copyAs(Bitmap source, PixelType type, int background) {
        boolean flattens = ColorModel.of(source) == ColorModel.RGBA && !type.hasAlpha();
        return Inheritance.derive(source, source.width(), source.height(), type, (from, to) -> {
            if (ArgbRows.holds(from.type()) && ArgbRows.holds(type)) {
                copyArgb(from, to, flattens ? argb -> Argb.over(argb, background) : IntUnaryOperator.identity());
            } else {
                copyFloats(from, to, flattens, background);
            }
        });
    }

    private static void copyArgb(Raster from, Raster to, IntUnaryOperator change) {
        ArgbRows reader = new ArgbRows(from);
        ArgbRows writer = new ArgbRows(to);
        int[] row = new int[from.width()];
        for (int y = 0; y < from.height(); y++) {
            reader.read(0, y, row);
            for (int x = 0; x < row.length; x++) {
                row[x] = change.applyAsInt(row[x]);
            }
            writer.write(0, y, row);
        }
    }

    private static void copyFloats(Raster from, Raster to, boolean flattens, int background) {
        boolean linear = SampleType.of(from.type()).isLinear();
        float[] behind = new float[4];
        FloatRows.fromArgb(new int[] {background}, behind);
        FloatRows.changeCurve(behind, false, linear);
        FloatRows reader = new FloatRows(from, linear);
        FloatRows writer = new FloatRows(to, linear);
        float[] row = new float[from.width() * 4];
        for (int y = 0; y < from.height(); y++) {
            reader.read(0, y, row);
            for (int i = 0; flattens && i < row.length; i++) {
                float alpha = Math.max(0, Math.min(1, row[i | 3]));
                row[i] = (i & 3) == 3 ? 1 : row[i] * alpha + behind[i & 3] * (1 - alpha);
            }
            writer.write(0, y, row);
        }
    }
}
