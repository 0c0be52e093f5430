package de.goto3d.freeimage;

/** File formats, under their C names. */
public interface FREE_IMAGE_FORMAT {
    int FIF_UNKNOWN = dev.fimg.capi.FreeImage.FIF_UNKNOWN;
    int FIF_BMP = dev.fimg.capi.FreeImage.FIF_BMP;
    int FIF_ICO = dev.fimg.capi.FreeImage.FIF_ICO;
    int FIF_JPEG = dev.fimg.capi.FreeImage.FIF_JPEG;
    int FIF_JNG = dev.fimg.capi.FreeImage.FIF_JNG;
    int FIF_KOALA = dev.fimg.capi.FreeImage.FIF_KOALA;
    int FIF_LBM = dev.fimg.capi.FreeImage.FIF_LBM;
    int FIF_IFF = dev.fimg.capi.FreeImage.FIF_IFF;
    int FIF_MNG = dev.fimg.capi.FreeImage.FIF_MNG;
    int FIF_PBM = dev.fimg.capi.FreeImage.FIF_PBM;
    int FIF_PBMRAW = dev.fimg.capi.FreeImage.FIF_PBMRAW;
    int FIF_PCD = dev.fimg.capi.FreeImage.FIF_PCD;
    int FIF_PCX = dev.fimg.capi.FreeImage.FIF_PCX;
    int FIF_PGM = dev.fimg.capi.FreeImage.FIF_PGM;
    int FIF_PGMRAW = dev.fimg.capi.FreeImage.FIF_PGMRAW;
    int FIF_PNG = dev.fimg.capi.FreeImage.FIF_PNG;
    int FIF_PPM = dev.fimg.capi.FreeImage.FIF_PPM;
    int FIF_PPMRAW = dev.fimg.capi.FreeImage.FIF_PPMRAW;
    int FIF_RAS = dev.fimg.capi.FreeImage.FIF_RAS;
    int FIF_TARGA = dev.fimg.capi.FreeImage.FIF_TARGA;
    int FIF_TIFF = dev.fimg.capi.FreeImage.FIF_TIFF;
    int FIF_WBMP = dev.fimg.capi.FreeImage.FIF_WBMP;
    int FIF_PSD = dev.fimg.capi.FreeImage.FIF_PSD;
    int FIF_CUT = dev.fimg.capi.FreeImage.FIF_CUT;
    int FIF_XBM = dev.fimg.capi.FreeImage.FIF_XBM;
    int FIF_XPM = dev.fimg.capi.FreeImage.FIF_XPM;
    int FIF_DDS = dev.fimg.capi.FreeImage.FIF_DDS;
    int FIF_GIF = dev.fimg.capi.FreeImage.FIF_GIF;
    int FIF_HDR = dev.fimg.capi.FreeImage.FIF_HDR;
    int FIF_FAXG3 = dev.fimg.capi.FreeImage.FIF_FAXG3;
    int FIF_SGI = dev.fimg.capi.FreeImage.FIF_SGI;
    int FIF_EXR = dev.fimg.capi.FreeImage.FIF_EXR;
    int FIF_J2K = dev.fimg.capi.FreeImage.FIF_J2K;
    int FIF_JP2 = dev.fimg.capi.FreeImage.FIF_JP2;
    int FIF_PFM = dev.fimg.capi.FreeImage.FIF_PFM;
    int FIF_PICT = dev.fimg.capi.FreeImage.FIF_PICT;
    int FIF_RAW = dev.fimg.capi.FreeImage.FIF_RAW;
    int FIF_WEBP = dev.fimg.capi.FreeImage.FIF_WEBP;
    int FIF_JXR = dev.fimg.capi.FreeImage.FIF_JXR;
}
