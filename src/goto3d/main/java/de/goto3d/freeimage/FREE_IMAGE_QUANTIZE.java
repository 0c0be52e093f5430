package de.goto3d.freeimage;

/** Ways to reduce colours, under their C names. */
public interface FREE_IMAGE_QUANTIZE {
    int FIQ_WUQUANT = dev.fimg.capi.FreeImage.FIQ_WUQUANT;
    int FIQ_NNQUANT = dev.fimg.capi.FreeImage.FIQ_NNQUANT;
    int FIQ_LFPQUANT = dev.fimg.capi.FreeImage.FIQ_LFPQUANT;
}
