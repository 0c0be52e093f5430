package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.ColorSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Takes an image apart into the components of a colour space, and puts it together. */
public final class Components {
    /** The index that follows a space's three. */
    public static final int ALPHA = 3;

    private Components() {}

    public static Bitmap extract(Bitmap source, ColorSpace space, int index) {
        return Plain.colors(source, plain -> {
            PixelType type =
                    plain.type().channels() == 1 ? plain.type() : ColorModel.GREY.at(SampleType.of(plain.type()));
            return Inheritance.derive(plain, plain.width(), plain.height(), type, (from, to) -> {
                if (type == PixelType.GREY8) {
                    extractBytes(from, space, index, to);
                } else {
                    extract(from, space, index, to);
                }
            });
        });
    }

    private static void extractBytes(Raster from, ColorSpace space, int index, Raster to) {
        ArgbRows reader = new ArgbRows(from);
        Consumer<int[]> change = ArgbSpaces.fromRgb(space);
        int shift = index == ALPHA ? 24 : 16 - 8 * index;
        int[] row = new int[from.width()];
        byte[] greys = new byte[from.width()];
        for (int y = 0; y < from.height(); y++) {
            reader.read(y, row);
            change.accept(row);
            for (int x = 0; x < greys.length; x++) {
                greys[x] = (byte) (row[x] >> shift);
            }
            to.plane().row(y).put(greys);
        }
    }

    private static void extract(Raster from, ColorSpace space, int index, Raster to) {
        UnitRows reader = new UnitRows(from);
        UnitRows writer = new UnitRows(to);
        double[] rgba = reader.newRow();
        for (int y = 0; y < from.height(); y++) {
            reader.read(y, rgba);
            ColorSpaces.fromRgb(space, rgba, 4);
            for (int i = 0; i < rgba.length; i += 4) {
                rgba[i] = rgba[i + index];
            }
            writer.write(y, rgba);
        }
    }

    public static List<Bitmap> split(Bitmap source, ColorSpace space) {
        return Plain.colors(source, plain -> {
            List<Bitmap> parts = new ArrayList<>();
            try {
                for (int index = 0; index < (plain.type().hasAlpha() ? 4 : 3); index++) {
                    parts.add(extract(plain, index == ALPHA ? ColorSpace.RGB : space, index));
                }
                return List.copyOf(parts);
            } catch (RuntimeException | Error e) {
                parts.forEach(Bitmap::close);
                throw e;
            }
        });
    }

    public static Bitmap convert(Bitmap source, ColorSpace before, ColorSpace after) {
        if (before == after) {
            return source.copy();
        }
        return Plain.colors(source, plain -> {
            PixelType type = plain.type().channels() > 1
                    ? plain.type()
                    : Rasters.colorType(ColorModel.RGB, SampleType.of(plain.type()));
            return Inheritance.derive(plain, plain.width(), plain.height(), type, (from, to) -> {
                if (before == ColorSpace.RGB && ArgbRows.holds(type)) {
                    Conversions.copyArgb(from, to, ArgbSpaces.fromRgb(after));
                    return;
                }
                UnitRows reader = new UnitRows(from);
                UnitRows writer = new UnitRows(to);
                double[] rgba = reader.newRow();
                for (int y = 0; y < from.height(); y++) {
                    reader.read(y, rgba);
                    ColorSpaces.toRgb(before, rgba, 4);
                    ColorSpaces.fromRgb(after, rgba, 4);
                    writer.write(y, rgba);
                }
            });
        });
    }

    /** Three components, and perhaps alpha. */
    public static Bitmap combine(List<Bitmap> parts, ColorSpace space) {
        Bitmap first = parts.get(0);
        parts.forEach(part -> Rasters.requireSameSize(first, "the channel", part, "resize one of them"));
        PixelType type = parts.stream()
                .map(part -> Rasters.colorType(
                        parts.size() > ALPHA ? ColorModel.RGBA : ColorModel.RGB, SampleType.of(part.type())))
                .max(Comparator.comparingInt(PixelType::bitsPerPixel))
                .orElseThrow();
        return withAll(
                parts,
                new ArrayList<>(),
                rasters -> Inheritance.derive(first, first.width(), first.height(), type, (from, to) -> {
                    if (space == ColorSpace.RGB && ArgbRows.holds(type)) {
                        interleave(rasters, to);
                    } else {
                        combine(rasters, space, to);
                    }
                }));
    }

    private static Bitmap withAll(List<Bitmap> parts, List<Raster> lent, Function<List<Raster>, Bitmap> work) {
        return lent.size() == parts.size()
                ? work.apply(lent)
                : Rasters.with(parts.get(lent.size()), raster -> {
                    lent.add(raster);
                    return withAll(parts, lent, work);
                });
    }

    private static void interleave(List<Raster> parts, Raster to) {
        List<LevelRows> readers =
                parts.stream().map(part -> LevelRows.shown(part, 0)).toList();
        int[] levels = new int[to.width()];
        byte[] bytes = new byte[to.width() * parts.size()];
        for (int y = 0, step = parts.size(); y < to.height(); y++) {
            for (int index = 0; index < step; index++) {
                readers.get(index).read(y, levels);
                for (int x = 0, at = to.position(index); x < levels.length; x++, at += step) {
                    bytes[at] = (byte) (levels[x] >> LevelRows.FRACTION_BITS);
                }
            }
            to.plane().row(y).put(bytes);
        }
    }

    private static void combine(List<Raster> parts, ColorSpace space, Raster to) {
        List<UnitRows> readers = parts.stream().map(UnitRows::new).toList();
        UnitRows writer = new UnitRows(to);
        double[] part = writer.newRow();
        double[] rgba = writer.newRow();
        for (int y = 0; y < to.height(); y++) {
            for (int index = 0; index < parts.size(); index++) {
                readers.get(index).read(y, part);
                for (int i = 0; i < rgba.length; i += 4) {
                    rgba[i + index] = UnitRows.brightness(part, i, 0);
                }
            }
            ColorSpaces.toRgb(space, rgba, 4);
            writer.write(y, rgba);
        }
    }
}
