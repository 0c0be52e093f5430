package dev.fimg.ops.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Inheritance;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleRows;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.LookupKernel;
import java.nio.ByteBuffer;

/** Changes the pixel type and keeps the numbers, where {@link Conversions} keeps the look. */
public final class Caster {
    private Caster() {}

    public static Bitmap cast(Bitmap source, PixelType type, double scale, double offset) {
        return Plain.samples(source, plain -> {
            boolean inks = ColorModel.of(plain.type()) == ColorModel.CMYK;
            if (inks != (ColorModel.of(type) == ColorModel.CMYK)) {
                ColorModel other = inks ? ColorModel.RGB : ColorModel.CMYK;
                return Plain.as(
                        plain, other.at(SampleType.of(plain.type())), alike -> cast(alike, type, scale, offset));
            }
            if (type == PixelType.INDEXED1) {
                return binary(plain, scale, offset);
            }
            if (type.isIndexed() || type == PixelType.RGB555 || type == PixelType.RGB565) {
                try (Bitmap bytes = cast(plain, ColorModel.of(plain).at(SampleType.UINT8), scale, offset)) {
                    return Conversions.convert(bytes, type);
                }
            }
            return Inheritance.derive(
                    plain, plain.width(), plain.height(), type, (from, to) -> copy(from, to, scale, offset));
        });
    }

    private static void copy(Raster from, Raster to, double scale, double offset) {
        if (from.type() == to.type() && SampleType.of(to.type()) == SampleType.UINT8) {
            LookupKernel.byChannel(from.plane(), to.plane(), tables(to.type(), scale, offset), Backend.best());
            return;
        }
        SampleRows reader = new SampleRows(from);
        SampleRows writer = new SampleRows(to);
        double[] in = reader.newRow();
        double[] out = writer.newRow();
        int had = from.type().channels();
        int has = to.type().channels();
        SampleType before = SampleType.of(from.type());
        double opaque = SampleType.of(to.type()).white;
        for (int y = 0; y < from.height(); y++) {
            reader.read(y, in);
            for (int x = 0; x < from.width(); x++) {
                for (int channel = 0; channel < has; channel++) {
                    if (channel == 3 && to.type().hasAlpha()) {
                        out[x * has + 3] = had == 4 ? in[x * had + 3] / before.white * opaque : opaque;
                    } else if (has == 2 && channel == 1) {
                        out[x * has + 1] = had == 2 ? in[x * had + 1] * scale : 0;
                    } else {
                        out[x * has + channel] =
                                (has < 3 ? grey(in, x * had, had) : in[x * had + (had < 3 ? 0 : channel)]) * scale
                                        + offset;
                    }
                }
            }
            writer.write(y, out);
        }
    }

    private static byte[] tables(PixelType type, double scale, double offset) {
        byte[] tables = new byte[type.channels() * LookupKernel.LEVELS];
        for (int i = 0; i < tables.length; i++) {
            int level = i % LookupKernel.LEVELS;
            boolean alpha = type.hasAlpha() && i >= 3 * LookupKernel.LEVELS;
            tables[i] = (byte) (alpha ? level : Math.max(0, Math.min(255, Math.round(level * scale + offset))));
        }
        return tables;
    }

    private static Bitmap binary(Bitmap source, double scale, double offset) {
        return Inheritance.derive(source, source.width(), source.height(), PixelType.INDEXED1, (from, to) -> {
            SampleRows reader = new SampleRows(from);
            double[] in = reader.newRow();
            int had = from.type().channels();
            for (int y = 0; y < from.height(); y++) {
                reader.read(y, in);
                ByteBuffer row = to.plane().row(y);
                for (int x = 0; x < from.width(); x++) {
                    to.plane().setIndex(row, x, grey(in, x * had, had) * scale + offset == 0 ? 0 : 1);
                }
            }
        });
    }

    /** Written about green, so that equal samples give exactly their value. */
    private static double grey(double[] row, int at, int channels) {
        return channels < 3
                ? row[at]
                : row[at + 1] + 0.2126 * (row[at] - row[at + 1]) + 0.0722 * (row[at + 2] - row[at + 1]);
    }
}
