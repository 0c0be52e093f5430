package dev.fimg.image.internal;

import static dev.fimg.capi.FreeImage.FreeImage_Allocate;
import static dev.fimg.capi.FreeImage.FreeImage_GetRedMask;
import static dev.fimg.capi.FreeImage.FreeImage_Unload;

import dev.fimg.capi.FIBITMAP;

/** Whether 8-bit colour is stored as B, G, R or as R, G, B, which is an option of FreeImage's build. */
public final class ColorOrder {
    private static final int RED_OFFSET = probe();

    private ColorOrder() {}

    /** 0 or 2; blue has the other. */
    public static int redOffset() {
        return RED_OFFSET;
    }

    private static int probe() {
        FIBITMAP dib = FreeImage_Allocate(1, 1, 24);
        int mask = FreeImage_GetRedMask(dib);
        FreeImage_Unload(dib);
        return mask == 0xFF || mask == 0xFF000000 ? 0 : 2;
    }
}
