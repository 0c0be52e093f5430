package dev.fimg.dotnet;

import com.sun.jna.Memory;
import dev.fimg.capi.RGBQUAD;
import dev.fimg.image.internal.Argb;

/** Converts between RGBQUAD and {@code 0xAARRGGBB}, which stands in for System.Drawing's Color. */
public final class Quads {
    private Quads() {}

    /** The colour as a struct, with alpha in {@code rgbReserved}. */
    public static RGBQUAD of(int argb) {
        RGBQUAD quad = new RGBQUAD();
        quad.rgbBlue = (byte) argb;
        quad.rgbGreen = (byte) (argb >> 8);
        quad.rgbRed = (byte) (argb >> 16);
        quad.rgbReserved = (byte) (argb >> 24);
        return quad;
    }

    /** The struct as a colour, with alpha from {@code rgbReserved}. */
    public static int argb(RGBQUAD quad) {
        return Argb.of(quad.rgbReserved, quad.rgbRed, quad.rgbGreen, quad.rgbBlue);
    }

    /** The first of a C array with these colours, padded with black to {@code least} entries. */
    static RGBQUAD contiguous(RGBQUAD[] quads, int least) {
        Memory memory = new Memory(4L * Math.max(1, Math.max(least, quads.length)));
        memory.clear();
        memory.write(0, Element.of(RGBQUAD.class).encode(quads), 0, 4 * quads.length);
        return new RGBQUAD(memory);
    }
}
