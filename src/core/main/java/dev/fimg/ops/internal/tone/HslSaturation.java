package dev.fimg.ops.internal.tone;

import dev.fimg.image.Bitmap;
import dev.fimg.image.internal.ColorModel;
import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import java.util.List;

/**
 * Scales HSL's saturation. With hue and lightness fixed, that is to scale each colour's distance from the lightness.
 */
public final class HslSaturation {
    private HslSaturation() {}

    public static Bitmap scale(Bitmap source, double factor) {
        return PointOps.apply(source, ColorModel.GREY, (from, to) -> {
            int channels = from.type().channels();
            if (channels == 1) {
                ChannelCurves.paint(from, to, List.of(ToneCurve.IDENTITY));
            } else if (SampleType.of(from.type()) == SampleType.UINT8) {
                scaleBytes(from, to, factor);
            } else {
                PointOps.changeLevels(from, to, row -> scaleLevels(row, channels, factor));
            }
        });
    }

    /** The factor, held back where it would push a colour out of range and so change the hue. */
    private static double gain(double least, double most, double factor) {
        double room = Math.min(most + least, 510 - most - least);
        return most > least ? Math.min(factor, Math.max(1, room / (most - least))) : 1;
    }

    private static void scaleLevels(double[] row, int channels, double factor) {
        for (int i = 0; i < row.length; i += channels) {
            double least = Math.min(row[i], Math.min(row[i + 1], row[i + 2]));
            double most = Math.max(row[i], Math.max(row[i + 1], row[i + 2]));
            double lightness = (least + most) / 2;
            double gain = gain(least, most, factor);
            for (int at = i; at < i + 3; at++) {
                row[at] = lightness + (row[at] - lightness) * gain;
            }
        }
    }

    private static void scaleBytes(Raster from, Raster to, double factor) {
        int[] gains = new int[256 * 256];
        for (int most = 0; most < 256; most++) {
            for (int least = 0; least <= most; least++) {
                gains[most * 256 + least] = (int) (gain(least, most, factor) * (1 << 15));
            }
        }
        int channels = from.type().channels();
        byte[] row = new byte[from.width() * channels];
        for (int y = 0; y < from.height(); y++) {
            from.plane().row(y).get(row);
            scaleRow(row, channels, gains);
            to.plane().row(y).put(row);
        }
    }

    /** Works on doubled levels, so that the lightness is whole, with gains of 15 fraction bits. */
    private static void scaleRow(byte[] row, int channels, int[] gains) {
        for (int i = 0; i < row.length; i += channels) {
            int first = row[i] & 0xFF;
            int second = row[i + 1] & 0xFF;
            int third = row[i + 2] & 0xFF;
            int least = Math.min(first, Math.min(second, third));
            int most = Math.max(first, Math.max(second, third));
            int gain = gains[most * 256 + least];
            int offset = ((least + most + 1) << 15) - (least + most) * gain;
            row[i] = (byte) ((2 * first * gain + offset) >> 16);
            row[i + 1] = (byte) ((2 * second * gain + offset) >> 16);
            row[i + 2] = (byte) ((2 * third * gain + offset) >> 16);
        }
    }
}
