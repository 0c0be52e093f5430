package dev.fimg.gl;

import java.util.OptionalDouble;

/** One drawing of a texture. Without a {@code z}, it ignores the depth buffer. */
record Quad(int texture, Storage storage, Span across, Span down, OptionalDouble z, boolean smooth, boolean blending) {
    /** The z of the near plane. Whole numbers up to it differ even in a depth buffer of 16 bits. */
    static final int NEAREST_Z = 10_000;

    Quad {
        double depth = z.orElse(0);
        if (Double.isNaN(depth) || Math.abs(depth) > NEAREST_Z) {
            throw new IllegalArgumentException("z must be -" + NEAREST_Z + " to " + NEAREST_Z + ", was " + depth);
        }
    }
}
