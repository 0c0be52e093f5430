package de.goto3d.freeimage;

/** Resampling filters, under their C names. */
public interface FREE_IMAGE_FILTER {
    int FILTER_BOX = dev.fimg.capi.FreeImage.FILTER_BOX;
    int FILTER_BICUBIC = dev.fimg.capi.FreeImage.FILTER_BICUBIC;
    int FILTER_BILINEAR = dev.fimg.capi.FreeImage.FILTER_BILINEAR;
    int FILTER_BSPLINE = dev.fimg.capi.FreeImage.FILTER_BSPLINE;
    int FILTER_CATMULLROM = dev.fimg.capi.FreeImage.FILTER_CATMULLROM;
    int FILTER_LANCZOS3 = dev.fimg.capi.FreeImage.FILTER_LANCZOS3;
}
