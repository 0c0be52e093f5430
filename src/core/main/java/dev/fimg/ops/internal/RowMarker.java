package dev.fimg.ops.internal;

import dev.fimg.image.PixelType;
import dev.fimg.image.internal.ArgbRows;
import dev.fimg.image.internal.Raster;
import dev.fimg.internal.kernel.ArgbKernel;
import dev.fimg.internal.kernel.Backend;
import java.nio.ByteBuffer;

/** Picks pixels, row by row from the top. One thread uses it. */
public interface RowMarker {
    /** Sets each mark to 1 if its pixel is picked, and otherwise to 0. */
    void mark(int y, byte[] marks);

    /** The pixels whose level is greater in {@code one} than in {@code other}. */
    static RowMarker greater(int width, LevelRows one, LevelRows other) {
        int[] ones = new int[width];
        int[] others = new int[width];
        return (y, marks) -> {
            one.read(y, ones);
            other.read(y, others);
            for (int x = 0; x < marks.length; x++) {
                marks[x] = (byte) ((others[x] - ones[x]) >>> 31);
            }
        };
    }

    /** The pixels whose 8-bit colour and alpha are within the tolerance. All invisible colours are the same. */
    static RowMarker matching(Raster raster, int color, int tolerance) {
        ArgbRows rows = new ArgbRows(raster);
        int[] argb = new int[raster.width()];
        return (y, marks) -> {
            rows.read(y, argb);
            ArgbKernel.match(argb, color, tolerance, marks, Backend.best());
        };
    }

    /** The pixels whose brightness over white is below the level. */
    static RowMarker darkerThan(Raster raster, double level) {
        if (raster.type() != PixelType.RGB8) {
            return greater(raster.width(), LevelRows.constant(level), LevelRows.brightness(raster, 255));
        }
        int firstLight = (LevelRows.fixed(level) + LevelRows.ONE - 1) >> LevelRows.FRACTION_BITS;
        return (y, marks) -> {
            ArgbKernel.grey(raster.plane().row(y), raster.position(0), ByteBuffer.wrap(marks), Backend.best());
            for (int x = 0; x < marks.length; x++) {
                marks[x] = (byte) (((marks[x] & 0xFF) - firstLight) >>> 31);
            }
        };
    }

    static RowMarker alphaBelow(Raster raster, double level) {
        return greater(raster.width(), LevelRows.constant(level), LevelRows.alpha(raster));
    }

    default RowMarker inverse() {
        return (y, marks) -> {
            mark(y, marks);
            for (int x = 0; x < marks.length; x++) {
                marks[x] ^= 1;
            }
        };
    }
}
