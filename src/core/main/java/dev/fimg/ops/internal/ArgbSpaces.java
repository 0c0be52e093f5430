package dev.fimg.ops.internal;

import dev.fimg.image.internal.Argb;
import dev.fimg.ops.ColorSpace;
import java.util.Arrays;
import java.util.function.Consumer;

/** {@link ColorSpaces#fromRgb} for rows of {@code 0xAARRGGBB}, in whole numbers, which is several times as fast. */
final class ArgbSpaces {
    private static final int FRACTION_BITS = 32;
    private static final long HALF = 1L << (FRACTION_BITS - 1);

    /** 255 over each divisor, rounded up so that a half rounds up too. */
    private static final long[] SCALES = new long[6 * 255 + 1];

    static {
        Arrays.setAll(SCALES, by -> by == 0 ? 0 : ((255L << FRACTION_BITS) + by - 1) / by);
    }

    private ArgbSpaces() {}

    static Consumer<int[]> fromRgb(ColorSpace space) {
        if (space == ColorSpace.RGB) {
            return row -> {};
        }
        if (space == ColorSpace.HSL) {
            return ArgbSpaces::toHsl;
        }
        // The others are affine, so black and the three primaries tell all.
        double[] corners = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};
        ColorSpaces.fromRgb(space, corners, 3);
        long[] matrix = new long[12];
        Arrays.setAll(
                matrix, i -> Math.round((i < 3 ? corners[i] * 255 + 0.5 : corners[i] - corners[i % 3]) * 2 * HALF));
        return row -> transform(matrix, row);
    }

    private static void transform(long[] matrix, int[] row) {
        for (int x = 0; x < row.length; x++) {
            int red = Argb.red(row[x]);
            int green = Argb.green(row[x]);
            int blue = Argb.blue(row[x]);
            row[x] = (row[x] & Argb.OPAQUE)
                    | (level(matrix[0] + matrix[3] * red + matrix[6] * green + matrix[9] * blue) << 16)
                    | (level(matrix[1] + matrix[4] * red + matrix[7] * green + matrix[10] * blue) << 8)
                    | level(matrix[2] + matrix[5] * red + matrix[8] * green + matrix[11] * blue);
        }
    }

    private static void toHsl(int[] row) {
        for (int x = 0; x < row.length; x++) {
            int red = Argb.red(row[x]);
            int green = Argb.green(row[x]);
            int blue = Argb.blue(row[x]);
            int most = Math.max(red, Math.max(green, blue));
            int least = Math.min(red, Math.min(green, blue));
            int chroma = most - least;
            int turn = most == red
                    ? green - blue + (green < blue ? 6 * chroma : 0)
                    : most == green ? blue - red + 2 * chroma : red - green + 4 * chroma;
            row[x] = (row[x] & Argb.OPAQUE)
                    | (level(turn * SCALES[6 * chroma] + HALF) << 16)
                    | (level(chroma * SCALES[255 - Math.abs(most + least - 255)] + HALF) << 8)
                    | ((most + least + 1) >> 1);
        }
    }

    /** No RGB colour is outside the range of any space. */
    private static int level(long fixed) {
        return (int) (fixed >> FRACTION_BITS);
    }
}
