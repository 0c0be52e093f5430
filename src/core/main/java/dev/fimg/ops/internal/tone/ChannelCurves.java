package dev.fimg.ops.internal.tone;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.kernel.LookupKernel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Sends each channel through a curve. */
public final class ChannelCurves {
    private static final int DEEP_LEVELS = 1 << 16;

    private ChannelCurves() {}

    /** One curve for all colours. */
    public static Bitmap apply(Bitmap source, ToneCurve curve) {
        return apply(source, List.of(curve));
    }

    /** One curve for all colours, or one each for red, green, blue and perhaps alpha. */
    public static Bitmap apply(Bitmap source, List<ToneCurve> curves) {
        List<ToneCurve> colors = curves.size() == 1 ? Collections.nCopies(3, curves.get(0)) : curves.subList(0, 3);
        ToneCurve alpha = curves.size() == 4 ? curves.get(3) : ToneCurve.IDENTITY;
        ColorModel needed =
                alpha.at(255) < 255 ? ColorModel.RGBA : ToneCurve.areAlike(colors) ? ColorModel.GREY : ColorModel.RGB;
        List<ToneCurve> all = List.of(colors.get(0), colors.get(1), colors.get(2), alpha);
        return PointOps.apply(source, needed, (from, to) -> paint(from, to, all));
    }

    /** Takes as many of the curves as there are channels. */
    static void paint(Raster from, Raster to, List<ToneCurve> curves) {
        int channels = from.type().channels();
        if (SampleType.of(from.type()) == SampleType.UINT8) {
            LookupKernel.byChannel(from.plane(), to.plane(), tables(from, curves), Backend.best());
            return;
        }
        if (SampleType.of(from.type()) == SampleType.UINT16 && (long) from.width() * from.height() > DEEP_LEVELS) {
            lookUpDeep(from, to, curves);
            return;
        }
        ToneCurve[] each = new ToneCurve[channels];
        Arrays.setAll(each, channel -> curves.get(channel).tabulatedFor(from));
        PointOps.changeLevels(from, to, row -> {
            for (int channel = 0; channel < channels; channel++) {
                for (int i = channel; i < row.length; i += channels) {
                    row[i] = each[channel].at(row[i]);
                }
            }
        });
    }

    private static void lookUpDeep(Raster from, Raster to, List<ToneCurve> curves) {
        char[][] tables = new char[from.type().channels()][];
        for (int channel = 0; channel < tables.length; channel++) {
            int first = curves.indexOf(curves.get(channel));
            tables[channel] = first < channel ? tables[first] : deepTable(curves.get(channel));
        }
        char[] row = new char[from.width() * tables.length];
        for (int y = 0; y < from.height(); y++) {
            from.plane().row(y).asCharBuffer().get(row);
            for (int channel = 0; channel < tables.length; channel++) {
                lookUp(row, channel, tables.length, tables[channel]);
            }
            to.plane().row(y).asCharBuffer().put(row);
        }
    }

    private static void lookUp(char[] row, int first, int step, char[] table) {
        for (int i = first; i < row.length; i += step) {
            row[i] = table[row[i]];
        }
    }

    private static char[] deepTable(ToneCurve curve) {
        char[] table = new char[DEEP_LEVELS];
        for (int value = 0; value < DEEP_LEVELS; value++) {
            double level = ToneCurve.clamp(curve.at(SampleType.UINT16.toLevel(value)));
            table[value] = (char) Math.round(SampleType.UINT16.ofLevel(level));
        }
        return table;
    }

    private static byte[] tables(Raster raster, List<ToneCurve> curves) {
        byte[] tables = new byte[raster.type().channels() * LookupKernel.LEVELS];
        for (int channel = 0; channel < raster.type().channels(); channel++) {
            int start = raster.position(channel) * LookupKernel.LEVELS;
            for (int level = 0; level < LookupKernel.LEVELS; level++) {
                tables[start + level] =
                        (byte) Math.round(ToneCurve.clamp(curves.get(channel).at(level)));
            }
        }
        return tables;
    }
}
