package dev.fimg.image;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable list of 1 to 256 colours, each {@code 0xAARRGGBB}. */
public final class Palette {
    private final int[] colors;

    private Palette(int[] colors) {
        this.colors = colors;
    }

    /** A palette of these colours. */
    public static Palette of(int... argb) {
        if (argb.length < 1 || argb.length > 256) {
            throw new IllegalArgumentException("a palette has 1 to 256 colours, not " + argb.length);
        }
        return new Palette(argb.clone());
    }

    /** Evenly spaced greys from black to white; {@code size} is 2 to 256. */
    public static Palette greys(int size) {
        if (size < 2 || size > 256) {
            throw new IllegalArgumentException("a ramp has 2 to 256 greys, not " + size);
        }
        int[] colors = new int[size];
        Arrays.setAll(colors, i -> 0xFF000000 | (i * 255 / (size - 1) * 0x010101));
        return new Palette(colors);
    }

    /** The number of colours. */
    public int size() {
        return colors.length;
    }

    /** The colour at {@code index}. */
    public int argb(int index) {
        return colors[index];
    }

    /** A copy of all the colours. */
    public int[] toArray() {
        return colors.clone();
    }

    /** Whether any colour is less than opaque. */
    public boolean hasAlpha() {
        return Arrays.stream(colors).anyMatch(color -> color >>> 24 != 0xFF);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Palette palette && Arrays.equals(colors, palette.colors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(colors);
    }

    @Override
    public String toString() {
        return "Palette[" + colors.length + " colours]";
    }
}
