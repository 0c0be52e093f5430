package de.goto3d.freeimage;

/** Ways to dither, under their C names. */
public interface FREE_IMAGE_DITHER {
    int FID_FS = dev.fimg.capi.FreeImage.FID_FS;
    int FID_BAYER4x4 = dev.fimg.capi.FreeImage.FID_BAYER4x4;
    int FID_BAYER8x8 = dev.fimg.capi.FreeImage.FID_BAYER8x8;
    int FID_CLUSTER6x6 = dev.fimg.capi.FreeImage.FID_CLUSTER6x6;
    int FID_CLUSTER8x8 = dev.fimg.capi.FreeImage.FID_CLUSTER8x8;
    int FID_CLUSTER16x16 = dev.fimg.capi.FreeImage.FID_CLUSTER16x16;
    int FID_BAYER16x16 = dev.fimg.capi.FreeImage.FID_BAYER16x16;
}
