package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.Argb;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.BulkCopy;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.ArgbKernel;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.PaintKernel;
import dev.fimg.ops.Operand;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Overwrites the colour or the alpha of some pixels, in a copy that gains colour or alpha only if it must. */
public final class Recoloring {
    /** The channels that are overwritten. */
    public enum Part {
        COLOR,
        ALPHA,
        BOTH
    }

    private Recoloring() {}

    public static Bitmap replace(Bitmap source, int color, int replacement, int tolerance) {
        return recolor(source, color, tolerance, replacement, Part.BOTH);
    }

    public static Bitmap maskColor(Bitmap source, int color, int tolerance) {
        return recolor(source, color, tolerance, 0, Part.ALPHA);
    }

    private static Bitmap recolor(Bitmap source, int color, int tolerance, int argb, Part part) {
        if (!source.type().isIndexed()) {
            return paint(source, from -> RowMarker.matching(from, color, tolerance), argb, part);
        }
        int[] colors = source.palette().orElseThrow().toArray();
        byte[] marks = new byte[colors.length];
        ArgbKernel.match(colors, color, tolerance, marks, Backend.best());
        Arrays.setAll(colors, i -> marks[i] == 0 ? colors[i] : part == Part.ALPHA ? colors[i] & ~Argb.OPAQUE : argb);
        return withPalette(source, Palette.of(colors));
    }

    static Bitmap withPalette(Bitmap source, Palette palette) {
        return copyAs(source, source.type(), to -> Dibs.setPalette(to.dib(), palette));
    }

    public static Bitmap mask(Bitmap source, Operand mask, int color) {
        return Rasters.withMask(
                source, mask, shape -> paint(source, from -> RowMarker.matching(shape, color, 0), 0, Part.ALPHA));
    }

    public static Bitmap unmask(Bitmap source, int key, double level) {
        if (ColorModel.of(source) != ColorModel.RGBA) {
            return source.copy();
        }
        return Plain.colors(
                source,
                plain -> paint(
                        plain,
                        ColorModel.RGB.at(SampleType.of(plain.type())),
                        from -> RowMarker.alphaBelow(from, level),
                        key,
                        Part.COLOR));
    }

    public static boolean hasTransparency(Bitmap bitmap) {
        return ColorModel.of(bitmap) == ColorModel.RGBA
                && Rasters.asStored(bitmap, raster -> {
                    RowMarker transparent = RowMarker.alphaBelow(raster, 255);
                    byte[] marks = new byte[raster.width()];
                    byte[] none = marks.clone();
                    return IntStream.range(0, raster.height()).anyMatch(y -> {
                        transparent.mark(y, marks);
                        return !Arrays.equals(marks, none);
                    });
                });
    }

    public static Bitmap setAlpha(Bitmap source, double level) {
        return setAlpha(source, LevelRows.constant(level));
    }

    public static Bitmap setAlpha(Bitmap source, Operand alpha) {
        return Rasters.withMask(source, alpha, raster -> setAlpha(source, LevelRows.brightness(raster, 0)));
    }

    private static Bitmap setAlpha(Bitmap source, LevelRows alpha) {
        return Plain.colors(source, plain -> {
            PixelType type = Rasters.colorType(ColorModel.RGBA, SampleType.of(plain.type()));
            return copyAs(plain, type, to -> storeAlpha(alpha, to));
        });
    }

    private static void storeAlpha(LevelRows alpha, Raster to) {
        SampleType samples = SampleType.of(to.type());
        int[] levels = new int[to.width()];
        byte[] bytes = new byte[to.width() * 4];
        for (int y = 0; y < to.height(); y++) {
            alpha.read(y, levels);
            ByteBuffer row = to.plane().row(y);
            if (samples == SampleType.UINT8) {
                row.get(0, bytes);
                for (int x = 0; x < levels.length; x++) {
                    bytes[x * 4 + 3] = (byte) ((opacity(levels[x]) + LevelRows.ONE / 2) >> LevelRows.FRACTION_BITS);
                }
                row.put(bytes);
            } else {
                for (int x = 0; x < levels.length; x++) {
                    samples.put(row, x * 4 + 3, samples.white * opacity(levels[x]) / LevelRows.WHITE);
                }
            }
        }
    }

