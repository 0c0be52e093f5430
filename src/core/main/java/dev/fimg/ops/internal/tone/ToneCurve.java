package dev.fimg.ops.internal.tone;

import dev.fimg.image.internal.Raster;
import dev.fimg.image.internal.SampleType;
import java.util.Arrays;
import java.util.List;

/** A function of a level: a real number, with black at 0 and white at 255 whatever the depth. */
@FunctionalInterface
public interface ToneCurve {
    ToneCurve IDENTITY = level -> level;

    double at(double level);

    /**
     * Straight lines through evenly spaced entries, the first for black and the last for white. It is flat beyond them.
     */
    static ToneCurve ofTable(double[] table) {
        int last = table.length - 1;
        return level -> {
            double position = clamp(level) * last / 255;
            int before = Math.min(last - 1, (int) position);
            return table[before] + (position - before) * (table[before + 1] - table[before]);
        };
    }

    static double clamp(double level) {
        return level < 0 ? 0 : level > 255 ? 255 : level;
    }

    /** Whether the curves agree at every whole level. */
    static boolean areAlike(List<ToneCurve> curves) {
        for (int level = 0; level <= 255; level++) {
            for (ToneCurve curve : curves) {
                if (curve.at(level) != curves.get(0).at(level)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The same at each level that the raster can store, but looked up if it has more pixels than such levels. */
    default ToneCurve tabulatedFor(Raster raster) {
        SampleType depth = SampleType.of(raster.type());
        if (depth.white - depth.black != 0xFFFF || (long) raster.width() * raster.height() <= 0xFFFF) {
            return this;
        }
        double[] table = new double[0x10000];
        Arrays.setAll(table, step -> at(depth.toLevel(depth.black + step)));
        return level -> table[(int) (level * 257 + 0.5)];
    }
}
