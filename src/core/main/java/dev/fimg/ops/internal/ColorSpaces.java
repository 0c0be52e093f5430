package dev.fimg.ops.internal;

import dev.fimg.ops.ColorSpace;

/**
 * Converts rows in place between RGB and a {@link ColorSpace}. Components run from 0 to 1, and are not clamped. A pixel
 * has {@code channels} values, of which the first three change.
 */
public final class ColorSpaces {
    /** A grey's U, V, I and Q. It is a whole level, so that greys survive 8 bits. */
    public static final double NEUTRAL = 128 / 255.0;

    private static final double[] LUMA = {0.299, 0.587, 0.114, 0};
    private static final double[][] TO_YUV = {LUMA, chroma(-0.299, -0.587, 0.886), chroma(0.701, -0.587, -0.114)};
    private static final double[][] TO_YIQ = {LUMA, chroma(0.5959, -0.2746, -0.3213), chroma(0.2115, -0.5227, 0.3112)};
    private static final double[][] TO_XYZ = {
        relative(0.4124564, 0.3575761, 0.1804375),
        relative(0.2126729, 0.7151522, 0.0721750),
        relative(0.0193339, 0.1191920, 0.9503041)
    };
    private static final double[][] FROM_YUV = inverse(TO_YUV);
    private static final double[][] FROM_YIQ = inverse(TO_YIQ);
    private static final double[][] FROM_XYZ = inverse(TO_XYZ);

    private ColorSpaces() {}

    public static void fromRgb(ColorSpace space, double[] row, int channels) {
        switch (space) {
            case RGB -> {}
            case HSL -> rgbToHsl(row, channels);
            case YUV -> transform(TO_YUV, row, channels);
            case YIQ -> transform(TO_YIQ, row, channels);
            case XYZ -> transform(TO_XYZ, row, channels);
        }
    }

    public static void toRgb(ColorSpace space, double[] row, int channels) {
        switch (space) {
            case RGB -> {}
            case HSL -> hslToRgb(row, channels);
            case YUV -> transform(FROM_YUV, row, channels);
            case YIQ -> transform(FROM_YIQ, row, channels);
            case XYZ -> transform(FROM_XYZ, row, channels);
        }
    }

    private static void rgbToHsl(double[] row, int channels) {
        for (int i = 0; i < row.length; i += channels) {
            double red = row[i];
            double green = row[i + 1];
            double blue = row[i + 2];
            double most = larger(red, larger(green, blue));
            double least = smaller(red, smaller(green, blue));
            double chroma = most - least;
            double room = smaller(most + least, 2 - most - least);
            double turn = most == red
                    ? green - blue + (green < blue ? 6 * chroma : 0)
                    : most == green ? blue - red + 2 * chroma : red - green + 4 * chroma;
            row[i] = chroma > 0 ? turn / (6 * chroma) : 0;
            row[i + 1] = room != 0 ? chroma / room : 0;
            row[i + 2] = (most + least) / 2;
        }
    }

    /** The hue may be any number of turns. */
    private static void hslToRgb(double[] row, int channels) {
        for (int i = 0; i < row.length; i += channels) {
            double twelfths = 12 * (row[i] >= 0 && row[i] <= 1 ? row[i] : row[i] - Math.floor(row[i]));
            double lightness = row[i + 2];
            double reach = row[i + 1] * smaller(lightness, 1 - lightness);
            row[i] = lightness - reach * unit(3 - Math.abs(twelfths - 6));
            row[i + 1] = lightness + reach * unit(3 - Math.abs(twelfths - 4));
            row[i + 2] = lightness + reach * unit(3 - Math.abs(twelfths - 8));
        }
    }

    private static double unit(double value) {
        return larger(-1, smaller(1, value));
    }

    /** The quick compiler calls {@link Math#max}, but inlines this. */
    private static double larger(double one, double other) {
        return one > other ? one : other;
    }

    private static double smaller(double one, double other) {
        return one < other ? one : other;
    }

    /** Each row of the matrix has three weights and an offset. */
    private static void transform(double[][] matrix, double[] row, int channels) {
        double[] first = matrix[0];
        double[] second = matrix[1];
        double[] third = matrix[2];
        for (int i = 0; i < row.length; i += channels) {
            double a = row[i];
            double b = row[i + 1];
            double c = row[i + 2];
            row[i] = first[0] * a + first[1] * b + first[2] * c + first[3];
            row[i + 1] = second[0] * a + second[1] * b + second[2] * c + second[3];
            row[i + 2] = third[0] * a + third[1] * b + third[2] * c + third[3];
        }
    }

    private static double[] chroma(double red, double green, double blue) {
        double scale = 2 * (1 - NEUTRAL) / (Math.abs(red) + Math.abs(green) + Math.abs(blue));
        return new double[] {red * scale, green * scale, blue * scale, NEUTRAL};
    }

    private static double[] relative(double red, double green, double blue) {
        double white = red + green + blue;
        return new double[] {red / white, green / white, blue / white, 0};
    }

    private static double[][] inverse(double[][] matrix) {
        double determinant = 0;
        for (int column = 0; column < 3; column++) {
            determinant += matrix[0][column] * cofactor(matrix, 0, column);
        }
        double[][] inverse = new double[3][4];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                inverse[row][column] = cofactor(matrix, column, row) / determinant;
                inverse[row][3] -= inverse[row][column] * matrix[column][3];
            }
        }
        return inverse;
    }

    private static double cofactor(double[][] matrix, int i, int j) {
        double[] next = matrix[(i + 1) % 3];
        double[] last = matrix[(i + 2) % 3];
        return next[(j + 1) % 3] * last[(j + 2) % 3] - next[(j + 2) % 3] * last[(j + 1) % 3];
    }
}
