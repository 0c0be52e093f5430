package dev.fimg.image.internal;

/** The sRGB curve, and tables of it for 8-bit levels. */
final class SrgbLevels {
    private static final int STEPS = 4096;
    private static final float[] LINEAR = new float[256];

    /** The least light that is nearer to the next level. */
    private static final double[] ENDS = new double[256];

    /** The level at the start of each step of light. No step holds more than one of the ends. */
    private static final byte[] STARTS = new byte[STEPS];

    static {
        for (int level = 0; level < 256; level++) {
            LINEAR[level] = (float) toLinear(level / 255f);
            ENDS[level] = toLinear((level + 0.5) / 255);
        }
        for (int step = 0, level = 0; step < STEPS; step++) {
            level += (double) step / STEPS >= ENDS[level] ? 1 : 0;
            STARTS[step] = (byte) level;
        }
    }

    private SrgbLevels() {}

    static double toLinear(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    static double toCurved(double light) {
        return light <= 0.0031308 ? light * 12.92 : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
    }

    static float lightOf(int level) {
        return LINEAR[level];
    }

    static int levelOf(float light) {
        if (light > 0 && light < 1) {
            int level = STARTS[(int) (light * STEPS)] & 0xFF;
            return light >= ENDS[level] ? level + 1 : level;
        }
        return light >= 1 ? 255 : 0;
    }
}
