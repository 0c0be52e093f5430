package dev.fimg.ops.internal.tone;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Palette;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Dibs;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;
import dev.fimg.ops.internal.Plain;
import dev.fimg.ops.internal.Rasters;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What the ops share that change each pixel by its own colour alone. */
public final class PointOps {
    private PointOps() {}

    /**
     * Runs {@code paint} from and to grey, RGB or RGBA pixels of one type, which has at least the channels of the
     * {@code needed} model. Of an indexed image that has those channels, only the palette is painted.
     */
    static Bitmap apply(Bitmap source, ColorModel needed, BiConsumer<Raster, Raster> paint) {
        if (source.type().isIndexed() && holds(ColorModel.of(source), needed)) {
            return withPalette(source, source.type(), painted(source.palette().orElseThrow(), paint));
        }
        return Plain.colors(
                source,
                plain -> Plain.as(plain, widened(plain.type(), needed), wide -> Inheritance.derive(wide, paint)));
    }

    /** The source's indices or grey bytes, under another palette. */
    static Bitmap withPalette(Bitmap source, PixelType type, int[] colors) {
        return Inheritance.derive(source, source.width(), source.height(), type, (from, to) -> {
            Dibs.setPalette(to.dib(), Palette.of(colors));
            for (int y = 0; y < from.height(); y++) {
                to.plane().row(y).put(from.plane().row(y));
            }
        });
    }

    /** Lets {@code change} edit each row as levels, in the order R, G, B, A. */
    static void changeLevels(Raster from, Raster to, Consumer<double[]> change) {
        SampleType depth = SampleType.of(from.type());
        SampleRows reader = new SampleRows(from);
        SampleRows writer = new SampleRows(to);
        double[] row = reader.newRow();
        for (int y = 0; y < from.height(); y++) {
            reader.read(y, row);
            for (int i = 0; i < row.length; i++) {
                row[i] = depth.toLevel(row[i]);
            }
            change.accept(row);
            for (int i = 0; i < row.length; i++) {
                row[i] = depth.ofLevel(row[i]);
            }
            writer.write(y, row);
        }
    }

    private static boolean holds(ColorModel model, ColorModel needed) {
        return model == needed || model == ColorModel.RGBA || needed == ColorModel.GREY;
    }

    private static PixelType widened(PixelType type, ColorModel needed) {
        return holds(ColorModel.of(type), needed) ? type : Rasters.colorType(needed, SampleType.of(type));
    }

    private static int[] painted(Palette palette, BiConsumer<Raster, Raster> paint) {
        int[] colors = palette.toArray();
        try (Bitmap strip = Bitmap.allocate(colors.length, 1, PixelType.RGBA8)) {

            strip.lend(dib -> {
                new ArgbRows(new Raster(dib, PixelType.RGBA8)).write(0, 0, colors);
                return dib;
            });
            Inheritance.derive(strip, paint.andThen((from, to) -> new ArgbRows(to).read(0, 0, colors)))
                    .close();
        }
        return colors;
    }
}
