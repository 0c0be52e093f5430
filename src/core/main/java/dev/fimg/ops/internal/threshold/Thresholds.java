package dev.fimg.ops.internal.threshold;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Rect;
import dev.fimg.ops.Operand;
import dev.fimg.ops.Threshold.Fill;
import dev.fimg.ops.Threshold.Method;
import dev.fimg.ops.Threshold.Side;
import dev.fimg.ops.internal.IndexedImages;
import dev.fimg.ops.internal.LevelRows;
import dev.fimg.ops.internal.Plain;
import dev.fimg.ops.internal.Rasters;
import dev.fimg.ops.internal.Recoloring;
import dev.fimg.ops.internal.RowMarker;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares each pixel's brightness, over white, with a level. */
public final class Thresholds {
    private Thresholds() {}

    public static Bitmap fixed(Bitmap source, double level) {
        return above(source, LevelRows.constant(level));
    }

    public static Bitmap byMask(Bitmap source, Operand mask) {
        return Rasters.withMask(source, mask, levels -> above(source, LevelRows.brightness(levels, 0)));
    }

    private static Bitmap above(Bitmap source, LevelRows levels) {
        return Plain.colors(
                source,
                plain -> IndexedImages.binary(
                        plain, from -> RowMarker.greater(from.width(), LevelRows.brightness(from, 255), levels)));
    }

    public static Bitmap mono(Bitmap source, int color, int tolerance) {
        return IndexedImages.binary(source, from -> RowMarker.matching(from, color, tolerance));
    }

    public static Bitmap toBackground(Bitmap source, double level, Side side, int color, Fill fill) {
        return Recoloring.paint(
                source,
                from -> {
                    RowMarker dark = RowMarker.darkerThan(from, level);
                    return side == Side.DARK ? dark : dark.inverse();
                },
                color,
                fill == Fill.COLOR ? Recoloring.Part.COLOR : Recoloring.Part.BOTH);
    }

    public static double optimalLevel(Bitmap source, Method method, @Nullable Rect box, @Nullable Operand mask) {
        return survey(source, method, box, mask, BrightnessSurvey::global) / (double) LevelRows.ONE;
    }

    public static Bitmap auto(Bitmap source, Method method, @Nullable Rect box, @Nullable Operand mask) {
        return Plain.colors(source, plain -> fixed(plain, optimalLevel(plain, method, box, mask)));
    }

    public static Bitmap adaptive(
            Bitmap source, Method method, int size, double bias, double balance, @Nullable Operand mask) {
        return Plain.colors(source, plain -> {
            int[][] blocks = survey(plain, method, null, mask, survey -> survey.blocks(size, balance));
            return above(plain, interpolated(blocks, size, LevelRows.fixed(bias)));
        });
    }

    private static <T> T survey(
            Bitmap source,
            Method method,
            @Nullable Rect box,
            @Nullable Operand mask,
            Function<BrightnessSurvey, T> work) {
        Rect whole = Rect.of(source);
        Rect wanted = Objects.requireNonNullElse(box, whole);
        Rect inside = wanted.intersection(whole)
                .orElseThrow(() -> new IllegalArgumentException("the box of " + wanted.width() + "x" + wanted.height()
                        + " at (" + wanted.left() + ", " + wanted.top() + ") is not inside the " + whole.width() + "x"
                        + whole.height() + " image"));
        return Rasters.with(
                source,
                raster -> mask == null
                        ? work.apply(new BrightnessSurvey(raster, method, inside, null))
                        : Rasters.withMask(
                                source, mask, gate -> work.apply(new BrightnessSurvey(raster, method, inside, gate))));
    }

    /** Bilinear between the blocks' centres, and level beyond the outermost. */
    private static LevelRows interpolated(int[][] blocks, int size, int bias) {
        double[] across = new double[blocks[0].length];
        return (y, levels) -> {
            double place = Math.max(0, Math.min(blocks.length - 1, (y + 0.5) / size - 0.5));
            int[] upper = blocks[(int) place];
            int[] lower = blocks[(int) Math.ceil(place)];
            double share = place - Math.floor(place);
            for (int i = 0; i < across.length; i++) {
                across[i] = bias + upper[i] + share * ((double) lower[i] - upper[i]);
            }
            for (int i = -1, x = 0; x < levels.length; i++) {
                double left = across[Math.max(0, i)];
                double slope = (across[Math.min(across.length - 1, i + 1)] - left) / size;
                double centre = (i + 0.5) * size - 0.5;
                int end = (int) Math.min(levels.length, Math.ceil(centre + size));
                // The extra 16 bits keep the steps' rounding from adding up.
                long step = Math.round(slope * LevelRows.ONE);
                for (long level = Math.round((left + slope * (x - centre)) * LevelRows.ONE);
                        x < end;
                        x++, level += step) {
                    levels[x] = (int) (level >> LevelRows.FRACTION_BITS);
                }
            }
        };
    }
}
