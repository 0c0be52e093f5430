package dev.fimg.image;

/** The order of each pixel's samples in a Java array. */
public enum ChannelOrder {
    /** One sample: the Rec. 709 luma. */
    GREY,
    /** Red, green, blue. */
    RGB,
    /** Blue, green, red. */
    BGR,
    /** Red, green, blue, alpha. */
    RGBA,
    /** Blue, green, red, alpha. */
    BGRA,
    /** Alpha, red, green, blue. */
    ARGB,
    /** Alpha, blue, green, red. */
    ABGR;

    /** The samples in a pixel. */
    public int channels() {
        return this == GREY ? 1 : name().length();
    }
}
