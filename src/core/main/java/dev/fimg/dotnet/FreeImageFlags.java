package dev.fimg.dotnet;

/** The flags that FreeImage.NET adds. All others are on {@link dev.fimg.capi.FreeImage}, under their C names. */
public final class FreeImageFlags {
    /** No depth. */
    public static final int FICD_UNKNOWN = 0;
    /** For saving: the nearest depth that the format takes. */
    public static final int FICD_AUTO = 0;
    /** 1 bit. */
    public static final int FICD_01_BPP = 1;
    /** 1 bit, dithered if grey is forced. */
    public static final int FICD_01_BPP_DITHER = 1;
    /** 1 bit, by threshold if grey is forced. */
    public static final int FICD_01_BPP_THRESHOLD = 3;
    /** 4 bits. */
    public static final int FICD_04_BPP = 4;
    /** 8 bits. */
    public static final int FICD_08_BPP = 8;
    /** 16 bits as 565. */
    public static final int FICD_16_BPP = 16;
    /** 16 bits as 555. */
    public static final int FICD_16_BPP_555 = 18;
    /** 24 bits. */
    public static final int FICD_24_BPP = 24;
    /** 32 bits. */
    public static final int FICD_32_BPP = 32;
    /** Added to a depth: sorts a grey palette. */
    public static final int FICD_REORDER_PALETTE = 1024;
    /** Added to a depth: makes the result grey. */
    public static final int FICD_FORCE_GREYSCALE = 2048;
    /** The bits of a FICD_ value that give the depth. */
    public static final int FICD_COLOR_MASK = 61;

    /** Compares the BITMAPINFOHEADER. */
    public static final int COMPARE_HEADER = 1;
    /** Compares the palette. */
    public static final int COMPARE_PALETTE = 2;
    /** Compares the pixels. */
    public static final int COMPARE_DATA = 4;
    /** Compares the tags. */
    public static final int COMPARE_METADATA = 8;
    /** Compares all four. */
    public static final int COMPARE_COMPLETE = 15;

    /** Copies only the tags that the target lacks. */
    public static final int METADATA_KEEP_EXISTING = 0;
    /** Removes the target's tags first. */
    public static final int METADATA_CLEAR_EXISTING = 1;
    /** Copies over the target's tags. */
    public static final int METADATA_REPLACE_EXISTING = 2;

    /** Searches tags' keys. */
    public static final int SEARCH_KEY = 1;
    /** Searches tags' descriptions. */
    public static final int SEARCH_DESCRIPTION = 2;
    /** Searches tags' values as text. */
    public static final int SEARCH_TOSTRING = 4;

    private FreeImageFlags() {}
}
