package dev.fimg.ops.internal;

import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.ArgbKernel;
import dev.fimg.internal.kernel.Backend;
import java.util.Arrays;

/** Gives one level for each pixel of a row, on the scale 0 to 255, in fixed point. One thread uses it. */
public interface LevelRows {
    int FRACTION_BITS = 16;
    int ONE = 1 << FRACTION_BITS;
    int WHITE = 255 * ONE;

    void read(int y, int[] levels);

    /** Far enough inside an int that two can be subtracted. NaN becomes 0. */
    static int fixed(double level) {
        return (int) Math.round(Math.max(-16_000, Math.min(16_000, level)) * ONE);
    }

    static LevelRows constant(double level) {
        int fixed = fixed(level);
        return (y, levels) -> Arrays.fill(levels, fixed);
    }

    /** The luma of the stored values of grey, RGB or RGBA, over the grey level {@code behind}. */
    static LevelRows brightness(Raster raster, int behind) {
        if (ArgbRows.holds(raster.type())) {
            return shown(raster, behind);
        }
        UnitRows rows = new UnitRows(raster);
        double[] rgba = rows.newRow();
        return (y, levels) -> {
            rows.read(y, rgba);
            Arrays.setAll(levels, x -> fixed(255 * UnitRows.brightness(rgba, x * 4, behind / 255.0)));
        };
    }

    /** The whole luma of any type's 8-bit colours, over the grey level {@code behind}. */
    static LevelRows shown(Raster raster, int behind) {
        ArgbRows rows = new ArgbRows(raster);
        return (y, levels) -> {
            rows.read(y, levels);
            ArgbKernel.luma(levels, behind, Backend.best());
        };
    }

    static LevelRows alpha(Raster raster) {
        if (ArgbRows.holds(raster.type())) {
            ArgbRows rows = new ArgbRows(raster);
            return (y, levels) -> {
                rows.read(y, levels);
                for (int x = 0; x < levels.length; x++) {
                    levels[x] = (levels[x] >>> 24) * ONE;
                }
            };
        }
        UnitRows rows = new UnitRows(raster);
        double[] rgba = rows.newRow();
        return (y, levels) -> {
            rows.read(y, rgba);
            Arrays.setAll(levels, x -> fixed(255 * rgba[x * 4 + 3]));
        };
    }
}
