package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.BulkCopy;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.FloatRows;
import dev.fimg.image.internal.IccProfiles;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.ArgbKernel;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.Plane;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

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
                (from, to) -> copyArgb(
                        from,
                        to,
                        row -> Arrays.setAll(row, x -> Argb.alpha(row[x]) < 128 ? 0 : Argb.over(row[x], background))));
    }

    static Bitmap copyAs(Bitmap source, PixelType type, int background) {
        return Inheritance.derive(
                source,
                source.width(),
                source.height(),
                type,
                (from, to) -> copy(from, to, ColorModel.of(source), background));
    }

    public static void refill(Bitmap source, Bitmap target) {
        PixelType type = target.type();
        if (source.type() != type
                && (type.isIndexed()
                        || source.metadata()
                                .iccProfile()
                                .filter(profile -> !IccProfiles.fits(profile, type)
                                        || SampleType.of(source.type()).isLinear())
                                .isPresent())) {
            try (Bitmap converted = convert(source, type)) {
                refill(converted, target);
            }
            return;
        }
        source.palette().filter(any -> type.isIndexed()).ifPresent(target::setPalette);
        source.lend(from -> target.lend(to -> {
            copy(new Raster(from, source.type()), new Raster(to, type), ColorModel.of(source), Colors.WHITE);
            return target;
        }));
    }

    private static void copy(Raster from, Raster to, ColorModel model, int background) {
        if (BulkCopy.widen(from, to)) {
            return;
        }
        boolean flattens = model == ColorModel.RGBA && !to.type().hasAlpha();
        if (from.type() == to.type()) {
            copyStored(from.plane(), to.plane());
        } else if (from.type() == PixelType.RGB8 && to.type() == PixelType.GREY8) {
            ArgbKernel.grey(from.plane(), from.position(0), to.plane(), Backend.best());
        } else if (ArgbRows.holds(from.type()) && ArgbRows.holds(to.type())) {
            copyArgb(from, to, row -> {
                for (int x = 0; flattens && x < row.length; x++) {
                    row[x] = Argb.alpha(row[x]) == 0xFF ? row[x] : Argb.over(row[x], background);
                }
            });
        } else if (ArgbRows.holds(from.type()) && to.type() == PixelType.CMYK8 && !flattens) {
            separate(from, to);
        } else {
            copyFloats(from, to, flattens, background);
        }
    }

    /** A view's last byte may hold pixels that are not its own. */
    private static void copyStored(Plane from, Plane to) {
        int wholeBytes = (int) ((long) from.width() * from.bitsPerPixel() / 8);
        for (int y = 0; y < from.height(); y++) {
            ByteBuffer row = from.row(y);
            ByteBuffer target = to.row(y).put(0, row, 0, wholeBytes);
            for (int x = (int) (wholeBytes * 8L / from.bitsPerPixel()); x < from.width(); x++) {
                from.copyPixel(row, x, target, x);
            }
        }
    }

    /** Lets {@code change} edit each row on its way. */
    static void copyArgb(Raster from, Raster to, Consumer<int[]> change) {
        ArgbRows reader = new ArgbRows(from);
        ArgbRows writer = new ArgbRows(to);
        int[] row = new int[from.width()];
        for (int y = 0; y < from.height(); y++) {
            reader.read(0, y, row);
            change.accept(row);
            writer.write(0, y, row);
        }
    }

    /** Black takes all that the three inks share. */
    private static void separate(Raster from, Raster to) {
        int[] scales = new int[256];
        Arrays.setAll(scales, brightest -> brightest == 0 ? 0 : ((255 << 20) + brightest - 1) / brightest);
        ArgbRows reader = new ArgbRows(from);
        int[] row = new int[from.width()];
        for (int y = 0; y < from.height(); y++) {
            reader.read(y, row);
            for (int x = 0; x < row.length; x++) {
                int red = Argb.red(row[x]);
                int green = Argb.green(row[x]);
                int blue = Argb.blue(row[x]);
                int brightest = Math.max(red, Math.max(green, blue));
                int scale = scales[brightest];
                row[x] = ink(brightest - red, scale)
                        | (ink(brightest - green, scale) << 8)
                        | (ink(brightest - blue, scale) << 16)
                        | ((255 - brightest) << 24);
            }
            to.plane().row(y).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(row);
        }
    }

    private static int ink(int lack, int scale) {
        return (lack * scale + (1 << 19)) >> 20;
    }

    private static void copyFloats(Raster from, Raster to, boolean flattens, int background) {
        // The 8-bit side changes the curve by a table. Flattening and luma are done on the source's own scale.
        boolean keepsColors = !flattens && ColorModel.of(to.type()) != ColorModel.GREY;
        boolean linear = SampleType.of((ArgbRows.holds(from.type()) && keepsColors ? to : from).type())
                .isLinear();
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
