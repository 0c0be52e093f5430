package dev.fimg.ops;

/**
 * Three components that describe a colour. Each is scaled to fit a channel, from black to white at any depth, and is
 * computed from the stored values with no change of curve.
 */
public enum ColorSpace {
    /** Red, green and blue. */
    RGB,
    /** Hue, saturation and lightness. The hue makes one turn from red through green and blue; a grey's is 0. */
    HSL,
    /** The Rec. 601 luma, and the blue and red differences from it, which span the levels 1 to 255 about 128. */
    YUV,
    /** The Rec. 601 luma, and NTSC's orange and purple axes, which span the levels 1 to 255 about 128. */
    YIQ,
    /** CIE XYZ of the sRGB primaries, each divided by its value for white. */
    XYZ
}