    private static int opacity(int level) {
        return level < 0 ? 0 : level > LevelRows.WHITE ? LevelRows.WHITE : level;
    }

    /** The marker is made from the source as grey, RGB or RGBA. */
    public static Bitmap paint(Bitmap source, Function<Raster, RowMarker> marker, int argb, Part part) {
        return Plain.colors(source, plain -> paint(plain, typeThatHolds(plain.type(), argb, part), marker, argb, part));
    }

    private static PixelType typeThatHolds(PixelType type, int argb, Part part) {
        if (part != Part.COLOR && Argb.alpha(argb) < 255) {
            return Rasters.colorType(ColorModel.RGBA, SampleType.of(type));
        }
        boolean grey = Argb.red(argb) == Argb.green(argb) && Argb.green(argb) == Argb.blue(argb);
        return grey || type.channels() > 1 ? type : Rasters.colorType(ColorModel.RGB, SampleType.of(type));
    }

    private static Bitmap paint(Bitmap plain, PixelType type, Function<Raster, RowMarker> marker, int argb, Part part) {
        byte[] pixel = stored(argb, type);
        int alphaStart = type.hasAlpha() ? pixel.length / 4 * 3 : pixel.length;
        byte[] changed = new byte[pixel.length];
        Arrays.fill(changed, part == Part.ALPHA ? alphaStart : 0, part == Part.COLOR ? alphaStart : pixel.length, (byte)
                -1);
        return Rasters.asStored(
                plain, from -> copyAs(plain, type, to -> overwrite(to, marker.apply(from), pixel, changed)));
    }

    private static byte[] stored(int argb, PixelType type) {
        try (Bitmap dot = Bitmap.allocate(1, 1, type)) {
            dot.setArgb(0, 0, argb);
            byte[] pixel = new byte[type.bitsPerPixel() / 8];
            return Rasters.asStored(dot, raster -> {
                raster.plane().row(0).get(pixel);
                return pixel;
            });
        }
    }

    private static void overwrite(Raster to, RowMarker marker, byte[] pixel, byte[] changed) {
        byte[] marks = new byte[to.width()];
        byte[] none = marks.clone();
        for (int y = 0; y < to.height(); y++) {
            marker.mark(y, marks);
            if (!Arrays.equals(marks, none)) {
                PaintKernel.paint(to.plane(), y, marks, pixel, changed, Backend.best());
            }
        }
    }

    /** A changed copy. Alpha that the type lacks is dropped, not flattened. */
    private static Bitmap copyAs(Bitmap source, PixelType type, Consumer<Raster> change) {
        if (source.type() != type && source.type().channels() == 1) {
            return Plain.as(source, type, colored -> copyAs(colored, type, change));
        }
        return Inheritance.derive(source, source.width(), source.height(), type, (from, to) -> {
            if (!BulkCopy.widen(from, to)) {
                IntStream.range(0, from.height()).forEach(rowCopier(from, to));
            }
            change.accept(to);
        });
    }

    private static IntConsumer rowCopier(Raster from, Raster to) {
        if (from.type() == to.type()) {
            return y -> to.plane().row(y).put(from.plane().row(y));
        }
        if (ArgbRows.holds(to.type())) {
            ArgbRows reader = new ArgbRows(from);
            ArgbRows writer = new ArgbRows(to);
            int[] argb = new int[from.width()];
            return y -> {
                reader.read(y, argb);
                writer.write(y, argb);
            };
        }
        UnitRows reader = new UnitRows(from);
        UnitRows writer = new UnitRows(to);
        double[] rgba = reader.newRow();
        return y -> {
            reader.read(y, rgba);
            writer.write(y, rgba);
        };
    }
}
