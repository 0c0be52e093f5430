package dev.fimg.image.internal;

import dev.fimg.internal.kernel.ArgbKernel;

/** Arithmetic on colours packed as {@code 0xAARRGGBB}. */
public final class Argb {
    public static final int OPAQUE = 0xFF000000;

    private Argb() {}

    /** Packs the low byte of each argument. */
    public static int of(int alpha, int red, int green, int blue) {
        return (alpha << 24) | ((red & 0xFF) << 16) | ((green & 0xFF) << 8) | (blue & 0xFF);
    }

    public static int alpha(int argb) {
        return argb >>> 24;
    }

    public static int red(int argb) {
        return (argb >> 16) & 0xFF;
    }

    public static int green(int argb) {
        return (argb >> 8) & 0xFF;
    }

    public static int blue(int argb) {
        return argb & 0xFF;
    }

    public static int luma(int argb) {
        return ArgbKernel.luma(red(argb), green(argb), blue(argb));
    }

    /** The colour over an opaque background. */
    public static int over(int argb, int background) {
        int alpha = alpha(argb);
        return of(
                0xFF,
                mix(red(argb), red(background), alpha),
                mix(green(argb), green(background), alpha),
                mix(blue(argb), blue(background), alpha));
    }

    private static int mix(int front, int back, int alpha) {
        return (front * alpha + back * (255 - alpha) + 127) / 255;
    }

    /** The squared distance over all four channels. */
    public static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int difference = ((one >>> shift) & 0xFF) - ((other >>> shift) & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}
