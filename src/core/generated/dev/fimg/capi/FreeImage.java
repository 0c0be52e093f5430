// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.
package dev.fimg.capi;

import com.sun.jna.Pointer;
import dev.fimg.internal.natives.Linker;
import dev.fimg.internal.natives.Marshal;
import dev.fimg.internal.natives.PointerSlot;
import org.jspecify.annotations.Nullable;

/**
 * The functions and constants of FreeImage.h, for {@code import static}.
 *
 * <p>This is C: nothing is owned or checked, and a wrong pointer or size ends the process. A byte array is
 * lent for one call. Other out-parameters are arrays, of one element for a single value.
 *
 * <p>The library is loaded by the first call. That call, and any call to a function that the library lacks,
 * throws an {@link UnsatisfiedLinkError} that says what to do.
 */
@SuppressWarnings("exports")
public final class FreeImage {
    /** A macro. */
    public static final int FREEIMAGE_MAJOR_VERSION = 3;

    /** A macro. */
    public static final int FREEIMAGE_MINOR_VERSION = 18;

    /** A macro. */
    public static final int FREEIMAGE_RELEASE_SERIAL = 0;

    /** A macro. */
    public static final int FREEIMAGE_COLORORDER_BGR = 0;

    /** A macro. */
    public static final int FREEIMAGE_COLORORDER_RGB = 1;

    /** A macro. */
    public static final int FREEIMAGE_COLORORDER = 0;

    /** A macro. */
    public static final int FALSE = 0;

    /** A macro. */
    public static final int TRUE = 1;

    /** A macro. */
    public static final int SEEK_SET = 0;

    /** A macro. */
    public static final int SEEK_CUR = 1;

    /** A macro. */
    public static final int SEEK_END = 2;

    /** A macro. */
    public static final int FI_RGBA_RED = 2;

    /** A macro. */
    public static final int FI_RGBA_GREEN = 1;

    /** A macro. */
    public static final int FI_RGBA_BLUE = 0;

    /** A macro. */
    public static final int FI_RGBA_ALPHA = 3;

    /** A macro. */
    public static final int FI_RGBA_RED_MASK = 0xFF0000;

    /** A macro. */
    public static final int FI_RGBA_GREEN_MASK = 0xFF00;

    /** A macro. */
    public static final int FI_RGBA_BLUE_MASK = 0xFF;

    /** A macro. */
    public static final int FI_RGBA_ALPHA_MASK = 0xFF000000;

    /** A macro. */
    public static final int FI_RGBA_RED_SHIFT = 16;

    /** A macro. */
    public static final int FI_RGBA_GREEN_SHIFT = 8;

    /** A macro. */
    public static final int FI_RGBA_BLUE_SHIFT = 0;

    /** A macro. */
    public static final int FI_RGBA_ALPHA_SHIFT = 24;

    /** A macro. */
    public static final int FI_RGBA_RGB_MASK = 0xFFFFFF;

    /** A macro. */
    public static final int FI16_555_RED_MASK = 0x7C00;

    /** A macro. */
    public static final int FI16_555_GREEN_MASK = 0x3E0;

    /** A macro. */
    public static final int FI16_555_BLUE_MASK = 31;

    /** A macro. */
    public static final int FI16_555_RED_SHIFT = 10;

    /** A macro. */
    public static final int FI16_555_GREEN_SHIFT = 5;

    /** A macro. */
    public static final int FI16_555_BLUE_SHIFT = 0;

    /** A macro. */
    public static final int FI16_565_RED_MASK = 0xF800;

    /** A macro. */
    public static final int FI16_565_GREEN_MASK = 0x7E0;

    /** A macro. */
    public static final int FI16_565_BLUE_MASK = 31;

    /** A macro. */
    public static final int FI16_565_RED_SHIFT = 11;

    /** A macro. */
    public static final int FI16_565_GREEN_SHIFT = 5;

    /** A macro. */
    public static final int FI16_565_BLUE_SHIFT = 0;

    /** A macro. */
    public static final int FIICC_DEFAULT = 0;

    /** A macro. */
    public static final int FIICC_COLOR_IS_CMYK = 1;

    /** A macro. */
    public static final int FIF_LOAD_NOPIXELS = 0x8000;

    /** A macro. */
    public static final int BMP_DEFAULT = 0;

    /** A macro. */
    public static final int BMP_SAVE_RLE = 1;

    /** A macro. */
    public static final int CUT_DEFAULT = 0;

    /** A macro. */
    public static final int DDS_DEFAULT = 0;

    /** A macro. */
    public static final int EXR_DEFAULT = 0;

    /** A macro. */
    public static final int EXR_FLOAT = 1;

    /** A macro. */
    public static final int EXR_NONE = 2;

    /** A macro. */
    public static final int EXR_ZIP = 4;

    /** A macro. */
    public static final int EXR_PIZ = 8;

    /** A macro. */
    public static final int EXR_PXR24 = 16;

    /** A macro. */
    public static final int EXR_B44 = 32;

    /** A macro. */
    public static final int EXR_LC = 64;

    /** A macro. */
    public static final int FAXG3_DEFAULT = 0;

    /** A macro. */
    public static final int GIF_DEFAULT = 0;

    /** A macro. */
    public static final int GIF_LOAD256 = 1;

    /** A macro. */
    public static final int GIF_PLAYBACK = 2;

    /** A macro. */
    public static final int HDR_DEFAULT = 0;

    /** A macro. */
    public static final int ICO_DEFAULT = 0;

    /** A macro. */
    public static final int ICO_MAKEALPHA = 1;

    /** A macro. */
    public static final int IFF_DEFAULT = 0;

    /** A macro. */
    public static final int J2K_DEFAULT = 0;

    /** A macro. */
    public static final int JP2_DEFAULT = 0;

    /** A macro. */
    public static final int JPEG_DEFAULT = 0;

    /** A macro. */
    public static final int JPEG_FAST = 1;

    /** A macro. */
    public static final int JPEG_ACCURATE = 2;

    /** A macro. */
    public static final int JPEG_CMYK = 4;

    /** A macro. */
    public static final int JPEG_EXIFROTATE = 8;

    /** A macro. */
    public static final int JPEG_GREYSCALE = 16;

    /** A macro. */
    public static final int JPEG_QUALITYSUPERB = 0x80;

    /** A macro. */
    public static final int JPEG_QUALITYGOOD = 0x100;

    /** A macro. */
    public static final int JPEG_QUALITYNORMAL = 0x200;

    /** A macro. */
    public static final int JPEG_QUALITYAVERAGE = 0x400;

    /** A macro. */
    public static final int JPEG_QUALITYBAD = 0x800;

    /** A macro. */
    public static final int JPEG_PROGRESSIVE = 0x2000;

    /** A macro. */
    public static final int JPEG_SUBSAMPLING_411 = 0x1000;

    /** A macro. */
    public static final int JPEG_SUBSAMPLING_420 = 0x4000;

    /** A macro. */
    public static final int JPEG_SUBSAMPLING_422 = 0x8000;

    /** A macro. */
    public static final int JPEG_SUBSAMPLING_444 = 0x10000;

    /** A macro. */
    public static final int JPEG_OPTIMIZE = 0x20000;

    /** A macro. */
    public static final int JPEG_BASELINE = 0x40000;

    /** A macro. */
    public static final int KOALA_DEFAULT = 0;

    /** A macro. */
    public static final int LBM_DEFAULT = 0;

    /** A macro. */
    public static final int MNG_DEFAULT = 0;

    /** A macro. */
    public static final int PCD_DEFAULT = 0;

    /** A macro. */
    public static final int PCD_BASE = 1;

    /** A macro. */
    public static final int PCD_BASEDIV4 = 2;

    /** A macro. */
    public static final int PCD_BASEDIV16 = 3;

    /** A macro. */
    public static final int PCX_DEFAULT = 0;

    /** A macro. */
    public static final int PFM_DEFAULT = 0;

    /** A macro. */
    public static final int PICT_DEFAULT = 0;

    /** A macro. */
    public static final int PNG_DEFAULT = 0;

    /** A macro. */
    public static final int PNG_IGNOREGAMMA = 1;

    /** A macro. */
    public static final int PNG_Z_BEST_SPEED = 1;

    /** A macro. */
    public static final int PNG_Z_DEFAULT_COMPRESSION = 6;

    /** A macro. */
    public static final int PNG_Z_BEST_COMPRESSION = 9;

    /** A macro. */
    public static final int PNG_Z_NO_COMPRESSION = 0x100;

    /** A macro. */
    public static final int PNG_INTERLACED = 0x200;

    /** A macro. */
    public static final int PNM_DEFAULT = 0;

    /** A macro. */
    public static final int PNM_SAVE_RAW = 0;

    /** A macro. */
    public static final int PNM_SAVE_ASCII = 1;

    /** A macro. */
    public static final int PSD_DEFAULT = 0;

    /** A macro. */
    public static final int PSD_CMYK = 1;

    /** A macro. */
    public static final int PSD_LAB = 2;

    /** A macro. */
    public static final int PSD_NONE = 0x100;

    /** A macro. */
    public static final int PSD_RLE = 0x200;

    /** A macro. */
    public static final int PSD_PSB = 0x2000;

    /** A macro. */
    public static final int RAS_DEFAULT = 0;

    /** A macro. */
    public static final int RAW_DEFAULT = 0;

    /** A macro. */
    public static final int RAW_PREVIEW = 1;

    /** A macro. */
    public static final int RAW_DISPLAY = 2;

    /** A macro. */
    public static final int RAW_HALFSIZE = 4;

    /** A macro. */
    public static final int RAW_UNPROCESSED = 8;

    /** A macro. */
    public static final int SGI_DEFAULT = 0;

    /** A macro. */
    public static final int TARGA_DEFAULT = 0;

    /** A macro. */
    public static final int TARGA_LOAD_RGB888 = 1;

    /** A macro. */
    public static final int TARGA_SAVE_RLE = 2;

    /** A macro. */
    public static final int TIFF_DEFAULT = 0;

    /** A macro. */
    public static final int TIFF_CMYK = 1;

    /** A macro. */
    public static final int TIFF_PACKBITS = 0x100;

    /** A macro. */
    public static final int TIFF_DEFLATE = 0x200;

    /** A macro. */
    public static final int TIFF_ADOBE_DEFLATE = 0x400;

    /** A macro. */
    public static final int TIFF_NONE = 0x800;

    /** A macro. */
    public static final int TIFF_CCITTFAX3 = 0x1000;

    /** A macro. */
    public static final int TIFF_CCITTFAX4 = 0x2000;

    /** A macro. */
    public static final int TIFF_LZW = 0x4000;

    /** A macro. */
    public static final int TIFF_JPEG = 0x8000;

    /** A macro. */
    public static final int TIFF_LOGLUV = 0x10000;

    /** A macro. */
    public static final int WBMP_DEFAULT = 0;

    /** A macro. */
    public static final int XBM_DEFAULT = 0;

    /** A macro. */
    public static final int XPM_DEFAULT = 0;

    /** A macro. */
    public static final int WEBP_DEFAULT = 0;

    /** A macro. */
    public static final int WEBP_LOSSLESS = 0x100;

    /** A macro. */
    public static final int JXR_DEFAULT = 0;

    /** A macro. */
    public static final int JXR_LOSSLESS = 100;

    /** A macro. */
    public static final int JXR_PROGRESSIVE = 0x2000;

    /** A macro. */
    public static final int FI_COLOR_IS_RGB_COLOR = 0;

    /** A macro. */
    public static final int FI_COLOR_IS_RGBA_COLOR = 1;

    /** A macro. */
    public static final int FI_COLOR_FIND_EQUAL_COLOR = 2;

    /** A macro. */
    public static final int FI_COLOR_ALPHA_IS_INDEX = 4;

    /** A macro. */
    public static final int FI_COLOR_PALETTE_SEARCH_MASK = 6;

    /** A macro. */
    public static final int FI_RESCALE_DEFAULT = 0;

    /** A macro. */
    public static final int FI_RESCALE_TRUE_COLOR = 1;

    /** A macro. */
    public static final int FI_RESCALE_OMIT_METADATA = 2;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_UNKNOWN = -1;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_BMP = 0;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_ICO = 1;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_JPEG = 2;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_JNG = 3;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_KOALA = 4;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_LBM = 5;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_IFF = 5;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_MNG = 6;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PBM = 7;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PBMRAW = 8;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PCD = 9;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PCX = 10;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PGM = 11;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PGMRAW = 12;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PNG = 13;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PPM = 14;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PPMRAW = 15;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_RAS = 16;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_TARGA = 17;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_TIFF = 18;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_WBMP = 19;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PSD = 20;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_CUT = 21;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_XBM = 22;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_XPM = 23;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_DDS = 24;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_GIF = 25;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_HDR = 26;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_FAXG3 = 27;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_SGI = 28;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_EXR = 29;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_J2K = 30;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_JP2 = 31;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PFM = 32;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_PICT = 33;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_RAW = 34;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_WEBP = 35;

    /** Of the enum {@code FREE_IMAGE_FORMAT}. */
    public static final int FIF_JXR = 36;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_UNKNOWN = 0;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_BITMAP = 1;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_UINT16 = 2;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_INT16 = 3;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_UINT32 = 4;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_INT32 = 5;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_FLOAT = 6;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_DOUBLE = 7;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_COMPLEX = 8;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_RGB16 = 9;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_RGBA16 = 10;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_RGBF = 11;

    /** Of the enum {@code FREE_IMAGE_TYPE}. */
    public static final int FIT_RGBAF = 12;

    /** Of the enum {@code FREE_IMAGE_COLOR_TYPE}. */
    public static final int FIC_MINISWHITE = 0;

    /** Of the enum {@code FREE_IMAGE_COLOR_TYPE}. */
    public static final int FIC_MINISBLACK = 1;

    /** Of the enum {@code FREE_IMAGE_COLOR_TYPE}. */
    public static final int FIC_RGB = 2;

    /** Of the enum {@code FREE_IMAGE_COLOR_TYPE}. */
    public static final int FIC_PALETTE = 3;

    /** Of the enum {@code FREE_IMAGE_COLOR_TYPE}. */
    public static final int FIC_RGBALPHA = 4;

    /** Of the enum {@code FREE_IMAGE_COLOR_TYPE}. */
    public static final int FIC_CMYK = 5;

    /** Of the enum {@code FREE_IMAGE_QUANTIZE}. */
    public static final int FIQ_WUQUANT = 0;

    /** Of the enum {@code FREE_IMAGE_QUANTIZE}. */
    public static final int FIQ_NNQUANT = 1;

    /** Of the enum {@code FREE_IMAGE_QUANTIZE}. */
    public static final int FIQ_LFPQUANT = 2;

    /** Of the enum {@code FREE_IMAGE_DITHER}. */
    public static final int FID_FS = 0;

    /** Of the enum {@code FREE_IMAGE_DITHER}. */
    public static final int FID_BAYER4x4 = 1;

    /** Of the enum {@code FREE_IMAGE_DITHER}. */
    public static final int FID_BAYER8x8 = 2;

    /** Of the enum {@code FREE_IMAGE_DITHER}. */
    public static final int FID_CLUSTER6x6 = 3;

    /** Of the enum {@code FREE_IMAGE_DITHER}. */
    public static final int FID_CLUSTER8x8 = 4;

    /** Of the enum {@code FREE_IMAGE_DITHER}. */
    public static final int FID_CLUSTER16x16 = 5;

    /** Of the enum {@code FREE_IMAGE_DITHER}. */
    public static final int FID_BAYER16x16 = 6;

    /** Of the enum {@code FREE_IMAGE_JPEG_OPERATION}. */
    public static final int FIJPEG_OP_NONE = 0;

    /** Of the enum {@code FREE_IMAGE_JPEG_OPERATION}. */
    public static final int FIJPEG_OP_FLIP_H = 1;

    /** Of the enum {@code FREE_IMAGE_JPEG_OPERATION}. */
    public static final int FIJPEG_OP_FLIP_V = 2;

    /** Of the enum {@code FREE_IMAGE_JPEG_OPERATION}. */
    public static final int FIJPEG_OP_TRANSPOSE = 3;

    /** Of the enum {@code FREE_IMAGE_JPEG_OPERATION}. */
    public static final int FIJPEG_OP_TRANSVERSE = 4;

    /** Of the enum {@code FREE_IMAGE_JPEG_OPERATION}. */
    public static final int FIJPEG_OP_ROTATE_90 = 5;

    /** Of the enum {@code FREE_IMAGE_JPEG_OPERATION}. */
    public static final int FIJPEG_OP_ROTATE_180 = 6;

    /** Of the enum {@code FREE_IMAGE_JPEG_OPERATION}. */
    public static final int FIJPEG_OP_ROTATE_270 = 7;

    /** Of the enum {@code FREE_IMAGE_TMO}. */
    public static final int FITMO_DRAGO03 = 0;

    /** Of the enum {@code FREE_IMAGE_TMO}. */
    public static final int FITMO_REINHARD05 = 1;

    /** Of the enum {@code FREE_IMAGE_TMO}. */
    public static final int FITMO_FATTAL02 = 2;

    /** Of the enum {@code FREE_IMAGE_FILTER}. */
    public static final int FILTER_BOX = 0;

    /** Of the enum {@code FREE_IMAGE_FILTER}. */
    public static final int FILTER_BICUBIC = 1;

    /** Of the enum {@code FREE_IMAGE_FILTER}. */
    public static final int FILTER_BILINEAR = 2;

    /** Of the enum {@code FREE_IMAGE_FILTER}. */
    public static final int FILTER_BSPLINE = 3;

    /** Of the enum {@code FREE_IMAGE_FILTER}. */
    public static final int FILTER_CATMULLROM = 4;

    /** Of the enum {@code FREE_IMAGE_FILTER}. */
    public static final int FILTER_LANCZOS3 = 5;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_RGB = 0;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_RED = 1;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_GREEN = 2;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_BLUE = 3;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_ALPHA = 4;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_BLACK = 5;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_REAL = 6;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_IMAG = 7;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_MAG = 8;

    /** Of the enum {@code FREE_IMAGE_COLOR_CHANNEL}. */
    public static final int FICC_PHASE = 9;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_NOTYPE = 0;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_BYTE = 1;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_ASCII = 2;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_SHORT = 3;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_LONG = 4;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_RATIONAL = 5;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_SBYTE = 6;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_UNDEFINED = 7;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_SSHORT = 8;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_SLONG = 9;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_SRATIONAL = 10;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_FLOAT = 11;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_DOUBLE = 12;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_IFD = 13;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_PALETTE = 14;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_LONG8 = 16;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_SLONG8 = 17;

    /** Of the enum {@code FREE_IMAGE_MDTYPE}. */
    public static final int FIDT_IFD8 = 18;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_NODATA = -1;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_COMMENTS = 0;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_EXIF_MAIN = 1;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_EXIF_EXIF = 2;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_EXIF_GPS = 3;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_EXIF_MAKERNOTE = 4;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_EXIF_INTEROP = 5;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_IPTC = 6;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_XMP = 7;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_GEOTIFF = 8;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_ANIMATION = 9;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_CUSTOM = 10;

    /** Of the enum {@code FREE_IMAGE_MDMODEL}. */
    public static final int FIMD_EXIF_RAW = 11;

    private static final Object STATIC_BUFFERS = new Object();

    private FreeImage() {}

    /** Whether the FreeImage build in use has the function of this C name. */
    public static boolean hasFunction(String name) {
        return Linker.has(name) || JpegFunctions.supplies(name);
    }

    /** {@code void FreeImage_Initialise(BOOL load_local_plugins_only)}. */
    public static void FreeImage_Initialise(boolean load_local_plugins_only) {
        Linker.require("FreeImage_Initialise");
        Direct.FreeImage_Initialise(load_local_plugins_only ? 1 : 0);
    }

    /** With C++'s default arguments: {@code load_local_plugins_only = FALSE}. */
    public static void FreeImage_Initialise() {
        FreeImage_Initialise(false);
    }

    /** {@code void FreeImage_DeInitialise()}. */
    public static void FreeImage_DeInitialise() {
        Linker.require("FreeImage_DeInitialise");
        Direct.FreeImage_DeInitialise();
    }

    /** {@code char* FreeImage_GetVersion()}. */
    public static @Nullable String FreeImage_GetVersion() {
        synchronized (STATIC_BUFFERS) {
            Linker.require("FreeImage_GetVersion");
            return Marshal.string(Direct.FreeImage_GetVersion());
        }
    }

    /** {@code char* FreeImage_GetCopyrightMessage()}. */
    public static @Nullable String FreeImage_GetCopyrightMessage() {
        Linker.require("FreeImage_GetCopyrightMessage");
        return Marshal.string(Direct.FreeImage_GetCopyrightMessage());
    }

    /** {@code void FreeImage_SetOutputMessageStdCall(FreeImage_OutputMessageFunctionStdCall omf)}. */
    public static void FreeImage_SetOutputMessageStdCall(@Nullable FreeImage_OutputMessageFunctionStdCall omf) {
        Linker.require("FreeImage_SetOutputMessageStdCall");
        Direct.FreeImage_SetOutputMessageStdCall(Marshal.keep(omf));
    }

    /** {@code void FreeImage_SetOutputMessage(FreeImage_OutputMessageFunction omf)}. */
    public static void FreeImage_SetOutputMessage(@Nullable FreeImage_OutputMessageFunction omf) {
        Linker.require("FreeImage_SetOutputMessage");
        Direct.FreeImage_SetOutputMessage(Marshal.keep(omf));
    }

    /** {@code void FreeImage_OutputMessageProc(int fif, char* fmt, ...)}. A long message is cut short. */
    public static void FreeImage_OutputMessageProc(int fif, String fmt, Object... arguments) {
        Linker.require("FreeImage_OutputMessageProc");
        byte[] text = Marshal.message(fmt, arguments);
        Direct.FreeImage_OutputMessageProc(fif, Marshal.messageFormat(text), text);
    }

    /** {@code FIBITMAP* FreeImage_Allocate(int width, int height, int bpp, unsigned red_mask, unsigned green_mask, unsigned blue_mask)}. */
    public static @Nullable FIBITMAP FreeImage_Allocate(int width, int height, int bpp, int red_mask, int green_mask, int blue_mask) {
        Linker.require("FreeImage_Allocate");
        return Marshal.wrap(Direct.FreeImage_Allocate(width, height, bpp, red_mask, green_mask, blue_mask), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_Allocate(int width, int height, int bpp, int red_mask, int green_mask) {
        return FreeImage_Allocate(width, height, bpp, red_mask, green_mask, 0);
    }

    /** With C++'s default arguments: {@code green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_Allocate(int width, int height, int bpp, int red_mask) {
        return FreeImage_Allocate(width, height, bpp, red_mask, 0, 0);
    }

    /** With C++'s default arguments: {@code red_mask = 0, green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_Allocate(int width, int height, int bpp) {
        return FreeImage_Allocate(width, height, bpp, 0, 0, 0);
    }

    /** {@code FIBITMAP* FreeImage_AllocateT(FREE_IMAGE_TYPE type, int width, int height, int bpp, unsigned red_mask, unsigned green_mask, unsigned blue_mask)}. */
    public static @Nullable FIBITMAP FreeImage_AllocateT(int type, int width, int height, int bpp, int red_mask, int green_mask, int blue_mask) {
        Linker.require("FreeImage_AllocateT");
        return Marshal.wrap(Direct.FreeImage_AllocateT(type, width, height, bpp, red_mask, green_mask, blue_mask), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateT(int type, int width, int height, int bpp, int red_mask, int green_mask) {
        return FreeImage_AllocateT(type, width, height, bpp, red_mask, green_mask, 0);
    }

    /** With C++'s default arguments: {@code green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateT(int type, int width, int height, int bpp, int red_mask) {
        return FreeImage_AllocateT(type, width, height, bpp, red_mask, 0, 0);
    }

    /** With C++'s default arguments: {@code red_mask = 0, green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateT(int type, int width, int height, int bpp) {
        return FreeImage_AllocateT(type, width, height, bpp, 0, 0, 0);
    }

    /** With C++'s default arguments: {@code bpp = 8, red_mask = 0, green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateT(int type, int width, int height) {
        return FreeImage_AllocateT(type, width, height, 8, 0, 0, 0);
    }

    /** {@code FIBITMAP* FreeImage_Clone(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_Clone(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_Clone");
        return Marshal.wrap(Direct.FreeImage_Clone(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code void FreeImage_Unload(FIBITMAP* dib)}. */
    public static void FreeImage_Unload(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_Unload");
        Direct.FreeImage_Unload(Marshal.address(dib));
    }

    /** {@code BOOL FreeImage_HasPixels(FIBITMAP* dib)}. */
    public static boolean FreeImage_HasPixels(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_HasPixels");
        return Direct.FreeImage_HasPixels(Marshal.address(dib)) != 0;
    }

    /** {@code FIBITMAP* FreeImage_Load(FREE_IMAGE_FORMAT fif, char* filename, int flags)}. */
    public static @Nullable FIBITMAP FreeImage_Load(int fif, @Nullable String filename, int flags) {
        if (Marshal.isLongAndCannotBeOpened(filename, false)) {
            return null;
        }
        Linker.require("FreeImage_Load");
        return Marshal.wrap(Direct.FreeImage_Load(fif, Marshal.utf8(filename), flags), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static @Nullable FIBITMAP FreeImage_Load(int fif, @Nullable String filename) {
        return FreeImage_Load(fif, filename, 0);
    }

    /** {@code FIBITMAP* FreeImage_LoadU(FREE_IMAGE_FORMAT fif, wchar_t* filename, int flags)}. */
    public static @Nullable FIBITMAP FreeImage_LoadU(int fif, @Nullable String filename, int flags) {
        if (!Linker.takesWideNames("FreeImage_LoadU")) {
            return FreeImage_Load(fif, filename, flags);
        }
        Linker.require("FreeImage_LoadU");
        return Marshal.wrap(Direct.FreeImage_LoadU(fif, Marshal.wide(filename), flags), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static @Nullable FIBITMAP FreeImage_LoadU(int fif, @Nullable String filename) {
        return FreeImage_LoadU(fif, filename, 0);
    }

    /** {@code FIBITMAP* FreeImage_LoadFromHandle(FREE_IMAGE_FORMAT fif, FreeImageIO* io, fi_handle handle, int flags)}. */
    public static @Nullable FIBITMAP FreeImage_LoadFromHandle(int fif, @Nullable FreeImageIO io, @Nullable Pointer handle, int flags) {
        Linker.require("FreeImage_LoadFromHandle");
        return Marshal.wrap(Direct.FreeImage_LoadFromHandle(fif, io, handle, flags), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static @Nullable FIBITMAP FreeImage_LoadFromHandle(int fif, @Nullable FreeImageIO io, @Nullable Pointer handle) {
        return FreeImage_LoadFromHandle(fif, io, handle, 0);
    }

    /** {@code BOOL FreeImage_Save(FREE_IMAGE_FORMAT fif, FIBITMAP* dib, char* filename, int flags)}. */
    public static boolean FreeImage_Save(int fif, @Nullable FIBITMAP dib, @Nullable String filename, int flags) {
        if (Marshal.isLongAndCannotBeOpened(filename, true)) {
            return false;
        }
        Linker.require("FreeImage_Save");
        return Direct.FreeImage_Save(fif, Marshal.address(dib), Marshal.utf8(filename), flags) != 0;
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static boolean FreeImage_Save(int fif, @Nullable FIBITMAP dib, @Nullable String filename) {
        return FreeImage_Save(fif, dib, filename, 0);
    }

    /** {@code BOOL FreeImage_SaveU(FREE_IMAGE_FORMAT fif, FIBITMAP* dib, wchar_t* filename, int flags)}. */
    public static boolean FreeImage_SaveU(int fif, @Nullable FIBITMAP dib, @Nullable String filename, int flags) {
        if (!Linker.takesWideNames("FreeImage_SaveU")) {
            return FreeImage_Save(fif, dib, filename, flags);
        }
        Linker.require("FreeImage_SaveU");
        return Direct.FreeImage_SaveU(fif, Marshal.address(dib), Marshal.wide(filename), flags) != 0;
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static boolean FreeImage_SaveU(int fif, @Nullable FIBITMAP dib, @Nullable String filename) {
        return FreeImage_SaveU(fif, dib, filename, 0);
    }

    /** {@code BOOL FreeImage_SaveToHandle(FREE_IMAGE_FORMAT fif, FIBITMAP* dib, FreeImageIO* io, fi_handle handle, int flags)}. */
    public static boolean FreeImage_SaveToHandle(int fif, @Nullable FIBITMAP dib, @Nullable FreeImageIO io, @Nullable Pointer handle, int flags) {
        Linker.require("FreeImage_SaveToHandle");
        return Direct.FreeImage_SaveToHandle(fif, Marshal.address(dib), io, handle, flags) != 0;
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static boolean FreeImage_SaveToHandle(int fif, @Nullable FIBITMAP dib, @Nullable FreeImageIO io, @Nullable Pointer handle) {
        return FreeImage_SaveToHandle(fif, dib, io, handle, 0);
    }

    /** {@code FIMEMORY* FreeImage_OpenMemory(BYTE* data, DWORD size_in_bytes)}. */
    public static @Nullable FIMEMORY FreeImage_OpenMemory(@Nullable Pointer data, int size_in_bytes) {
        Linker.require("FreeImage_OpenMemory");
        return Marshal.wrap(Direct.FreeImage_OpenMemory(data, size_in_bytes), FIMEMORY::new);
    }

    /** With C++'s default arguments: {@code size_in_bytes = 0}. */
    public static @Nullable FIMEMORY FreeImage_OpenMemory(@Nullable Pointer data) {
        return FreeImage_OpenMemory(data, 0);
    }

    /** With C++'s default arguments: {@code data = 0, size_in_bytes = 0}. */
    public static @Nullable FIMEMORY FreeImage_OpenMemory() {
        return FreeImage_OpenMemory((Pointer) null, 0);
    }

    /** {@code void FreeImage_CloseMemory(FIMEMORY* stream)}. */
    public static void FreeImage_CloseMemory(@Nullable FIMEMORY stream) {
        Linker.require("FreeImage_CloseMemory");
        Direct.FreeImage_CloseMemory(Marshal.address(stream));
    }

    /** {@code FIBITMAP* FreeImage_LoadFromMemory(FREE_IMAGE_FORMAT fif, FIMEMORY* stream, int flags)}. */
    public static @Nullable FIBITMAP FreeImage_LoadFromMemory(int fif, @Nullable FIMEMORY stream, int flags) {
        Linker.require("FreeImage_LoadFromMemory");
        return Marshal.wrap(Direct.FreeImage_LoadFromMemory(fif, Marshal.address(stream), flags), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static @Nullable FIBITMAP FreeImage_LoadFromMemory(int fif, @Nullable FIMEMORY stream) {
        return FreeImage_LoadFromMemory(fif, stream, 0);
    }

    /** {@code BOOL FreeImage_SaveToMemory(FREE_IMAGE_FORMAT fif, FIBITMAP* dib, FIMEMORY* stream, int flags)}. */
    public static boolean FreeImage_SaveToMemory(int fif, @Nullable FIBITMAP dib, @Nullable FIMEMORY stream, int flags) {
        Linker.require("FreeImage_SaveToMemory");
        return Direct.FreeImage_SaveToMemory(fif, Marshal.address(dib), Marshal.address(stream), flags) != 0;
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static boolean FreeImage_SaveToMemory(int fif, @Nullable FIBITMAP dib, @Nullable FIMEMORY stream) {
        return FreeImage_SaveToMemory(fif, dib, stream, 0);
    }

    /** {@code long FreeImage_TellMemory(FIMEMORY* stream)}. */
    public static long FreeImage_TellMemory(@Nullable FIMEMORY stream) {
        Linker.require("FreeImage_TellMemory");
        return Direct.FreeImage_TellMemory(Marshal.address(stream)).longValue();
    }

    /** {@code BOOL FreeImage_SeekMemory(FIMEMORY* stream, long offset, int origin)}. */
    public static boolean FreeImage_SeekMemory(@Nullable FIMEMORY stream, long offset, int origin) {
        Linker.require("FreeImage_SeekMemory");
        return Direct.FreeImage_SeekMemory(Marshal.address(stream), Marshal.cLong(offset), origin) != 0;
    }

    /** {@code BOOL FreeImage_AcquireMemory(FIMEMORY* stream, BYTE** data, DWORD* size_in_bytes)}. */
    public static boolean FreeImage_AcquireMemory(@Nullable FIMEMORY stream, @Nullable Pointer @Nullable [] data, int @Nullable [] size_in_bytes) {
        Linker.require("FreeImage_AcquireMemory");
        PointerSlot dataSlot = new PointerSlot(data);
        var result = Direct.FreeImage_AcquireMemory(Marshal.address(stream), dataSlot.address(), size_in_bytes) != 0;
        dataSlot.copyTo(data, address -> address);
        return result;
    }

    /** {@code unsigned FreeImage_ReadMemory(void* buffer, unsigned size, unsigned count, FIMEMORY* stream)}. */
    public static int FreeImage_ReadMemory(@Nullable Pointer buffer, int size, int count, @Nullable FIMEMORY stream) {
        Linker.require("FreeImage_ReadMemory");
        return Direct.FreeImage_ReadMemory(buffer, size, count, Marshal.address(stream));
    }

    /** {@code unsigned FreeImage_ReadMemory(void* buffer, unsigned size, unsigned count, FIMEMORY* stream)}. */
    public static int FreeImage_ReadMemory(byte @Nullable [] buffer, int size, int count, @Nullable FIMEMORY stream) {
        Linker.require("FreeImage_ReadMemory");
        return Direct.FreeImage_ReadMemory(buffer, size, count, Marshal.address(stream));
    }

    /** {@code unsigned FreeImage_WriteMemory(void* buffer, unsigned size, unsigned count, FIMEMORY* stream)}. */
    public static int FreeImage_WriteMemory(@Nullable Pointer buffer, int size, int count, @Nullable FIMEMORY stream) {
        Linker.require("FreeImage_WriteMemory");
        return Direct.FreeImage_WriteMemory(buffer, size, count, Marshal.address(stream));
    }

    /** {@code unsigned FreeImage_WriteMemory(void* buffer, unsigned size, unsigned count, FIMEMORY* stream)}. */
    public static int FreeImage_WriteMemory(byte @Nullable [] buffer, int size, int count, @Nullable FIMEMORY stream) {
        Linker.require("FreeImage_WriteMemory");
        return Direct.FreeImage_WriteMemory(buffer, size, count, Marshal.address(stream));
    }

    /** {@code FIMULTIBITMAP* FreeImage_LoadMultiBitmapFromMemory(FREE_IMAGE_FORMAT fif, FIMEMORY* stream, int flags)}. */
    public static @Nullable FIMULTIBITMAP FreeImage_LoadMultiBitmapFromMemory(int fif, @Nullable FIMEMORY stream, int flags) {
        Linker.require("FreeImage_LoadMultiBitmapFromMemory");
        return Marshal.wrap(Direct.FreeImage_LoadMultiBitmapFromMemory(fif, Marshal.address(stream), flags), FIMULTIBITMAP::new);
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static @Nullable FIMULTIBITMAP FreeImage_LoadMultiBitmapFromMemory(int fif, @Nullable FIMEMORY stream) {
        return FreeImage_LoadMultiBitmapFromMemory(fif, stream, 0);
    }

    /** {@code BOOL FreeImage_SaveMultiBitmapToMemory(FREE_IMAGE_FORMAT fif, FIMULTIBITMAP* bitmap, FIMEMORY* stream, int flags)}. */
    public static boolean FreeImage_SaveMultiBitmapToMemory(int fif, @Nullable FIMULTIBITMAP bitmap, @Nullable FIMEMORY stream, int flags) {
        Linker.require("FreeImage_SaveMultiBitmapToMemory");
        return Direct.FreeImage_SaveMultiBitmapToMemory(fif, Marshal.address(bitmap), Marshal.address(stream), flags) != 0;
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_RegisterLocalPlugin(FI_InitProc proc_address, char* format, char* description, char* extension, char* regexpr)}. */
    public static int FreeImage_RegisterLocalPlugin(@Nullable FI_InitProc proc_address, @Nullable String format, @Nullable String description, @Nullable String extension, @Nullable String regexpr) {
        Linker.require("FreeImage_RegisterLocalPlugin");
        return Direct.FreeImage_RegisterLocalPlugin(Marshal.keep(proc_address), Marshal.permanentUtf8(format), Marshal.permanentUtf8(description), Marshal.permanentUtf8(extension), Marshal.permanentUtf8(regexpr));
    }

    /** With C++'s default arguments: {@code regexpr = 0}. */
    public static int FreeImage_RegisterLocalPlugin(@Nullable FI_InitProc proc_address, @Nullable String format, @Nullable String description, @Nullable String extension) {
        return FreeImage_RegisterLocalPlugin(proc_address, format, description, extension, (String) null);
    }

    /** With C++'s default arguments: {@code extension = 0, regexpr = 0}. */
    public static int FreeImage_RegisterLocalPlugin(@Nullable FI_InitProc proc_address, @Nullable String format, @Nullable String description) {
        return FreeImage_RegisterLocalPlugin(proc_address, format, description, (String) null, (String) null);
    }

    /** With C++'s default arguments: {@code description = 0, extension = 0, regexpr = 0}. */
    public static int FreeImage_RegisterLocalPlugin(@Nullable FI_InitProc proc_address, @Nullable String format) {
        return FreeImage_RegisterLocalPlugin(proc_address, format, (String) null, (String) null, (String) null);
    }

    /** With C++'s default arguments: {@code format = 0, description = 0, extension = 0, regexpr = 0}. */
    public static int FreeImage_RegisterLocalPlugin(@Nullable FI_InitProc proc_address) {
        return FreeImage_RegisterLocalPlugin(proc_address, (String) null, (String) null, (String) null, (String) null);
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_RegisterExternalPlugin(char* path, char* format, char* description, char* extension, char* regexpr)}. */
    public static int FreeImage_RegisterExternalPlugin(@Nullable String path, @Nullable String format, @Nullable String description, @Nullable String extension, @Nullable String regexpr) {
        Linker.require("FreeImage_RegisterExternalPlugin");
        return Direct.FreeImage_RegisterExternalPlugin(Marshal.permanentUtf8(path), Marshal.permanentUtf8(format), Marshal.permanentUtf8(description), Marshal.permanentUtf8(extension), Marshal.permanentUtf8(regexpr));
    }

    /** With C++'s default arguments: {@code regexpr = 0}. */
    public static int FreeImage_RegisterExternalPlugin(@Nullable String path, @Nullable String format, @Nullable String description, @Nullable String extension) {
        return FreeImage_RegisterExternalPlugin(path, format, description, extension, (String) null);
    }

    /** With C++'s default arguments: {@code extension = 0, regexpr = 0}. */
    public static int FreeImage_RegisterExternalPlugin(@Nullable String path, @Nullable String format, @Nullable String description) {
        return FreeImage_RegisterExternalPlugin(path, format, description, (String) null, (String) null);
    }

    /** With C++'s default arguments: {@code description = 0, extension = 0, regexpr = 0}. */
    public static int FreeImage_RegisterExternalPlugin(@Nullable String path, @Nullable String format) {
        return FreeImage_RegisterExternalPlugin(path, format, (String) null, (String) null, (String) null);
    }

    /** With C++'s default arguments: {@code format = 0, description = 0, extension = 0, regexpr = 0}. */
    public static int FreeImage_RegisterExternalPlugin(@Nullable String path) {
        return FreeImage_RegisterExternalPlugin(path, (String) null, (String) null, (String) null, (String) null);
    }

    /** {@code int FreeImage_GetFIFCount()}. */
    public static int FreeImage_GetFIFCount() {
        Linker.require("FreeImage_GetFIFCount");
        return Direct.FreeImage_GetFIFCount();
    }

    /** {@code int FreeImage_SetPluginEnabled(FREE_IMAGE_FORMAT fif, BOOL enable)}. */
    public static int FreeImage_SetPluginEnabled(int fif, boolean enable) {
        Linker.require("FreeImage_SetPluginEnabled");
        return Direct.FreeImage_SetPluginEnabled(fif, enable ? 1 : 0);
    }

    /** {@code int FreeImage_IsPluginEnabled(FREE_IMAGE_FORMAT fif)}. */
    public static int FreeImage_IsPluginEnabled(int fif) {
        Linker.require("FreeImage_IsPluginEnabled");
        return Direct.FreeImage_IsPluginEnabled(fif);
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_GetFIFFromFormat(char* format)}. */
    public static int FreeImage_GetFIFFromFormat(@Nullable String format) {
        Linker.require("FreeImage_GetFIFFromFormat");
        return Direct.FreeImage_GetFIFFromFormat(Marshal.utf8(format));
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_GetFIFFromMime(char* mime)}. */
    public static int FreeImage_GetFIFFromMime(@Nullable String mime) {
        Linker.require("FreeImage_GetFIFFromMime");
        return Direct.FreeImage_GetFIFFromMime(Marshal.utf8(mime));
    }

    /** {@code char* FreeImage_GetFormatFromFIF(FREE_IMAGE_FORMAT fif)}. */
    public static @Nullable String FreeImage_GetFormatFromFIF(int fif) {
        Linker.require("FreeImage_GetFormatFromFIF");
        return Marshal.string(Direct.FreeImage_GetFormatFromFIF(fif));
    }

    /** {@code char* FreeImage_GetFIFExtensionList(FREE_IMAGE_FORMAT fif)}. */
    public static @Nullable String FreeImage_GetFIFExtensionList(int fif) {
        Linker.require("FreeImage_GetFIFExtensionList");
        return Marshal.string(Direct.FreeImage_GetFIFExtensionList(fif));
    }

    /** {@code char* FreeImage_GetFIFDescription(FREE_IMAGE_FORMAT fif)}. */
    public static @Nullable String FreeImage_GetFIFDescription(int fif) {
        Linker.require("FreeImage_GetFIFDescription");
        return Marshal.string(Direct.FreeImage_GetFIFDescription(fif));
    }

    /** {@code char* FreeImage_GetFIFRegExpr(FREE_IMAGE_FORMAT fif)}. */
    public static @Nullable String FreeImage_GetFIFRegExpr(int fif) {
        Linker.require("FreeImage_GetFIFRegExpr");
        return Marshal.string(Direct.FreeImage_GetFIFRegExpr(fif));
    }

    /** {@code char* FreeImage_GetFIFMimeType(FREE_IMAGE_FORMAT fif)}. */
    public static @Nullable String FreeImage_GetFIFMimeType(int fif) {
        Linker.require("FreeImage_GetFIFMimeType");
        return Marshal.string(Direct.FreeImage_GetFIFMimeType(fif));
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_GetFIFFromFilename(char* filename)}. */
    public static int FreeImage_GetFIFFromFilename(@Nullable String filename) {
        synchronized (STATIC_BUFFERS) {
            Linker.require("FreeImage_GetFIFFromFilename");
            return Direct.FreeImage_GetFIFFromFilename(Marshal.utf8(filename));
        }
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_GetFIFFromFilenameU(wchar_t* filename)}. */
    public static int FreeImage_GetFIFFromFilenameU(@Nullable String filename) {
        synchronized (STATIC_BUFFERS) {
            if (!Linker.takesWideNames("FreeImage_GetFIFFromFilenameU")) {
                return FreeImage_GetFIFFromFilename(filename);
            }
            Linker.require("FreeImage_GetFIFFromFilenameU");
            return Direct.FreeImage_GetFIFFromFilenameU(Marshal.wide(filename));
        }
    }

    /** {@code BOOL FreeImage_FIFSupportsReading(FREE_IMAGE_FORMAT fif)}. */
    public static boolean FreeImage_FIFSupportsReading(int fif) {
        Linker.require("FreeImage_FIFSupportsReading");
        return Direct.FreeImage_FIFSupportsReading(fif) != 0;
    }

    /** {@code BOOL FreeImage_FIFSupportsWriting(FREE_IMAGE_FORMAT fif)}. */
    public static boolean FreeImage_FIFSupportsWriting(int fif) {
        Linker.require("FreeImage_FIFSupportsWriting");
        return Direct.FreeImage_FIFSupportsWriting(fif) != 0;
    }

    /** {@code BOOL FreeImage_FIFSupportsExportBPP(FREE_IMAGE_FORMAT fif, int bpp)}. */
    public static boolean FreeImage_FIFSupportsExportBPP(int fif, int bpp) {
        Linker.require("FreeImage_FIFSupportsExportBPP");
        return Direct.FreeImage_FIFSupportsExportBPP(fif, bpp) != 0;
    }

    /** {@code BOOL FreeImage_FIFSupportsExportType(FREE_IMAGE_FORMAT fif, FREE_IMAGE_TYPE type)}. */
    public static boolean FreeImage_FIFSupportsExportType(int fif, int type) {
        Linker.require("FreeImage_FIFSupportsExportType");
        return Direct.FreeImage_FIFSupportsExportType(fif, type) != 0;
    }

    /** {@code BOOL FreeImage_FIFSupportsICCProfiles(FREE_IMAGE_FORMAT fif)}. */
    public static boolean FreeImage_FIFSupportsICCProfiles(int fif) {
        Linker.require("FreeImage_FIFSupportsICCProfiles");
        return Direct.FreeImage_FIFSupportsICCProfiles(fif) != 0;
    }

    /** {@code BOOL FreeImage_FIFSupportsNoPixels(FREE_IMAGE_FORMAT fif)}. */
    public static boolean FreeImage_FIFSupportsNoPixels(int fif) {
        Linker.require("FreeImage_FIFSupportsNoPixels");
        return Direct.FreeImage_FIFSupportsNoPixels(fif) != 0;
    }

    /** {@code FIMULTIBITMAP* FreeImage_OpenMultiBitmap(FREE_IMAGE_FORMAT fif, char* filename, BOOL create_new, BOOL read_only, BOOL keep_cache_in_memory, int flags)}. */
    public static @Nullable FIMULTIBITMAP FreeImage_OpenMultiBitmap(int fif, @Nullable String filename, boolean create_new, boolean read_only, boolean keep_cache_in_memory, int flags) {
        Linker.require("FreeImage_OpenMultiBitmap");
        return Marshal.wrap(Direct.FreeImage_OpenMultiBitmap(fif, Marshal.utf8(filename), create_new ? 1 : 0, read_only ? 1 : 0, keep_cache_in_memory ? 1 : 0, flags), FIMULTIBITMAP::new);
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static @Nullable FIMULTIBITMAP FreeImage_OpenMultiBitmap(int fif, @Nullable String filename, boolean create_new, boolean read_only, boolean keep_cache_in_memory) {
        return FreeImage_OpenMultiBitmap(fif, filename, create_new, read_only, keep_cache_in_memory, 0);
    }

    /** With C++'s default arguments: {@code keep_cache_in_memory = FALSE, flags = 0}. */
    public static @Nullable FIMULTIBITMAP FreeImage_OpenMultiBitmap(int fif, @Nullable String filename, boolean create_new, boolean read_only) {
        return FreeImage_OpenMultiBitmap(fif, filename, create_new, read_only, false, 0);
    }

    /** {@code FIMULTIBITMAP* FreeImage_OpenMultiBitmapFromHandle(FREE_IMAGE_FORMAT fif, FreeImageIO* io, fi_handle handle, int flags)}. */
    public static @Nullable FIMULTIBITMAP FreeImage_OpenMultiBitmapFromHandle(int fif, @Nullable FreeImageIO io, @Nullable Pointer handle, int flags) {
        Linker.require("FreeImage_OpenMultiBitmapFromHandle");
        return Marshal.wrap(Direct.FreeImage_OpenMultiBitmapFromHandle(fif, io, handle, flags), FIMULTIBITMAP::new);
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static @Nullable FIMULTIBITMAP FreeImage_OpenMultiBitmapFromHandle(int fif, @Nullable FreeImageIO io, @Nullable Pointer handle) {
        return FreeImage_OpenMultiBitmapFromHandle(fif, io, handle, 0);
    }

    /** {@code BOOL FreeImage_SaveMultiBitmapToHandle(FREE_IMAGE_FORMAT fif, FIMULTIBITMAP* bitmap, FreeImageIO* io, fi_handle handle, int flags)}. */
    public static boolean FreeImage_SaveMultiBitmapToHandle(int fif, @Nullable FIMULTIBITMAP bitmap, @Nullable FreeImageIO io, @Nullable Pointer handle, int flags) {
        Linker.require("FreeImage_SaveMultiBitmapToHandle");
        return Direct.FreeImage_SaveMultiBitmapToHandle(fif, Marshal.address(bitmap), io, handle, flags) != 0;
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static boolean FreeImage_SaveMultiBitmapToHandle(int fif, @Nullable FIMULTIBITMAP bitmap, @Nullable FreeImageIO io, @Nullable Pointer handle) {
        return FreeImage_SaveMultiBitmapToHandle(fif, bitmap, io, handle, 0);
    }

    /** {@code BOOL FreeImage_CloseMultiBitmap(FIMULTIBITMAP* bitmap, int flags)}. */
    public static boolean FreeImage_CloseMultiBitmap(@Nullable FIMULTIBITMAP bitmap, int flags) {
        Linker.require("FreeImage_CloseMultiBitmap");
        return Direct.FreeImage_CloseMultiBitmap(Marshal.address(bitmap), flags) != 0;
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static boolean FreeImage_CloseMultiBitmap(@Nullable FIMULTIBITMAP bitmap) {
        return FreeImage_CloseMultiBitmap(bitmap, 0);
    }

    /** {@code int FreeImage_GetPageCount(FIMULTIBITMAP* bitmap)}. */
    public static int FreeImage_GetPageCount(@Nullable FIMULTIBITMAP bitmap) {
        Linker.require("FreeImage_GetPageCount");
        return Direct.FreeImage_GetPageCount(Marshal.address(bitmap));
    }

    /** {@code void FreeImage_AppendPage(FIMULTIBITMAP* bitmap, FIBITMAP* data)}. */
    public static void FreeImage_AppendPage(@Nullable FIMULTIBITMAP bitmap, @Nullable FIBITMAP data) {
        Linker.require("FreeImage_AppendPage");
        Direct.FreeImage_AppendPage(Marshal.address(bitmap), Marshal.address(data));
    }

    /** {@code void FreeImage_InsertPage(FIMULTIBITMAP* bitmap, int page, FIBITMAP* data)}. */
    public static void FreeImage_InsertPage(@Nullable FIMULTIBITMAP bitmap, int page, @Nullable FIBITMAP data) {
        Linker.require("FreeImage_InsertPage");
        Direct.FreeImage_InsertPage(Marshal.address(bitmap), page, Marshal.address(data));
    }

    /** {@code void FreeImage_DeletePage(FIMULTIBITMAP* bitmap, int page)}. */
    public static void FreeImage_DeletePage(@Nullable FIMULTIBITMAP bitmap, int page) {
        Linker.require("FreeImage_DeletePage");
        Direct.FreeImage_DeletePage(Marshal.address(bitmap), page);
    }

    /** {@code FIBITMAP* FreeImage_LockPage(FIMULTIBITMAP* bitmap, int page)}. */
    public static @Nullable FIBITMAP FreeImage_LockPage(@Nullable FIMULTIBITMAP bitmap, int page) {
        Linker.require("FreeImage_LockPage");
        return Marshal.wrap(Direct.FreeImage_LockPage(Marshal.address(bitmap), page), FIBITMAP::new);
    }

    /** {@code void FreeImage_UnlockPage(FIMULTIBITMAP* bitmap, FIBITMAP* data, BOOL changed)}. */
    public static void FreeImage_UnlockPage(@Nullable FIMULTIBITMAP bitmap, @Nullable FIBITMAP data, boolean changed) {
        Linker.require("FreeImage_UnlockPage");
        Direct.FreeImage_UnlockPage(Marshal.address(bitmap), Marshal.address(data), changed ? 1 : 0);
    }

    /** {@code BOOL FreeImage_MovePage(FIMULTIBITMAP* bitmap, int target, int source)}. */
    public static boolean FreeImage_MovePage(@Nullable FIMULTIBITMAP bitmap, int target, int source) {
        Linker.require("FreeImage_MovePage");
        return Direct.FreeImage_MovePage(Marshal.address(bitmap), target, source) != 0;
    }

    /** {@code BOOL FreeImage_GetLockedPageNumbers(FIMULTIBITMAP* bitmap, int* pages, int* count)}. */
    public static boolean FreeImage_GetLockedPageNumbers(@Nullable FIMULTIBITMAP bitmap, int @Nullable [] pages, int @Nullable [] count) {
        Linker.require("FreeImage_GetLockedPageNumbers");
        return Direct.FreeImage_GetLockedPageNumbers(Marshal.address(bitmap), pages, count) != 0;
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_GetFileType(char* filename, int size)}. */
    public static int FreeImage_GetFileType(@Nullable String filename, int size) {
        Linker.require("FreeImage_GetFileType");
        return Direct.FreeImage_GetFileType(Marshal.utf8(filename), size);
    }

    /** With C++'s default arguments: {@code size = 0}. */
    public static int FreeImage_GetFileType(@Nullable String filename) {
        return FreeImage_GetFileType(filename, 0);
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_GetFileTypeU(wchar_t* filename, int size)}. */
    public static int FreeImage_GetFileTypeU(@Nullable String filename, int size) {
        if (!Linker.takesWideNames("FreeImage_GetFileTypeU")) {
            return FreeImage_GetFileType(filename, size);
        }
        Linker.require("FreeImage_GetFileTypeU");
        return Direct.FreeImage_GetFileTypeU(Marshal.wide(filename), size);
    }

    /** With C++'s default arguments: {@code size = 0}. */
    public static int FreeImage_GetFileTypeU(@Nullable String filename) {
        return FreeImage_GetFileTypeU(filename, 0);
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_GetFileTypeFromHandle(FreeImageIO* io, fi_handle handle, int size)}. */
    public static int FreeImage_GetFileTypeFromHandle(@Nullable FreeImageIO io, @Nullable Pointer handle, int size) {
        Linker.require("FreeImage_GetFileTypeFromHandle");
        return Direct.FreeImage_GetFileTypeFromHandle(io, handle, size);
    }

    /** With C++'s default arguments: {@code size = 0}. */
    public static int FreeImage_GetFileTypeFromHandle(@Nullable FreeImageIO io, @Nullable Pointer handle) {
        return FreeImage_GetFileTypeFromHandle(io, handle, 0);
    }

    /** {@code FREE_IMAGE_FORMAT FreeImage_GetFileTypeFromMemory(FIMEMORY* stream, int size)}. */
    public static int FreeImage_GetFileTypeFromMemory(@Nullable FIMEMORY stream, int size) {
        Linker.require("FreeImage_GetFileTypeFromMemory");
        return Direct.FreeImage_GetFileTypeFromMemory(Marshal.address(stream), size);
    }

    /** With C++'s default arguments: {@code size = 0}. */
    public static int FreeImage_GetFileTypeFromMemory(@Nullable FIMEMORY stream) {
        return FreeImage_GetFileTypeFromMemory(stream, 0);
    }

    /** {@code BOOL FreeImage_Validate(FREE_IMAGE_FORMAT fif, char* filename)}. */
    public static boolean FreeImage_Validate(int fif, @Nullable String filename) {
        if (!Linker.has("FreeImage_Validate")) {
            return fif == FreeImage_GetFileType(filename);
        }
        Linker.require("FreeImage_Validate");
        return Direct.FreeImage_Validate(fif, Marshal.utf8(filename)) != 0;
    }

    /** {@code BOOL FreeImage_ValidateU(FREE_IMAGE_FORMAT fif, wchar_t* filename)}. */
    public static boolean FreeImage_ValidateU(int fif, @Nullable String filename) {
        if (!Linker.takesWideNames("FreeImage_ValidateU")) {
            return FreeImage_Validate(fif, filename);
        }
        Linker.require("FreeImage_ValidateU");
        return Direct.FreeImage_ValidateU(fif, Marshal.wide(filename)) != 0;
    }

    /** {@code BOOL FreeImage_ValidateFromHandle(FREE_IMAGE_FORMAT fif, FreeImageIO* io, fi_handle handle)}. */
    public static boolean FreeImage_ValidateFromHandle(int fif, @Nullable FreeImageIO io, @Nullable Pointer handle) {
        if (!Linker.has("FreeImage_ValidateFromHandle")) {
            return fif == FreeImage_GetFileTypeFromHandle(io, handle);
        }
        Linker.require("FreeImage_ValidateFromHandle");
        return Direct.FreeImage_ValidateFromHandle(fif, io, handle) != 0;
    }

    /** {@code BOOL FreeImage_ValidateFromMemory(FREE_IMAGE_FORMAT fif, FIMEMORY* stream)}. */
    public static boolean FreeImage_ValidateFromMemory(int fif, @Nullable FIMEMORY stream) {
        if (!Linker.has("FreeImage_ValidateFromMemory")) {
            return fif == FreeImage_GetFileTypeFromMemory(stream);
        }
        Linker.require("FreeImage_ValidateFromMemory");
        return Direct.FreeImage_ValidateFromMemory(fif, Marshal.address(stream)) != 0;
    }

    /** {@code FREE_IMAGE_TYPE FreeImage_GetImageType(FIBITMAP* dib)}. */
    public static int FreeImage_GetImageType(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetImageType");
        return Direct.FreeImage_GetImageType(Marshal.address(dib));
    }

    /** {@code BOOL FreeImage_IsLittleEndian()}. */
    public static boolean FreeImage_IsLittleEndian() {
        Linker.require("FreeImage_IsLittleEndian");
        return Direct.FreeImage_IsLittleEndian() != 0;
    }

    /** {@code BOOL FreeImage_LookupX11Color(char* szColor, BYTE* nRed, BYTE* nGreen, BYTE* nBlue)}. */
    public static boolean FreeImage_LookupX11Color(@Nullable String szColor, @Nullable Pointer nRed, @Nullable Pointer nGreen, @Nullable Pointer nBlue) {
        Linker.require("FreeImage_LookupX11Color");
        return Direct.FreeImage_LookupX11Color(Marshal.utf8(szColor), nRed, nGreen, nBlue) != 0;
    }

    /** {@code BOOL FreeImage_LookupX11Color(char* szColor, BYTE* nRed, BYTE* nGreen, BYTE* nBlue)}. */
    public static boolean FreeImage_LookupX11Color(@Nullable String szColor, byte @Nullable [] nRed, byte @Nullable [] nGreen, byte @Nullable [] nBlue) {
        Linker.require("FreeImage_LookupX11Color");
        return Direct.FreeImage_LookupX11Color(Marshal.utf8(szColor), nRed, nGreen, nBlue) != 0;
    }

    /** {@code BOOL FreeImage_LookupSVGColor(char* szColor, BYTE* nRed, BYTE* nGreen, BYTE* nBlue)}. */
    public static boolean FreeImage_LookupSVGColor(@Nullable String szColor, @Nullable Pointer nRed, @Nullable Pointer nGreen, @Nullable Pointer nBlue) {
        Linker.require("FreeImage_LookupSVGColor");
        return Direct.FreeImage_LookupSVGColor(Marshal.utf8(szColor), nRed, nGreen, nBlue) != 0;
    }

    /** {@code BOOL FreeImage_LookupSVGColor(char* szColor, BYTE* nRed, BYTE* nGreen, BYTE* nBlue)}. */
    public static boolean FreeImage_LookupSVGColor(@Nullable String szColor, byte @Nullable [] nRed, byte @Nullable [] nGreen, byte @Nullable [] nBlue) {
        Linker.require("FreeImage_LookupSVGColor");
        return Direct.FreeImage_LookupSVGColor(Marshal.utf8(szColor), nRed, nGreen, nBlue) != 0;
    }

    /** {@code BYTE* FreeImage_GetBits(FIBITMAP* dib)}. */
    public static @Nullable Pointer FreeImage_GetBits(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetBits");
        return Direct.FreeImage_GetBits(Marshal.address(dib));
    }

    /** {@code BYTE* FreeImage_GetScanLine(FIBITMAP* dib, int scanline)}. */
    public static @Nullable Pointer FreeImage_GetScanLine(@Nullable FIBITMAP dib, int scanline) {
        Linker.require("FreeImage_GetScanLine");
        return Direct.FreeImage_GetScanLine(Marshal.address(dib), scanline);
    }

    /** {@code BOOL FreeImage_GetPixelIndex(FIBITMAP* dib, unsigned x, unsigned y, BYTE* value)}. */
    public static boolean FreeImage_GetPixelIndex(@Nullable FIBITMAP dib, int x, int y, @Nullable Pointer value) {
        Linker.require("FreeImage_GetPixelIndex");
        return Direct.FreeImage_GetPixelIndex(Marshal.address(dib), x, y, value) != 0;
    }

    /** {@code BOOL FreeImage_GetPixelIndex(FIBITMAP* dib, unsigned x, unsigned y, BYTE* value)}. */
    public static boolean FreeImage_GetPixelIndex(@Nullable FIBITMAP dib, int x, int y, byte @Nullable [] value) {
        Linker.require("FreeImage_GetPixelIndex");
        return Direct.FreeImage_GetPixelIndex(Marshal.address(dib), x, y, value) != 0;
    }

    /** {@code BOOL FreeImage_GetPixelColor(FIBITMAP* dib, unsigned x, unsigned y, RGBQUAD* value)}. */
    public static boolean FreeImage_GetPixelColor(@Nullable FIBITMAP dib, int x, int y, @Nullable RGBQUAD value) {
        Linker.require("FreeImage_GetPixelColor");
        return Direct.FreeImage_GetPixelColor(Marshal.address(dib), x, y, value) != 0;
    }

    /** {@code BOOL FreeImage_SetPixelIndex(FIBITMAP* dib, unsigned x, unsigned y, BYTE* value)}. */
    public static boolean FreeImage_SetPixelIndex(@Nullable FIBITMAP dib, int x, int y, @Nullable Pointer value) {
        Linker.require("FreeImage_SetPixelIndex");
        return Direct.FreeImage_SetPixelIndex(Marshal.address(dib), x, y, value) != 0;
    }

    /** {@code BOOL FreeImage_SetPixelIndex(FIBITMAP* dib, unsigned x, unsigned y, BYTE* value)}. */
    public static boolean FreeImage_SetPixelIndex(@Nullable FIBITMAP dib, int x, int y, byte @Nullable [] value) {
        Linker.require("FreeImage_SetPixelIndex");
        return Direct.FreeImage_SetPixelIndex(Marshal.address(dib), x, y, value) != 0;
    }

    /** {@code BOOL FreeImage_SetPixelColor(FIBITMAP* dib, unsigned x, unsigned y, RGBQUAD* value)}. */
    public static boolean FreeImage_SetPixelColor(@Nullable FIBITMAP dib, int x, int y, @Nullable RGBQUAD value) {
        Linker.require("FreeImage_SetPixelColor");
        return Direct.FreeImage_SetPixelColor(Marshal.address(dib), x, y, value) != 0;
    }

    /** {@code unsigned FreeImage_GetColorsUsed(FIBITMAP* dib)}. */
    public static int FreeImage_GetColorsUsed(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetColorsUsed");
        return Direct.FreeImage_GetColorsUsed(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetBPP(FIBITMAP* dib)}. */
    public static int FreeImage_GetBPP(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetBPP");
        return Direct.FreeImage_GetBPP(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetWidth(FIBITMAP* dib)}. */
    public static int FreeImage_GetWidth(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetWidth");
        return Direct.FreeImage_GetWidth(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetHeight(FIBITMAP* dib)}. */
    public static int FreeImage_GetHeight(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetHeight");
        return Direct.FreeImage_GetHeight(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetLine(FIBITMAP* dib)}. */
    public static int FreeImage_GetLine(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetLine");
        return Direct.FreeImage_GetLine(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetPitch(FIBITMAP* dib)}. */
    public static int FreeImage_GetPitch(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetPitch");
        return Direct.FreeImage_GetPitch(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetDIBSize(FIBITMAP* dib)}. */
    public static int FreeImage_GetDIBSize(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetDIBSize");
        return Direct.FreeImage_GetDIBSize(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetMemorySize(FIBITMAP* dib)}. */
    public static int FreeImage_GetMemorySize(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetMemorySize");
        return Direct.FreeImage_GetMemorySize(Marshal.address(dib));
    }

    /** {@code RGBQUAD* FreeImage_GetPalette(FIBITMAP* dib)}. */
    public static @Nullable RGBQUAD FreeImage_GetPalette(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetPalette");
        return Direct.FreeImage_GetPalette(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetDotsPerMeterX(FIBITMAP* dib)}. */
    public static int FreeImage_GetDotsPerMeterX(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetDotsPerMeterX");
        return Direct.FreeImage_GetDotsPerMeterX(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetDotsPerMeterY(FIBITMAP* dib)}. */
    public static int FreeImage_GetDotsPerMeterY(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetDotsPerMeterY");
        return Direct.FreeImage_GetDotsPerMeterY(Marshal.address(dib));
    }

    /** {@code void FreeImage_SetDotsPerMeterX(FIBITMAP* dib, unsigned res)}. */
    public static void FreeImage_SetDotsPerMeterX(@Nullable FIBITMAP dib, int res) {
        Linker.require("FreeImage_SetDotsPerMeterX");
        Direct.FreeImage_SetDotsPerMeterX(Marshal.address(dib), res);
    }

    /** {@code void FreeImage_SetDotsPerMeterY(FIBITMAP* dib, unsigned res)}. */
    public static void FreeImage_SetDotsPerMeterY(@Nullable FIBITMAP dib, int res) {
        Linker.require("FreeImage_SetDotsPerMeterY");
        Direct.FreeImage_SetDotsPerMeterY(Marshal.address(dib), res);
    }

    /** {@code BITMAPINFOHEADER* FreeImage_GetInfoHeader(FIBITMAP* dib)}. */
    public static @Nullable BITMAPINFOHEADER FreeImage_GetInfoHeader(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetInfoHeader");
        return Direct.FreeImage_GetInfoHeader(Marshal.address(dib));
    }

    /** {@code BITMAPINFO* FreeImage_GetInfo(FIBITMAP* dib)}. */
    public static @Nullable BITMAPINFO FreeImage_GetInfo(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetInfo");
        return Direct.FreeImage_GetInfo(Marshal.address(dib));
    }

    /** {@code FREE_IMAGE_COLOR_TYPE FreeImage_GetColorType(FIBITMAP* dib)}. */
    public static int FreeImage_GetColorType(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetColorType");
        return Direct.FreeImage_GetColorType(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetRedMask(FIBITMAP* dib)}. */
    public static int FreeImage_GetRedMask(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetRedMask");
        return Direct.FreeImage_GetRedMask(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetGreenMask(FIBITMAP* dib)}. */
    public static int FreeImage_GetGreenMask(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetGreenMask");
        return Direct.FreeImage_GetGreenMask(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetBlueMask(FIBITMAP* dib)}. */
    public static int FreeImage_GetBlueMask(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetBlueMask");
        return Direct.FreeImage_GetBlueMask(Marshal.address(dib));
    }

    /** {@code unsigned FreeImage_GetTransparencyCount(FIBITMAP* dib)}. */
    public static int FreeImage_GetTransparencyCount(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetTransparencyCount");
        return Direct.FreeImage_GetTransparencyCount(Marshal.address(dib));
    }

    /** {@code BYTE* FreeImage_GetTransparencyTable(FIBITMAP* dib)}. */
    public static @Nullable Pointer FreeImage_GetTransparencyTable(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetTransparencyTable");
        return Direct.FreeImage_GetTransparencyTable(Marshal.address(dib));
    }

    /** {@code void FreeImage_SetTransparent(FIBITMAP* dib, BOOL enabled)}. */
    public static void FreeImage_SetTransparent(@Nullable FIBITMAP dib, boolean enabled) {
        Linker.require("FreeImage_SetTransparent");
        Direct.FreeImage_SetTransparent(Marshal.address(dib), enabled ? 1 : 0);
    }

    /** {@code void FreeImage_SetTransparencyTable(FIBITMAP* dib, BYTE* table, int count)}. */
    public static void FreeImage_SetTransparencyTable(@Nullable FIBITMAP dib, @Nullable Pointer table, int count) {
        Linker.require("FreeImage_SetTransparencyTable");
        Direct.FreeImage_SetTransparencyTable(Marshal.address(dib), table, count);
    }

    /** {@code void FreeImage_SetTransparencyTable(FIBITMAP* dib, BYTE* table, int count)}. */
    public static void FreeImage_SetTransparencyTable(@Nullable FIBITMAP dib, byte @Nullable [] table, int count) {
        Linker.require("FreeImage_SetTransparencyTable");
        Direct.FreeImage_SetTransparencyTable(Marshal.address(dib), table, count);
    }

    /** {@code BOOL FreeImage_IsTransparent(FIBITMAP* dib)}. */
    public static boolean FreeImage_IsTransparent(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_IsTransparent");
        return Direct.FreeImage_IsTransparent(Marshal.address(dib)) != 0;
    }

    /** {@code void FreeImage_SetTransparentIndex(FIBITMAP* dib, int index)}. */
    public static void FreeImage_SetTransparentIndex(@Nullable FIBITMAP dib, int index) {
        Linker.require("FreeImage_SetTransparentIndex");
        Direct.FreeImage_SetTransparentIndex(Marshal.address(dib), index);
    }

    /** {@code int FreeImage_GetTransparentIndex(FIBITMAP* dib)}. */
    public static int FreeImage_GetTransparentIndex(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetTransparentIndex");
        return Direct.FreeImage_GetTransparentIndex(Marshal.address(dib));
    }

    /** {@code BOOL FreeImage_HasBackgroundColor(FIBITMAP* dib)}. */
    public static boolean FreeImage_HasBackgroundColor(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_HasBackgroundColor");
        return Direct.FreeImage_HasBackgroundColor(Marshal.address(dib)) != 0;
    }

    /** {@code BOOL FreeImage_GetBackgroundColor(FIBITMAP* dib, RGBQUAD* bkcolor)}. */
    public static boolean FreeImage_GetBackgroundColor(@Nullable FIBITMAP dib, @Nullable RGBQUAD bkcolor) {
        Linker.require("FreeImage_GetBackgroundColor");
        return Direct.FreeImage_GetBackgroundColor(Marshal.address(dib), bkcolor) != 0;
    }

    /** {@code BOOL FreeImage_SetBackgroundColor(FIBITMAP* dib, RGBQUAD* bkcolor)}. */
    public static boolean FreeImage_SetBackgroundColor(@Nullable FIBITMAP dib, @Nullable RGBQUAD bkcolor) {
        Linker.require("FreeImage_SetBackgroundColor");
        return Direct.FreeImage_SetBackgroundColor(Marshal.address(dib), bkcolor) != 0;
    }

    /** {@code FIBITMAP* FreeImage_GetThumbnail(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_GetThumbnail(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetThumbnail");
        return Marshal.wrap(Direct.FreeImage_GetThumbnail(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code BOOL FreeImage_SetThumbnail(FIBITMAP* dib, FIBITMAP* thumbnail)}. */
    public static boolean FreeImage_SetThumbnail(@Nullable FIBITMAP dib, @Nullable FIBITMAP thumbnail) {
        Linker.require("FreeImage_SetThumbnail");
        return Direct.FreeImage_SetThumbnail(Marshal.address(dib), Marshal.address(thumbnail)) != 0;
    }

    /** {@code FIICCPROFILE* FreeImage_GetICCProfile(FIBITMAP* dib)}. */
    public static @Nullable FIICCPROFILE FreeImage_GetICCProfile(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetICCProfile");
        return Direct.FreeImage_GetICCProfile(Marshal.address(dib));
    }

    /** {@code FIICCPROFILE* FreeImage_CreateICCProfile(FIBITMAP* dib, void* data, long size)}. */
    public static @Nullable FIICCPROFILE FreeImage_CreateICCProfile(@Nullable FIBITMAP dib, @Nullable Pointer data, long size) {
        Linker.require("FreeImage_CreateICCProfile");
        return Direct.FreeImage_CreateICCProfile(Marshal.address(dib), data, Marshal.cLong(size));
    }

    /** {@code FIICCPROFILE* FreeImage_CreateICCProfile(FIBITMAP* dib, void* data, long size)}. */
    public static @Nullable FIICCPROFILE FreeImage_CreateICCProfile(@Nullable FIBITMAP dib, byte @Nullable [] data, long size) {
        Linker.require("FreeImage_CreateICCProfile");
        return Direct.FreeImage_CreateICCProfile(Marshal.address(dib), data, Marshal.cLong(size));
    }

    /** {@code void FreeImage_DestroyICCProfile(FIBITMAP* dib)}. */
    public static void FreeImage_DestroyICCProfile(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_DestroyICCProfile");
        Direct.FreeImage_DestroyICCProfile(Marshal.address(dib));
    }

    /** {@code void FreeImage_ConvertLine1To4(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine1To4(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine1To4");
        Direct.FreeImage_ConvertLine1To4(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine1To4(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine1To4(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine1To4");
        Direct.FreeImage_ConvertLine1To4(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine8To4(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To4(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To4");
        Direct.FreeImage_ConvertLine8To4(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine8To4(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To4(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To4");
        Direct.FreeImage_ConvertLine8To4(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine16To4_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To4_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To4_555");
        Direct.FreeImage_ConvertLine16To4_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To4_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To4_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To4_555");
        Direct.FreeImage_ConvertLine16To4_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To4_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To4_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To4_565");
        Direct.FreeImage_ConvertLine16To4_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To4_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To4_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To4_565");
        Direct.FreeImage_ConvertLine16To4_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To4(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To4(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To4");
        Direct.FreeImage_ConvertLine24To4(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To4(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To4(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To4");
        Direct.FreeImage_ConvertLine24To4(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To4(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To4(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To4");
        Direct.FreeImage_ConvertLine32To4(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To4(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To4(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To4");
        Direct.FreeImage_ConvertLine32To4(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine1To8(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine1To8(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine1To8");
        Direct.FreeImage_ConvertLine1To8(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine1To8(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine1To8(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine1To8");
        Direct.FreeImage_ConvertLine1To8(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine4To8(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine4To8(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine4To8");
        Direct.FreeImage_ConvertLine4To8(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine4To8(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine4To8(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine4To8");
        Direct.FreeImage_ConvertLine4To8(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To8_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To8_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To8_555");
        Direct.FreeImage_ConvertLine16To8_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To8_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To8_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To8_555");
        Direct.FreeImage_ConvertLine16To8_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To8_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To8_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To8_565");
        Direct.FreeImage_ConvertLine16To8_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To8_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To8_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To8_565");
        Direct.FreeImage_ConvertLine16To8_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To8(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To8(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To8");
        Direct.FreeImage_ConvertLine24To8(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To8(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To8(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To8");
        Direct.FreeImage_ConvertLine24To8(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To8(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To8(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To8");
        Direct.FreeImage_ConvertLine32To8(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To8(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To8(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To8");
        Direct.FreeImage_ConvertLine32To8(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine1To16_555(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine1To16_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine1To16_555");
        Direct.FreeImage_ConvertLine1To16_555(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine1To16_555(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine1To16_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine1To16_555");
        Direct.FreeImage_ConvertLine1To16_555(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine4To16_555(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine4To16_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine4To16_555");
        Direct.FreeImage_ConvertLine4To16_555(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine4To16_555(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine4To16_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine4To16_555");
        Direct.FreeImage_ConvertLine4To16_555(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine8To16_555(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To16_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To16_555");
        Direct.FreeImage_ConvertLine8To16_555(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine8To16_555(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To16_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To16_555");
        Direct.FreeImage_ConvertLine8To16_555(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine16_565_To16_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16_565_To16_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16_565_To16_555");
        Direct.FreeImage_ConvertLine16_565_To16_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16_565_To16_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16_565_To16_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16_565_To16_555");
        Direct.FreeImage_ConvertLine16_565_To16_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To16_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To16_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To16_555");
        Direct.FreeImage_ConvertLine24To16_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To16_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To16_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To16_555");
        Direct.FreeImage_ConvertLine24To16_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To16_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To16_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To16_555");
        Direct.FreeImage_ConvertLine32To16_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To16_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To16_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To16_555");
        Direct.FreeImage_ConvertLine32To16_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine1To16_565(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine1To16_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine1To16_565");
        Direct.FreeImage_ConvertLine1To16_565(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine1To16_565(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine1To16_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine1To16_565");
        Direct.FreeImage_ConvertLine1To16_565(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine4To16_565(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine4To16_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine4To16_565");
        Direct.FreeImage_ConvertLine4To16_565(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine4To16_565(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine4To16_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine4To16_565");
        Direct.FreeImage_ConvertLine4To16_565(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine8To16_565(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To16_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To16_565");
        Direct.FreeImage_ConvertLine8To16_565(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine8To16_565(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To16_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To16_565");
        Direct.FreeImage_ConvertLine8To16_565(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine16_555_To16_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16_555_To16_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16_555_To16_565");
        Direct.FreeImage_ConvertLine16_555_To16_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16_555_To16_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16_555_To16_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16_555_To16_565");
        Direct.FreeImage_ConvertLine16_555_To16_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To16_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To16_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To16_565");
        Direct.FreeImage_ConvertLine24To16_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To16_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To16_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To16_565");
        Direct.FreeImage_ConvertLine24To16_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To16_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To16_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To16_565");
        Direct.FreeImage_ConvertLine32To16_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To16_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To16_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To16_565");
        Direct.FreeImage_ConvertLine32To16_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine1To24(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine1To24(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine1To24");
        Direct.FreeImage_ConvertLine1To24(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine1To24(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine1To24(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine1To24");
        Direct.FreeImage_ConvertLine1To24(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine4To24(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine4To24(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine4To24");
        Direct.FreeImage_ConvertLine4To24(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine4To24(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine4To24(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine4To24");
        Direct.FreeImage_ConvertLine4To24(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine8To24(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To24(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To24");
        Direct.FreeImage_ConvertLine8To24(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine8To24(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To24(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To24");
        Direct.FreeImage_ConvertLine8To24(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine16To24_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To24_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To24_555");
        Direct.FreeImage_ConvertLine16To24_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To24_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To24_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To24_555");
        Direct.FreeImage_ConvertLine16To24_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To24_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To24_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To24_565");
        Direct.FreeImage_ConvertLine16To24_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To24_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To24_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To24_565");
        Direct.FreeImage_ConvertLine16To24_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To24(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To24(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To24");
        Direct.FreeImage_ConvertLine32To24(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine32To24(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine32To24(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine32To24");
        Direct.FreeImage_ConvertLine32To24(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine1To32(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine1To32(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine1To32");
        Direct.FreeImage_ConvertLine1To32(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine1To32(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine1To32(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine1To32");
        Direct.FreeImage_ConvertLine1To32(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine1To32MapTransparency(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette, BYTE* table, int transparent_pixels)}. */
    public static void FreeImage_ConvertLine1To32MapTransparency(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette, @Nullable Pointer table, int transparent_pixels) {
        Linker.require("FreeImage_ConvertLine1To32MapTransparency");
        Direct.FreeImage_ConvertLine1To32MapTransparency(target, source, width_in_pixels, palette, table, transparent_pixels);
    }

    /** {@code void FreeImage_ConvertLine1To32MapTransparency(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette, BYTE* table, int transparent_pixels)}. */
    public static void FreeImage_ConvertLine1To32MapTransparency(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette, byte @Nullable [] table, int transparent_pixels) {
        Linker.require("FreeImage_ConvertLine1To32MapTransparency");
        Direct.FreeImage_ConvertLine1To32MapTransparency(target, source, width_in_pixels, palette, table, transparent_pixels);
    }

    /** {@code void FreeImage_ConvertLine4To32(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine4To32(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine4To32");
        Direct.FreeImage_ConvertLine4To32(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine4To32(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine4To32(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine4To32");
        Direct.FreeImage_ConvertLine4To32(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine4To32MapTransparency(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette, BYTE* table, int transparent_pixels)}. */
    public static void FreeImage_ConvertLine4To32MapTransparency(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette, @Nullable Pointer table, int transparent_pixels) {
        Linker.require("FreeImage_ConvertLine4To32MapTransparency");
        Direct.FreeImage_ConvertLine4To32MapTransparency(target, source, width_in_pixels, palette, table, transparent_pixels);
    }

    /** {@code void FreeImage_ConvertLine4To32MapTransparency(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette, BYTE* table, int transparent_pixels)}. */
    public static void FreeImage_ConvertLine4To32MapTransparency(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette, byte @Nullable [] table, int transparent_pixels) {
        Linker.require("FreeImage_ConvertLine4To32MapTransparency");
        Direct.FreeImage_ConvertLine4To32MapTransparency(target, source, width_in_pixels, palette, table, transparent_pixels);
    }

    /** {@code void FreeImage_ConvertLine8To32(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To32(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To32");
        Direct.FreeImage_ConvertLine8To32(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine8To32(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette)}. */
    public static void FreeImage_ConvertLine8To32(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette) {
        Linker.require("FreeImage_ConvertLine8To32");
        Direct.FreeImage_ConvertLine8To32(target, source, width_in_pixels, palette);
    }

    /** {@code void FreeImage_ConvertLine8To32MapTransparency(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette, BYTE* table, int transparent_pixels)}. */
    public static void FreeImage_ConvertLine8To32MapTransparency(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels, @Nullable RGBQUAD palette, @Nullable Pointer table, int transparent_pixels) {
        Linker.require("FreeImage_ConvertLine8To32MapTransparency");
        Direct.FreeImage_ConvertLine8To32MapTransparency(target, source, width_in_pixels, palette, table, transparent_pixels);
    }

    /** {@code void FreeImage_ConvertLine8To32MapTransparency(BYTE* target, BYTE* source, int width_in_pixels, RGBQUAD* palette, BYTE* table, int transparent_pixels)}. */
    public static void FreeImage_ConvertLine8To32MapTransparency(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels, @Nullable RGBQUAD palette, byte @Nullable [] table, int transparent_pixels) {
        Linker.require("FreeImage_ConvertLine8To32MapTransparency");
        Direct.FreeImage_ConvertLine8To32MapTransparency(target, source, width_in_pixels, palette, table, transparent_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To32_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To32_555(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To32_555");
        Direct.FreeImage_ConvertLine16To32_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To32_555(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To32_555(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To32_555");
        Direct.FreeImage_ConvertLine16To32_555(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To32_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To32_565(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To32_565");
        Direct.FreeImage_ConvertLine16To32_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine16To32_565(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine16To32_565(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine16To32_565");
        Direct.FreeImage_ConvertLine16To32_565(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To32(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To32(@Nullable Pointer target, @Nullable Pointer source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To32");
        Direct.FreeImage_ConvertLine24To32(target, source, width_in_pixels);
    }

    /** {@code void FreeImage_ConvertLine24To32(BYTE* target, BYTE* source, int width_in_pixels)}. */
    public static void FreeImage_ConvertLine24To32(byte @Nullable [] target, byte @Nullable [] source, int width_in_pixels) {
        Linker.require("FreeImage_ConvertLine24To32");
        Direct.FreeImage_ConvertLine24To32(target, source, width_in_pixels);
    }

    /** {@code FIBITMAP* FreeImage_ConvertTo4Bits(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertTo4Bits(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertTo4Bits");
        return Marshal.wrap(Direct.FreeImage_ConvertTo4Bits(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertTo8Bits(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertTo8Bits(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertTo8Bits");
        return Marshal.wrap(Direct.FreeImage_ConvertTo8Bits(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertToGreyscale(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToGreyscale(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertToGreyscale");
        return Marshal.wrap(Direct.FreeImage_ConvertToGreyscale(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertTo16Bits555(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertTo16Bits555(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertTo16Bits555");
        return Marshal.wrap(Direct.FreeImage_ConvertTo16Bits555(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertTo16Bits565(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertTo16Bits565(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertTo16Bits565");
        return Marshal.wrap(Direct.FreeImage_ConvertTo16Bits565(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertTo24Bits(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertTo24Bits(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertTo24Bits");
        return Marshal.wrap(Direct.FreeImage_ConvertTo24Bits(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertTo32Bits(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertTo32Bits(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertTo32Bits");
        return Marshal.wrap(Direct.FreeImage_ConvertTo32Bits(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ColorQuantize(FIBITMAP* dib, FREE_IMAGE_QUANTIZE quantize)}. */
    public static @Nullable FIBITMAP FreeImage_ColorQuantize(@Nullable FIBITMAP dib, int quantize) {
        Linker.require("FreeImage_ColorQuantize");
        return Marshal.wrap(Direct.FreeImage_ColorQuantize(Marshal.address(dib), quantize), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ColorQuantizeEx(FIBITMAP* dib, FREE_IMAGE_QUANTIZE quantize, int PaletteSize, int ReserveSize, RGBQUAD* ReservePalette)}. */
    public static @Nullable FIBITMAP FreeImage_ColorQuantizeEx(@Nullable FIBITMAP dib, int quantize, int PaletteSize, int ReserveSize, @Nullable RGBQUAD ReservePalette) {
        Linker.require("FreeImage_ColorQuantizeEx");
        return Marshal.wrap(Direct.FreeImage_ColorQuantizeEx(Marshal.address(dib), quantize, PaletteSize, ReserveSize, ReservePalette), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code ReservePalette = NULL}. */
    public static @Nullable FIBITMAP FreeImage_ColorQuantizeEx(@Nullable FIBITMAP dib, int quantize, int PaletteSize, int ReserveSize) {
        return FreeImage_ColorQuantizeEx(dib, quantize, PaletteSize, ReserveSize, (RGBQUAD) null);
    }

    /** With C++'s default arguments: {@code ReserveSize = 0, ReservePalette = NULL}. */
    public static @Nullable FIBITMAP FreeImage_ColorQuantizeEx(@Nullable FIBITMAP dib, int quantize, int PaletteSize) {
        return FreeImage_ColorQuantizeEx(dib, quantize, PaletteSize, 0, (RGBQUAD) null);
    }

    /** With C++'s default arguments: {@code PaletteSize = 256, ReserveSize = 0, ReservePalette = NULL}. */
    public static @Nullable FIBITMAP FreeImage_ColorQuantizeEx(@Nullable FIBITMAP dib, int quantize) {
        return FreeImage_ColorQuantizeEx(dib, quantize, 256, 0, (RGBQUAD) null);
    }

    /** With C++'s default arguments: {@code quantize = FIQ_WUQUANT, PaletteSize = 256, ReserveSize = 0, ReservePalette = NULL}. */
    public static @Nullable FIBITMAP FreeImage_ColorQuantizeEx(@Nullable FIBITMAP dib) {
        return FreeImage_ColorQuantizeEx(dib, FIQ_WUQUANT, 256, 0, (RGBQUAD) null);
    }

    /** {@code FIBITMAP* FreeImage_Threshold(FIBITMAP* dib, BYTE T)}. */
    public static @Nullable FIBITMAP FreeImage_Threshold(@Nullable FIBITMAP dib, int T) {
        Linker.require("FreeImage_Threshold");
        return Marshal.wrap(Direct.FreeImage_Threshold(Marshal.address(dib), (byte) T), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_Dither(FIBITMAP* dib, FREE_IMAGE_DITHER algorithm)}. */
    public static @Nullable FIBITMAP FreeImage_Dither(@Nullable FIBITMAP dib, int algorithm) {
        Linker.require("FreeImage_Dither");
        return Marshal.wrap(Direct.FreeImage_Dither(Marshal.address(dib), algorithm), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertFromRawBits(BYTE* bits, int width, int height, int pitch, unsigned bpp, unsigned red_mask, unsigned green_mask, unsigned blue_mask, BOOL topdown)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertFromRawBits(@Nullable Pointer bits, int width, int height, int pitch, int bpp, int red_mask, int green_mask, int blue_mask, boolean topdown) {
        Linker.require("FreeImage_ConvertFromRawBits");
        return Marshal.wrap(Direct.FreeImage_ConvertFromRawBits(bits, width, height, pitch, bpp, red_mask, green_mask, blue_mask, topdown ? 1 : 0), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code topdown = FALSE}. */
    public static @Nullable FIBITMAP FreeImage_ConvertFromRawBits(@Nullable Pointer bits, int width, int height, int pitch, int bpp, int red_mask, int green_mask, int blue_mask) {
        return FreeImage_ConvertFromRawBits(bits, width, height, pitch, bpp, red_mask, green_mask, blue_mask, false);
    }

    /** {@code FIBITMAP* FreeImage_ConvertFromRawBits(BYTE* bits, int width, int height, int pitch, unsigned bpp, unsigned red_mask, unsigned green_mask, unsigned blue_mask, BOOL topdown)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertFromRawBits(byte @Nullable [] bits, int width, int height, int pitch, int bpp, int red_mask, int green_mask, int blue_mask, boolean topdown) {
        Linker.require("FreeImage_ConvertFromRawBits");
        return Marshal.wrap(Direct.FreeImage_ConvertFromRawBits(bits, width, height, pitch, bpp, red_mask, green_mask, blue_mask, topdown ? 1 : 0), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code topdown = FALSE}. */
    public static @Nullable FIBITMAP FreeImage_ConvertFromRawBits(byte @Nullable [] bits, int width, int height, int pitch, int bpp, int red_mask, int green_mask, int blue_mask) {
        return FreeImage_ConvertFromRawBits(bits, width, height, pitch, bpp, red_mask, green_mask, blue_mask, false);
    }

    /** {@code FIBITMAP* FreeImage_ConvertFromRawBitsEx(BOOL copySource, BYTE* bits, FREE_IMAGE_TYPE type, int width, int height, int pitch, unsigned bpp, unsigned red_mask, unsigned green_mask, unsigned blue_mask, BOOL topdown)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertFromRawBitsEx(boolean copySource, @Nullable Pointer bits, int type, int width, int height, int pitch, int bpp, int red_mask, int green_mask, int blue_mask, boolean topdown) {
        Linker.require("FreeImage_ConvertFromRawBitsEx");
        return Marshal.wrap(Direct.FreeImage_ConvertFromRawBitsEx(copySource ? 1 : 0, bits, type, width, height, pitch, bpp, red_mask, green_mask, blue_mask, topdown ? 1 : 0), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code topdown = FALSE}. */
    public static @Nullable FIBITMAP FreeImage_ConvertFromRawBitsEx(boolean copySource, @Nullable Pointer bits, int type, int width, int height, int pitch, int bpp, int red_mask, int green_mask, int blue_mask) {
        return FreeImage_ConvertFromRawBitsEx(copySource, bits, type, width, height, pitch, bpp, red_mask, green_mask, blue_mask, false);
    }

    /** {@code void FreeImage_ConvertToRawBits(BYTE* bits, FIBITMAP* dib, int pitch, unsigned bpp, unsigned red_mask, unsigned green_mask, unsigned blue_mask, BOOL topdown)}. */
    public static void FreeImage_ConvertToRawBits(@Nullable Pointer bits, @Nullable FIBITMAP dib, int pitch, int bpp, int red_mask, int green_mask, int blue_mask, boolean topdown) {
        Linker.require("FreeImage_ConvertToRawBits");
        Direct.FreeImage_ConvertToRawBits(bits, Marshal.address(dib), pitch, bpp, red_mask, green_mask, blue_mask, topdown ? 1 : 0);
    }

    /** With C++'s default arguments: {@code topdown = FALSE}. */
    public static void FreeImage_ConvertToRawBits(@Nullable Pointer bits, @Nullable FIBITMAP dib, int pitch, int bpp, int red_mask, int green_mask, int blue_mask) {
        FreeImage_ConvertToRawBits(bits, dib, pitch, bpp, red_mask, green_mask, blue_mask, false);
    }

    /** {@code void FreeImage_ConvertToRawBits(BYTE* bits, FIBITMAP* dib, int pitch, unsigned bpp, unsigned red_mask, unsigned green_mask, unsigned blue_mask, BOOL topdown)}. */
    public static void FreeImage_ConvertToRawBits(byte @Nullable [] bits, @Nullable FIBITMAP dib, int pitch, int bpp, int red_mask, int green_mask, int blue_mask, boolean topdown) {
        Linker.require("FreeImage_ConvertToRawBits");
        Direct.FreeImage_ConvertToRawBits(bits, Marshal.address(dib), pitch, bpp, red_mask, green_mask, blue_mask, topdown ? 1 : 0);
    }

    /** With C++'s default arguments: {@code topdown = FALSE}. */
    public static void FreeImage_ConvertToRawBits(byte @Nullable [] bits, @Nullable FIBITMAP dib, int pitch, int bpp, int red_mask, int green_mask, int blue_mask) {
        FreeImage_ConvertToRawBits(bits, dib, pitch, bpp, red_mask, green_mask, blue_mask, false);
    }

    /** {@code FIBITMAP* FreeImage_ConvertToFloat(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToFloat(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertToFloat");
        return Marshal.wrap(Direct.FreeImage_ConvertToFloat(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertToRGBF(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToRGBF(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertToRGBF");
        return Marshal.wrap(Direct.FreeImage_ConvertToRGBF(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertToRGBAF(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToRGBAF(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertToRGBAF");
        return Marshal.wrap(Direct.FreeImage_ConvertToRGBAF(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertToUINT16(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToUINT16(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertToUINT16");
        return Marshal.wrap(Direct.FreeImage_ConvertToUINT16(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertToRGB16(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToRGB16(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertToRGB16");
        return Marshal.wrap(Direct.FreeImage_ConvertToRGB16(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertToRGBA16(FIBITMAP* dib)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToRGBA16(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_ConvertToRGBA16");
        return Marshal.wrap(Direct.FreeImage_ConvertToRGBA16(Marshal.address(dib)), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_ConvertToStandardType(FIBITMAP* src, BOOL scale_linear)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToStandardType(@Nullable FIBITMAP src, boolean scale_linear) {
        Linker.require("FreeImage_ConvertToStandardType");
        return Marshal.wrap(Direct.FreeImage_ConvertToStandardType(Marshal.address(src), scale_linear ? 1 : 0), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code scale_linear = TRUE}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToStandardType(@Nullable FIBITMAP src) {
        return FreeImage_ConvertToStandardType(src, true);
    }

    /** {@code FIBITMAP* FreeImage_ConvertToType(FIBITMAP* src, FREE_IMAGE_TYPE dst_type, BOOL scale_linear)}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToType(@Nullable FIBITMAP src, int dst_type, boolean scale_linear) {
        Linker.require("FreeImage_ConvertToType");
        return Marshal.wrap(Direct.FreeImage_ConvertToType(Marshal.address(src), dst_type, scale_linear ? 1 : 0), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code scale_linear = TRUE}. */
    public static @Nullable FIBITMAP FreeImage_ConvertToType(@Nullable FIBITMAP src, int dst_type) {
        return FreeImage_ConvertToType(src, dst_type, true);
    }

    /** {@code FIBITMAP* FreeImage_ToneMapping(FIBITMAP* dib, FREE_IMAGE_TMO tmo, double first_param, double second_param)}. */
    public static @Nullable FIBITMAP FreeImage_ToneMapping(@Nullable FIBITMAP dib, int tmo, double first_param, double second_param) {
        Linker.require("FreeImage_ToneMapping");
        return Marshal.wrap(Direct.FreeImage_ToneMapping(Marshal.address(dib), tmo, first_param, second_param), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code second_param = 0}. */
    public static @Nullable FIBITMAP FreeImage_ToneMapping(@Nullable FIBITMAP dib, int tmo, double first_param) {
        return FreeImage_ToneMapping(dib, tmo, first_param, 0);
    }

    /** With C++'s default arguments: {@code first_param = 0, second_param = 0}. */
    public static @Nullable FIBITMAP FreeImage_ToneMapping(@Nullable FIBITMAP dib, int tmo) {
        return FreeImage_ToneMapping(dib, tmo, 0, 0);
    }

    /** {@code FIBITMAP* FreeImage_TmoDrago03(FIBITMAP* src, double gamma, double exposure)}. */
    public static @Nullable FIBITMAP FreeImage_TmoDrago03(@Nullable FIBITMAP src, double gamma, double exposure) {
        Linker.require("FreeImage_TmoDrago03");
        return Marshal.wrap(Direct.FreeImage_TmoDrago03(Marshal.address(src), gamma, exposure), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code exposure = 0}. */
    public static @Nullable FIBITMAP FreeImage_TmoDrago03(@Nullable FIBITMAP src, double gamma) {
        return FreeImage_TmoDrago03(src, gamma, 0);
    }

    /** With C++'s default arguments: {@code gamma = 2.2, exposure = 0}. */
    public static @Nullable FIBITMAP FreeImage_TmoDrago03(@Nullable FIBITMAP src) {
        return FreeImage_TmoDrago03(src, 2.2, 0);
    }

    /** {@code FIBITMAP* FreeImage_TmoReinhard05(FIBITMAP* src, double intensity, double contrast)}. */
    public static @Nullable FIBITMAP FreeImage_TmoReinhard05(@Nullable FIBITMAP src, double intensity, double contrast) {
        Linker.require("FreeImage_TmoReinhard05");
        return Marshal.wrap(Direct.FreeImage_TmoReinhard05(Marshal.address(src), intensity, contrast), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code contrast = 0}. */
    public static @Nullable FIBITMAP FreeImage_TmoReinhard05(@Nullable FIBITMAP src, double intensity) {
        return FreeImage_TmoReinhard05(src, intensity, 0);
    }

    /** With C++'s default arguments: {@code intensity = 0, contrast = 0}. */
    public static @Nullable FIBITMAP FreeImage_TmoReinhard05(@Nullable FIBITMAP src) {
        return FreeImage_TmoReinhard05(src, 0, 0);
    }

    /** {@code FIBITMAP* FreeImage_TmoReinhard05Ex(FIBITMAP* src, double intensity, double contrast, double adaptation, double color_correction)}. */
    public static @Nullable FIBITMAP FreeImage_TmoReinhard05Ex(@Nullable FIBITMAP src, double intensity, double contrast, double adaptation, double color_correction) {
        Linker.require("FreeImage_TmoReinhard05Ex");
        return Marshal.wrap(Direct.FreeImage_TmoReinhard05Ex(Marshal.address(src), intensity, contrast, adaptation, color_correction), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code color_correction = 0}. */
    public static @Nullable FIBITMAP FreeImage_TmoReinhard05Ex(@Nullable FIBITMAP src, double intensity, double contrast, double adaptation) {
        return FreeImage_TmoReinhard05Ex(src, intensity, contrast, adaptation, 0);
    }

    /** With C++'s default arguments: {@code adaptation = 1, color_correction = 0}. */
    public static @Nullable FIBITMAP FreeImage_TmoReinhard05Ex(@Nullable FIBITMAP src, double intensity, double contrast) {
        return FreeImage_TmoReinhard05Ex(src, intensity, contrast, 1, 0);
    }

    /** With C++'s default arguments: {@code contrast = 0, adaptation = 1, color_correction = 0}. */
    public static @Nullable FIBITMAP FreeImage_TmoReinhard05Ex(@Nullable FIBITMAP src, double intensity) {
        return FreeImage_TmoReinhard05Ex(src, intensity, 0, 1, 0);
    }

    /** With C++'s default arguments: {@code intensity = 0, contrast = 0, adaptation = 1, color_correction = 0}. */
    public static @Nullable FIBITMAP FreeImage_TmoReinhard05Ex(@Nullable FIBITMAP src) {
        return FreeImage_TmoReinhard05Ex(src, 0, 0, 1, 0);
    }

    /** {@code FIBITMAP* FreeImage_TmoFattal02(FIBITMAP* src, double color_saturation, double attenuation)}. */
    public static @Nullable FIBITMAP FreeImage_TmoFattal02(@Nullable FIBITMAP src, double color_saturation, double attenuation) {
        Linker.require("FreeImage_TmoFattal02");
        return Marshal.wrap(Direct.FreeImage_TmoFattal02(Marshal.address(src), color_saturation, attenuation), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code attenuation = 0.85}. */
    public static @Nullable FIBITMAP FreeImage_TmoFattal02(@Nullable FIBITMAP src, double color_saturation) {
        return FreeImage_TmoFattal02(src, color_saturation, 0.85);
    }

    /** With C++'s default arguments: {@code color_saturation = 0.5, attenuation = 0.85}. */
    public static @Nullable FIBITMAP FreeImage_TmoFattal02(@Nullable FIBITMAP src) {
        return FreeImage_TmoFattal02(src, 0.5, 0.85);
    }

    /** {@code DWORD FreeImage_ZLibCompress(BYTE* target, DWORD target_size, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibCompress(@Nullable Pointer target, int target_size, @Nullable Pointer source, int source_size) {
        Linker.require("FreeImage_ZLibCompress");
        return Direct.FreeImage_ZLibCompress(target, target_size, source, source_size);
    }

    /** {@code DWORD FreeImage_ZLibCompress(BYTE* target, DWORD target_size, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibCompress(byte @Nullable [] target, int target_size, byte @Nullable [] source, int source_size) {
        Linker.require("FreeImage_ZLibCompress");
        return Direct.FreeImage_ZLibCompress(target, target_size, source, source_size);
    }

    /** {@code DWORD FreeImage_ZLibUncompress(BYTE* target, DWORD target_size, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibUncompress(@Nullable Pointer target, int target_size, @Nullable Pointer source, int source_size) {
        Linker.require("FreeImage_ZLibUncompress");
        return Direct.FreeImage_ZLibUncompress(target, target_size, source, source_size);
    }

    /** {@code DWORD FreeImage_ZLibUncompress(BYTE* target, DWORD target_size, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibUncompress(byte @Nullable [] target, int target_size, byte @Nullable [] source, int source_size) {
        Linker.require("FreeImage_ZLibUncompress");
        return Direct.FreeImage_ZLibUncompress(target, target_size, source, source_size);
    }

    /** {@code DWORD FreeImage_ZLibGZip(BYTE* target, DWORD target_size, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibGZip(@Nullable Pointer target, int target_size, @Nullable Pointer source, int source_size) {
        Linker.require("FreeImage_ZLibGZip");
        return Direct.FreeImage_ZLibGZip(target, target_size, source, source_size);
    }

    /** {@code DWORD FreeImage_ZLibGZip(BYTE* target, DWORD target_size, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibGZip(byte @Nullable [] target, int target_size, byte @Nullable [] source, int source_size) {
        Linker.require("FreeImage_ZLibGZip");
        return Direct.FreeImage_ZLibGZip(target, target_size, source, source_size);
    }

    /** {@code DWORD FreeImage_ZLibGUnzip(BYTE* target, DWORD target_size, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibGUnzip(@Nullable Pointer target, int target_size, @Nullable Pointer source, int source_size) {
        Linker.require("FreeImage_ZLibGUnzip");
        return Direct.FreeImage_ZLibGUnzip(target, target_size, source, source_size);
    }

    /** {@code DWORD FreeImage_ZLibGUnzip(BYTE* target, DWORD target_size, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibGUnzip(byte @Nullable [] target, int target_size, byte @Nullable [] source, int source_size) {
        Linker.require("FreeImage_ZLibGUnzip");
        return Direct.FreeImage_ZLibGUnzip(target, target_size, source, source_size);
    }

    /** {@code DWORD FreeImage_ZLibCRC32(DWORD crc, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibCRC32(int crc, @Nullable Pointer source, int source_size) {
        Linker.require("FreeImage_ZLibCRC32");
        return Direct.FreeImage_ZLibCRC32(crc, source, source_size);
    }

    /** {@code DWORD FreeImage_ZLibCRC32(DWORD crc, BYTE* source, DWORD source_size)}. */
    public static int FreeImage_ZLibCRC32(int crc, byte @Nullable [] source, int source_size) {
        Linker.require("FreeImage_ZLibCRC32");
        return Direct.FreeImage_ZLibCRC32(crc, source, source_size);
    }

    /** {@code FITAG* FreeImage_CreateTag()}. */
    public static @Nullable FITAG FreeImage_CreateTag() {
        Linker.require("FreeImage_CreateTag");
        return Marshal.wrap(Direct.FreeImage_CreateTag(), FITAG::new);
    }

    /** {@code void FreeImage_DeleteTag(FITAG* tag)}. */
    public static void FreeImage_DeleteTag(@Nullable FITAG tag) {
        Linker.require("FreeImage_DeleteTag");
        Direct.FreeImage_DeleteTag(Marshal.address(tag));
    }

    /** {@code FITAG* FreeImage_CloneTag(FITAG* tag)}. */
    public static @Nullable FITAG FreeImage_CloneTag(@Nullable FITAG tag) {
        Linker.require("FreeImage_CloneTag");
        return Marshal.wrap(Direct.FreeImage_CloneTag(Marshal.address(tag)), FITAG::new);
    }

    /** {@code char* FreeImage_GetTagKey(FITAG* tag)}. */
    public static @Nullable String FreeImage_GetTagKey(@Nullable FITAG tag) {
        Linker.require("FreeImage_GetTagKey");
        return Marshal.string(Direct.FreeImage_GetTagKey(Marshal.address(tag)));
    }

    /** {@code char* FreeImage_GetTagDescription(FITAG* tag)}. */
    public static @Nullable String FreeImage_GetTagDescription(@Nullable FITAG tag) {
        Linker.require("FreeImage_GetTagDescription");
        return Marshal.string(Direct.FreeImage_GetTagDescription(Marshal.address(tag)));
    }

    /** {@code WORD FreeImage_GetTagID(FITAG* tag)}. */
    public static int FreeImage_GetTagID(@Nullable FITAG tag) {
        Linker.require("FreeImage_GetTagID");
        return Short.toUnsignedInt(Direct.FreeImage_GetTagID(Marshal.address(tag)));
    }

    /** {@code FREE_IMAGE_MDTYPE FreeImage_GetTagType(FITAG* tag)}. */
    public static int FreeImage_GetTagType(@Nullable FITAG tag) {
        Linker.require("FreeImage_GetTagType");
        return Direct.FreeImage_GetTagType(Marshal.address(tag));
    }

    /** {@code DWORD FreeImage_GetTagCount(FITAG* tag)}. */
    public static int FreeImage_GetTagCount(@Nullable FITAG tag) {
        Linker.require("FreeImage_GetTagCount");
        return Direct.FreeImage_GetTagCount(Marshal.address(tag));
    }

    /** {@code DWORD FreeImage_GetTagLength(FITAG* tag)}. */
    public static int FreeImage_GetTagLength(@Nullable FITAG tag) {
        Linker.require("FreeImage_GetTagLength");
        return Direct.FreeImage_GetTagLength(Marshal.address(tag));
    }

    /** {@code void* FreeImage_GetTagValue(FITAG* tag)}. */
    public static @Nullable Pointer FreeImage_GetTagValue(@Nullable FITAG tag) {
        Linker.require("FreeImage_GetTagValue");
        return Direct.FreeImage_GetTagValue(Marshal.address(tag));
    }

    /** {@code BOOL FreeImage_SetTagKey(FITAG* tag, char* key)}. */
    public static boolean FreeImage_SetTagKey(@Nullable FITAG tag, @Nullable String key) {
        Linker.require("FreeImage_SetTagKey");
        return Direct.FreeImage_SetTagKey(Marshal.address(tag), Marshal.utf8(key)) != 0;
    }

    /** {@code BOOL FreeImage_SetTagDescription(FITAG* tag, char* description)}. */
    public static boolean FreeImage_SetTagDescription(@Nullable FITAG tag, @Nullable String description) {
        Linker.require("FreeImage_SetTagDescription");
        return Direct.FreeImage_SetTagDescription(Marshal.address(tag), Marshal.utf8(description)) != 0;
    }

    /** {@code BOOL FreeImage_SetTagID(FITAG* tag, WORD id)}. */
    public static boolean FreeImage_SetTagID(@Nullable FITAG tag, int id) {
        Linker.require("FreeImage_SetTagID");
        return Direct.FreeImage_SetTagID(Marshal.address(tag), (short) id) != 0;
    }

    /** {@code BOOL FreeImage_SetTagType(FITAG* tag, FREE_IMAGE_MDTYPE type)}. */
    public static boolean FreeImage_SetTagType(@Nullable FITAG tag, int type) {
        Linker.require("FreeImage_SetTagType");
        return Direct.FreeImage_SetTagType(Marshal.address(tag), type) != 0;
    }

    /** {@code BOOL FreeImage_SetTagCount(FITAG* tag, DWORD count)}. */
    public static boolean FreeImage_SetTagCount(@Nullable FITAG tag, int count) {
        Linker.require("FreeImage_SetTagCount");
        return Direct.FreeImage_SetTagCount(Marshal.address(tag), count) != 0;
    }

    /** {@code BOOL FreeImage_SetTagLength(FITAG* tag, DWORD length)}. */
    public static boolean FreeImage_SetTagLength(@Nullable FITAG tag, int length) {
        Linker.require("FreeImage_SetTagLength");
        return Direct.FreeImage_SetTagLength(Marshal.address(tag), length) != 0;
    }

    /** {@code BOOL FreeImage_SetTagValue(FITAG* tag, void* value)}. */
    public static boolean FreeImage_SetTagValue(@Nullable FITAG tag, @Nullable Pointer value) {
        Linker.require("FreeImage_SetTagValue");
        return Direct.FreeImage_SetTagValue(Marshal.address(tag), value) != 0;
    }

    /** {@code BOOL FreeImage_SetTagValue(FITAG* tag, void* value)}. */
    public static boolean FreeImage_SetTagValue(@Nullable FITAG tag, byte @Nullable [] value) {
        Linker.require("FreeImage_SetTagValue");
        return Direct.FreeImage_SetTagValue(Marshal.address(tag), value) != 0;
    }

    /** {@code FIMETADATA* FreeImage_FindFirstMetadata(FREE_IMAGE_MDMODEL model, FIBITMAP* dib, FITAG** tag)}. */
    public static @Nullable FIMETADATA FreeImage_FindFirstMetadata(int model, @Nullable FIBITMAP dib, @Nullable FITAG @Nullable [] tag) {
        Linker.require("FreeImage_FindFirstMetadata");
        PointerSlot tagSlot = new PointerSlot(tag);
        var result = Marshal.wrap(Direct.FreeImage_FindFirstMetadata(model, Marshal.address(dib), tagSlot.address()), FIMETADATA::new);
        tagSlot.copyTo(tag, FITAG::new);
        return result;
    }

    /** {@code BOOL FreeImage_FindNextMetadata(FIMETADATA* mdhandle, FITAG** tag)}. */
    public static boolean FreeImage_FindNextMetadata(@Nullable FIMETADATA mdhandle, @Nullable FITAG @Nullable [] tag) {
        Linker.require("FreeImage_FindNextMetadata");
        PointerSlot tagSlot = new PointerSlot(tag);
        var result = Direct.FreeImage_FindNextMetadata(Marshal.address(mdhandle), tagSlot.address()) != 0;
        tagSlot.copyTo(tag, FITAG::new);
        return result;
    }

    /** {@code void FreeImage_FindCloseMetadata(FIMETADATA* mdhandle)}. */
    public static void FreeImage_FindCloseMetadata(@Nullable FIMETADATA mdhandle) {
        Linker.require("FreeImage_FindCloseMetadata");
        Direct.FreeImage_FindCloseMetadata(Marshal.address(mdhandle));
    }

    /** {@code BOOL FreeImage_SetMetadata(FREE_IMAGE_MDMODEL model, FIBITMAP* dib, char* key, FITAG* tag)}. */
    public static boolean FreeImage_SetMetadata(int model, @Nullable FIBITMAP dib, @Nullable String key, @Nullable FITAG tag) {
        Linker.require("FreeImage_SetMetadata");
        return Direct.FreeImage_SetMetadata(model, Marshal.address(dib), Marshal.utf8(key), Marshal.address(tag)) != 0;
    }

    /** {@code BOOL FreeImage_GetMetadata(FREE_IMAGE_MDMODEL model, FIBITMAP* dib, char* key, FITAG** tag)}. */
    public static boolean FreeImage_GetMetadata(int model, @Nullable FIBITMAP dib, @Nullable String key, @Nullable FITAG @Nullable [] tag) {
        Linker.require("FreeImage_GetMetadata");
        PointerSlot tagSlot = new PointerSlot(tag);
        var result = Direct.FreeImage_GetMetadata(model, Marshal.address(dib), Marshal.utf8(key), tagSlot.address()) != 0;
        tagSlot.copyTo(tag, FITAG::new);
        return result;
    }

    /** {@code BOOL FreeImage_SetMetadataKeyValue(FREE_IMAGE_MDMODEL model, FIBITMAP* dib, char* key, char* value)}. */
    public static boolean FreeImage_SetMetadataKeyValue(int model, @Nullable FIBITMAP dib, @Nullable String key, @Nullable String value) {
        Linker.require("FreeImage_SetMetadataKeyValue");
        return Direct.FreeImage_SetMetadataKeyValue(model, Marshal.address(dib), Marshal.utf8(key), Marshal.utf8(value)) != 0;
    }

    /** {@code unsigned FreeImage_GetMetadataCount(FREE_IMAGE_MDMODEL model, FIBITMAP* dib)}. */
    public static int FreeImage_GetMetadataCount(int model, @Nullable FIBITMAP dib) {
        Linker.require("FreeImage_GetMetadataCount");
        return Direct.FreeImage_GetMetadataCount(model, Marshal.address(dib));
    }

    /** {@code BOOL FreeImage_CloneMetadata(FIBITMAP* dst, FIBITMAP* src)}. */
    public static boolean FreeImage_CloneMetadata(@Nullable FIBITMAP dst, @Nullable FIBITMAP src) {
        Linker.require("FreeImage_CloneMetadata");
        return Direct.FreeImage_CloneMetadata(Marshal.address(dst), Marshal.address(src)) != 0;
    }

    /** {@code char* FreeImage_TagToString(FREE_IMAGE_MDMODEL model, FITAG* tag, char* Make)}. */
    public static @Nullable String FreeImage_TagToString(int model, @Nullable FITAG tag, @Nullable String Make) {
        synchronized (STATIC_BUFFERS) {
            Linker.require("FreeImage_TagToString");
            return Marshal.string(Direct.FreeImage_TagToString(model, Marshal.address(tag), Marshal.utf8(Make)));
        }
    }

    /** With C++'s default arguments: {@code Make = NULL}. */
    public static @Nullable String FreeImage_TagToString(int model, @Nullable FITAG tag) {
        return FreeImage_TagToString(model, tag, (String) null);
    }

    /** {@code BOOL FreeImage_JPEGTransform(char* src_file, char* dst_file, FREE_IMAGE_JPEG_OPERATION operation, BOOL perfect)}. */
    public static boolean FreeImage_JPEGTransform(@Nullable String src_file, @Nullable String dst_file, int operation, boolean perfect) {
        if (!Linker.has("FreeImage_JPEGTransform")) {
            return JpegFunctions.jpegTransform(src_file, dst_file, operation, perfect);
        }
        Linker.require("FreeImage_JPEGTransform");
        return Direct.FreeImage_JPEGTransform(Marshal.utf8(src_file), Marshal.utf8(dst_file), operation, perfect ? 1 : 0) != 0;
    }

    /** With C++'s default arguments: {@code perfect = TRUE}. */
    public static boolean FreeImage_JPEGTransform(@Nullable String src_file, @Nullable String dst_file, int operation) {
        return FreeImage_JPEGTransform(src_file, dst_file, operation, true);
    }

    /** {@code BOOL FreeImage_JPEGTransformU(wchar_t* src_file, wchar_t* dst_file, FREE_IMAGE_JPEG_OPERATION operation, BOOL perfect)}. */
    public static boolean FreeImage_JPEGTransformU(@Nullable String src_file, @Nullable String dst_file, int operation, boolean perfect) {
        if (!Linker.takesWideNames("FreeImage_JPEGTransformU")) {
            return FreeImage_JPEGTransform(src_file, dst_file, operation, perfect);
        }
        Linker.require("FreeImage_JPEGTransformU");
        return Direct.FreeImage_JPEGTransformU(Marshal.wide(src_file), Marshal.wide(dst_file), operation, perfect ? 1 : 0) != 0;
    }

    /** With C++'s default arguments: {@code perfect = TRUE}. */
    public static boolean FreeImage_JPEGTransformU(@Nullable String src_file, @Nullable String dst_file, int operation) {
        return FreeImage_JPEGTransformU(src_file, dst_file, operation, true);
    }

    /** {@code BOOL FreeImage_JPEGCrop(char* src_file, char* dst_file, int left, int top, int right, int bottom)}. */
    public static boolean FreeImage_JPEGCrop(@Nullable String src_file, @Nullable String dst_file, int left, int top, int right, int bottom) {
        if (!Linker.has("FreeImage_JPEGCrop")) {
            return JpegFunctions.jpegCrop(src_file, dst_file, left, top, right, bottom);
        }
        Linker.require("FreeImage_JPEGCrop");
        return Direct.FreeImage_JPEGCrop(Marshal.utf8(src_file), Marshal.utf8(dst_file), left, top, right, bottom) != 0;
    }

    /** {@code BOOL FreeImage_JPEGCropU(wchar_t* src_file, wchar_t* dst_file, int left, int top, int right, int bottom)}. */
    public static boolean FreeImage_JPEGCropU(@Nullable String src_file, @Nullable String dst_file, int left, int top, int right, int bottom) {
        if (!Linker.takesWideNames("FreeImage_JPEGCropU")) {
            return FreeImage_JPEGCrop(src_file, dst_file, left, top, right, bottom);
        }
        Linker.require("FreeImage_JPEGCropU");
        return Direct.FreeImage_JPEGCropU(Marshal.wide(src_file), Marshal.wide(dst_file), left, top, right, bottom) != 0;
    }

    /** {@code BOOL FreeImage_JPEGTransformFromHandle(FreeImageIO* src_io, fi_handle src_handle, FreeImageIO* dst_io, fi_handle dst_handle, FREE_IMAGE_JPEG_OPERATION operation, int* left, int* top, int* right, int* bottom, BOOL perfect)}. */
    public static boolean FreeImage_JPEGTransformFromHandle(@Nullable FreeImageIO src_io, @Nullable Pointer src_handle, @Nullable FreeImageIO dst_io, @Nullable Pointer dst_handle, int operation, int @Nullable [] left, int @Nullable [] top, int @Nullable [] right, int @Nullable [] bottom, boolean perfect) {
        if (!Linker.has("FreeImage_JPEGTransformFromHandle")) {
            return JpegFunctions.jpegTransformFromHandle(src_io, src_handle, dst_io, dst_handle, operation, left, top, right, bottom, perfect);
        }
        Linker.require("FreeImage_JPEGTransformFromHandle");
        return Direct.FreeImage_JPEGTransformFromHandle(src_io, src_handle, dst_io, dst_handle, operation, left, top, right, bottom, perfect ? 1 : 0) != 0;
    }

    /** With C++'s default arguments: {@code perfect = TRUE}. */
    public static boolean FreeImage_JPEGTransformFromHandle(@Nullable FreeImageIO src_io, @Nullable Pointer src_handle, @Nullable FreeImageIO dst_io, @Nullable Pointer dst_handle, int operation, int @Nullable [] left, int @Nullable [] top, int @Nullable [] right, int @Nullable [] bottom) {
        return FreeImage_JPEGTransformFromHandle(src_io, src_handle, dst_io, dst_handle, operation, left, top, right, bottom, true);
    }

    /** {@code BOOL FreeImage_JPEGTransformCombined(char* src_file, char* dst_file, FREE_IMAGE_JPEG_OPERATION operation, int* left, int* top, int* right, int* bottom, BOOL perfect)}. */
    public static boolean FreeImage_JPEGTransformCombined(@Nullable String src_file, @Nullable String dst_file, int operation, int @Nullable [] left, int @Nullable [] top, int @Nullable [] right, int @Nullable [] bottom, boolean perfect) {
        if (!Linker.has("FreeImage_JPEGTransformCombined")) {
            return JpegFunctions.jpegTransformCombined(src_file, dst_file, operation, left, top, right, bottom, perfect);
        }
        Linker.require("FreeImage_JPEGTransformCombined");
        return Direct.FreeImage_JPEGTransformCombined(Marshal.utf8(src_file), Marshal.utf8(dst_file), operation, left, top, right, bottom, perfect ? 1 : 0) != 0;
    }

    /** With C++'s default arguments: {@code perfect = TRUE}. */
    public static boolean FreeImage_JPEGTransformCombined(@Nullable String src_file, @Nullable String dst_file, int operation, int @Nullable [] left, int @Nullable [] top, int @Nullable [] right, int @Nullable [] bottom) {
        return FreeImage_JPEGTransformCombined(src_file, dst_file, operation, left, top, right, bottom, true);
    }

    /** {@code BOOL FreeImage_JPEGTransformCombinedU(wchar_t* src_file, wchar_t* dst_file, FREE_IMAGE_JPEG_OPERATION operation, int* left, int* top, int* right, int* bottom, BOOL perfect)}. */
    public static boolean FreeImage_JPEGTransformCombinedU(@Nullable String src_file, @Nullable String dst_file, int operation, int @Nullable [] left, int @Nullable [] top, int @Nullable [] right, int @Nullable [] bottom, boolean perfect) {
        if (!Linker.takesWideNames("FreeImage_JPEGTransformCombinedU")) {
            return FreeImage_JPEGTransformCombined(src_file, dst_file, operation, left, top, right, bottom, perfect);
        }
        Linker.require("FreeImage_JPEGTransformCombinedU");
        return Direct.FreeImage_JPEGTransformCombinedU(Marshal.wide(src_file), Marshal.wide(dst_file), operation, left, top, right, bottom, perfect ? 1 : 0) != 0;
    }

    /** With C++'s default arguments: {@code perfect = TRUE}. */
    public static boolean FreeImage_JPEGTransformCombinedU(@Nullable String src_file, @Nullable String dst_file, int operation, int @Nullable [] left, int @Nullable [] top, int @Nullable [] right, int @Nullable [] bottom) {
        return FreeImage_JPEGTransformCombinedU(src_file, dst_file, operation, left, top, right, bottom, true);
    }

    /** {@code BOOL FreeImage_JPEGTransformCombinedFromMemory(FIMEMORY* src_stream, FIMEMORY* dst_stream, FREE_IMAGE_JPEG_OPERATION operation, int* left, int* top, int* right, int* bottom, BOOL perfect)}. */
    public static boolean FreeImage_JPEGTransformCombinedFromMemory(@Nullable FIMEMORY src_stream, @Nullable FIMEMORY dst_stream, int operation, int @Nullable [] left, int @Nullable [] top, int @Nullable [] right, int @Nullable [] bottom, boolean perfect) {
        if (!Linker.has("FreeImage_JPEGTransformCombinedFromMemory")) {
            return JpegFunctions.jpegTransformCombinedFromMemory(src_stream, dst_stream, operation, left, top, right, bottom, perfect);
        }
        Linker.require("FreeImage_JPEGTransformCombinedFromMemory");
        return Direct.FreeImage_JPEGTransformCombinedFromMemory(Marshal.address(src_stream), Marshal.address(dst_stream), operation, left, top, right, bottom, perfect ? 1 : 0) != 0;
    }

    /** With C++'s default arguments: {@code perfect = TRUE}. */
    public static boolean FreeImage_JPEGTransformCombinedFromMemory(@Nullable FIMEMORY src_stream, @Nullable FIMEMORY dst_stream, int operation, int @Nullable [] left, int @Nullable [] top, int @Nullable [] right, int @Nullable [] bottom) {
        return FreeImage_JPEGTransformCombinedFromMemory(src_stream, dst_stream, operation, left, top, right, bottom, true);
    }

    /** {@code FIBITMAP* FreeImage_Rotate(FIBITMAP* dib, double angle, void* bkcolor)}. */
    public static @Nullable FIBITMAP FreeImage_Rotate(@Nullable FIBITMAP dib, double angle, @Nullable Pointer bkcolor) {
        Linker.require("FreeImage_Rotate");
        return Marshal.wrap(Direct.FreeImage_Rotate(Marshal.address(dib), angle, bkcolor), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code bkcolor = NULL}. */
    public static @Nullable FIBITMAP FreeImage_Rotate(@Nullable FIBITMAP dib, double angle) {
        return FreeImage_Rotate(dib, angle, (Pointer) null);
    }

    /** {@code FIBITMAP* FreeImage_RotateEx(FIBITMAP* dib, double angle, double x_shift, double y_shift, double x_origin, double y_origin, BOOL use_mask)}. */
    public static @Nullable FIBITMAP FreeImage_RotateEx(@Nullable FIBITMAP dib, double angle, double x_shift, double y_shift, double x_origin, double y_origin, boolean use_mask) {
        Linker.require("FreeImage_RotateEx");
        return Marshal.wrap(Direct.FreeImage_RotateEx(Marshal.address(dib), angle, x_shift, y_shift, x_origin, y_origin, use_mask ? 1 : 0), FIBITMAP::new);
    }

    /** {@code BOOL FreeImage_FlipHorizontal(FIBITMAP* dib)}. */
    public static boolean FreeImage_FlipHorizontal(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_FlipHorizontal");
        return Direct.FreeImage_FlipHorizontal(Marshal.address(dib)) != 0;
    }

    /** {@code BOOL FreeImage_FlipVertical(FIBITMAP* dib)}. */
    public static boolean FreeImage_FlipVertical(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_FlipVertical");
        return Direct.FreeImage_FlipVertical(Marshal.address(dib)) != 0;
    }

    /** {@code FIBITMAP* FreeImage_Rescale(FIBITMAP* dib, int dst_width, int dst_height, FREE_IMAGE_FILTER filter)}. */
    public static @Nullable FIBITMAP FreeImage_Rescale(@Nullable FIBITMAP dib, int dst_width, int dst_height, int filter) {
        Linker.require("FreeImage_Rescale");
        return Marshal.wrap(Direct.FreeImage_Rescale(Marshal.address(dib), dst_width, dst_height, filter), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code filter = FILTER_CATMULLROM}. */
    public static @Nullable FIBITMAP FreeImage_Rescale(@Nullable FIBITMAP dib, int dst_width, int dst_height) {
        return FreeImage_Rescale(dib, dst_width, dst_height, FILTER_CATMULLROM);
    }

    /** {@code FIBITMAP* FreeImage_MakeThumbnail(FIBITMAP* dib, int max_pixel_size, BOOL convert)}. */
    public static @Nullable FIBITMAP FreeImage_MakeThumbnail(@Nullable FIBITMAP dib, int max_pixel_size, boolean convert) {
        Linker.require("FreeImage_MakeThumbnail");
        return Marshal.wrap(Direct.FreeImage_MakeThumbnail(Marshal.address(dib), max_pixel_size, convert ? 1 : 0), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code convert = TRUE}. */
    public static @Nullable FIBITMAP FreeImage_MakeThumbnail(@Nullable FIBITMAP dib, int max_pixel_size) {
        return FreeImage_MakeThumbnail(dib, max_pixel_size, true);
    }

    /** {@code FIBITMAP* FreeImage_RescaleRect(FIBITMAP* dib, int dst_width, int dst_height, int left, int top, int right, int bottom, FREE_IMAGE_FILTER filter, unsigned flags)}. */
    public static @Nullable FIBITMAP FreeImage_RescaleRect(@Nullable FIBITMAP dib, int dst_width, int dst_height, int left, int top, int right, int bottom, int filter, int flags) {
        Linker.require("FreeImage_RescaleRect");
        return Marshal.wrap(Direct.FreeImage_RescaleRect(Marshal.address(dib), dst_width, dst_height, left, top, right, bottom, filter, flags), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code flags = 0}. */
    public static @Nullable FIBITMAP FreeImage_RescaleRect(@Nullable FIBITMAP dib, int dst_width, int dst_height, int left, int top, int right, int bottom, int filter) {
        return FreeImage_RescaleRect(dib, dst_width, dst_height, left, top, right, bottom, filter, 0);
    }

    /** With C++'s default arguments: {@code filter = FILTER_CATMULLROM, flags = 0}. */
    public static @Nullable FIBITMAP FreeImage_RescaleRect(@Nullable FIBITMAP dib, int dst_width, int dst_height, int left, int top, int right, int bottom) {
        return FreeImage_RescaleRect(dib, dst_width, dst_height, left, top, right, bottom, FILTER_CATMULLROM, 0);
    }

    /** {@code BOOL FreeImage_AdjustCurve(FIBITMAP* dib, BYTE* LUT, FREE_IMAGE_COLOR_CHANNEL channel)}. */
    public static boolean FreeImage_AdjustCurve(@Nullable FIBITMAP dib, @Nullable Pointer LUT, int channel) {
        Linker.require("FreeImage_AdjustCurve");
        return Direct.FreeImage_AdjustCurve(Marshal.address(dib), LUT, channel) != 0;
    }

    /** {@code BOOL FreeImage_AdjustCurve(FIBITMAP* dib, BYTE* LUT, FREE_IMAGE_COLOR_CHANNEL channel)}. */
    public static boolean FreeImage_AdjustCurve(@Nullable FIBITMAP dib, byte @Nullable [] LUT, int channel) {
        Linker.require("FreeImage_AdjustCurve");
        return Direct.FreeImage_AdjustCurve(Marshal.address(dib), LUT, channel) != 0;
    }

    /** {@code BOOL FreeImage_AdjustGamma(FIBITMAP* dib, double gamma)}. */
    public static boolean FreeImage_AdjustGamma(@Nullable FIBITMAP dib, double gamma) {
        Linker.require("FreeImage_AdjustGamma");
        return Direct.FreeImage_AdjustGamma(Marshal.address(dib), gamma) != 0;
    }

    /** {@code BOOL FreeImage_AdjustBrightness(FIBITMAP* dib, double percentage)}. */
    public static boolean FreeImage_AdjustBrightness(@Nullable FIBITMAP dib, double percentage) {
        Linker.require("FreeImage_AdjustBrightness");
        return Direct.FreeImage_AdjustBrightness(Marshal.address(dib), percentage) != 0;
    }

    /** {@code BOOL FreeImage_AdjustContrast(FIBITMAP* dib, double percentage)}. */
    public static boolean FreeImage_AdjustContrast(@Nullable FIBITMAP dib, double percentage) {
        Linker.require("FreeImage_AdjustContrast");
        return Direct.FreeImage_AdjustContrast(Marshal.address(dib), percentage) != 0;
    }

    /** {@code BOOL FreeImage_Invert(FIBITMAP* dib)}. */
    public static boolean FreeImage_Invert(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_Invert");
        return Direct.FreeImage_Invert(Marshal.address(dib)) != 0;
    }

    /** {@code BOOL FreeImage_GetHistogram(FIBITMAP* dib, DWORD* histo, FREE_IMAGE_COLOR_CHANNEL channel)}. */
    public static boolean FreeImage_GetHistogram(@Nullable FIBITMAP dib, int @Nullable [] histo, int channel) {
        Linker.require("FreeImage_GetHistogram");
        return Direct.FreeImage_GetHistogram(Marshal.address(dib), histo, channel) != 0;
    }

    /** With C++'s default arguments: {@code channel = FICC_BLACK}. */
    public static boolean FreeImage_GetHistogram(@Nullable FIBITMAP dib, int @Nullable [] histo) {
        return FreeImage_GetHistogram(dib, histo, FICC_BLACK);
    }

    /** {@code int FreeImage_GetAdjustColorsLookupTable(BYTE* LUT, double brightness, double contrast, double gamma, BOOL invert)}. */
    public static int FreeImage_GetAdjustColorsLookupTable(@Nullable Pointer LUT, double brightness, double contrast, double gamma, boolean invert) {
        Linker.require("FreeImage_GetAdjustColorsLookupTable");
        return Direct.FreeImage_GetAdjustColorsLookupTable(LUT, brightness, contrast, gamma, invert ? 1 : 0);
    }

    /** {@code int FreeImage_GetAdjustColorsLookupTable(BYTE* LUT, double brightness, double contrast, double gamma, BOOL invert)}. */
    public static int FreeImage_GetAdjustColorsLookupTable(byte @Nullable [] LUT, double brightness, double contrast, double gamma, boolean invert) {
        Linker.require("FreeImage_GetAdjustColorsLookupTable");
        return Direct.FreeImage_GetAdjustColorsLookupTable(LUT, brightness, contrast, gamma, invert ? 1 : 0);
    }

    /** {@code BOOL FreeImage_AdjustColors(FIBITMAP* dib, double brightness, double contrast, double gamma, BOOL invert)}. */
    public static boolean FreeImage_AdjustColors(@Nullable FIBITMAP dib, double brightness, double contrast, double gamma, boolean invert) {
        Linker.require("FreeImage_AdjustColors");
        return Direct.FreeImage_AdjustColors(Marshal.address(dib), brightness, contrast, gamma, invert ? 1 : 0) != 0;
    }

    /** With C++'s default arguments: {@code invert = FALSE}. */
    public static boolean FreeImage_AdjustColors(@Nullable FIBITMAP dib, double brightness, double contrast, double gamma) {
        return FreeImage_AdjustColors(dib, brightness, contrast, gamma, false);
    }

    /** {@code unsigned FreeImage_ApplyColorMapping(FIBITMAP* dib, RGBQUAD* srccolors, RGBQUAD* dstcolors, unsigned count, BOOL ignore_alpha, BOOL swap)}. */
    public static int FreeImage_ApplyColorMapping(@Nullable FIBITMAP dib, @Nullable RGBQUAD srccolors, @Nullable RGBQUAD dstcolors, int count, boolean ignore_alpha, boolean swap) {
        Linker.require("FreeImage_ApplyColorMapping");
        return Direct.FreeImage_ApplyColorMapping(Marshal.address(dib), srccolors, dstcolors, count, ignore_alpha ? 1 : 0, swap ? 1 : 0);
    }

    /** {@code unsigned FreeImage_SwapColors(FIBITMAP* dib, RGBQUAD* color_a, RGBQUAD* color_b, BOOL ignore_alpha)}. */
    public static int FreeImage_SwapColors(@Nullable FIBITMAP dib, @Nullable RGBQUAD color_a, @Nullable RGBQUAD color_b, boolean ignore_alpha) {
        Linker.require("FreeImage_SwapColors");
        return Direct.FreeImage_SwapColors(Marshal.address(dib), color_a, color_b, ignore_alpha ? 1 : 0);
    }

    /** {@code unsigned FreeImage_ApplyPaletteIndexMapping(FIBITMAP* dib, BYTE* srcindices, BYTE* dstindices, unsigned count, BOOL swap)}. */
    public static int FreeImage_ApplyPaletteIndexMapping(@Nullable FIBITMAP dib, @Nullable Pointer srcindices, @Nullable Pointer dstindices, int count, boolean swap) {
        Linker.require("FreeImage_ApplyPaletteIndexMapping");
        return Direct.FreeImage_ApplyPaletteIndexMapping(Marshal.address(dib), srcindices, dstindices, count, swap ? 1 : 0);
    }

    /** {@code unsigned FreeImage_ApplyPaletteIndexMapping(FIBITMAP* dib, BYTE* srcindices, BYTE* dstindices, unsigned count, BOOL swap)}. */
    public static int FreeImage_ApplyPaletteIndexMapping(@Nullable FIBITMAP dib, byte @Nullable [] srcindices, byte @Nullable [] dstindices, int count, boolean swap) {
        Linker.require("FreeImage_ApplyPaletteIndexMapping");
        return Direct.FreeImage_ApplyPaletteIndexMapping(Marshal.address(dib), srcindices, dstindices, count, swap ? 1 : 0);
    }

    /** {@code unsigned FreeImage_SwapPaletteIndices(FIBITMAP* dib, BYTE* index_a, BYTE* index_b)}. */
    public static int FreeImage_SwapPaletteIndices(@Nullable FIBITMAP dib, @Nullable Pointer index_a, @Nullable Pointer index_b) {
        Linker.require("FreeImage_SwapPaletteIndices");
        return Direct.FreeImage_SwapPaletteIndices(Marshal.address(dib), index_a, index_b);
    }

    /** {@code unsigned FreeImage_SwapPaletteIndices(FIBITMAP* dib, BYTE* index_a, BYTE* index_b)}. */
    public static int FreeImage_SwapPaletteIndices(@Nullable FIBITMAP dib, byte @Nullable [] index_a, byte @Nullable [] index_b) {
        Linker.require("FreeImage_SwapPaletteIndices");
        return Direct.FreeImage_SwapPaletteIndices(Marshal.address(dib), index_a, index_b);
    }

    /** {@code FIBITMAP* FreeImage_GetChannel(FIBITMAP* dib, FREE_IMAGE_COLOR_CHANNEL channel)}. */
    public static @Nullable FIBITMAP FreeImage_GetChannel(@Nullable FIBITMAP dib, int channel) {
        Linker.require("FreeImage_GetChannel");
        return Marshal.wrap(Direct.FreeImage_GetChannel(Marshal.address(dib), channel), FIBITMAP::new);
    }

    /** {@code BOOL FreeImage_SetChannel(FIBITMAP* dst, FIBITMAP* src, FREE_IMAGE_COLOR_CHANNEL channel)}. */
    public static boolean FreeImage_SetChannel(@Nullable FIBITMAP dst, @Nullable FIBITMAP src, int channel) {
        Linker.require("FreeImage_SetChannel");
        return Direct.FreeImage_SetChannel(Marshal.address(dst), Marshal.address(src), channel) != 0;
    }

    /** {@code FIBITMAP* FreeImage_GetComplexChannel(FIBITMAP* src, FREE_IMAGE_COLOR_CHANNEL channel)}. */
    public static @Nullable FIBITMAP FreeImage_GetComplexChannel(@Nullable FIBITMAP src, int channel) {
        Linker.require("FreeImage_GetComplexChannel");
        return Marshal.wrap(Direct.FreeImage_GetComplexChannel(Marshal.address(src), channel), FIBITMAP::new);
    }

    /** {@code BOOL FreeImage_SetComplexChannel(FIBITMAP* dst, FIBITMAP* src, FREE_IMAGE_COLOR_CHANNEL channel)}. */
    public static boolean FreeImage_SetComplexChannel(@Nullable FIBITMAP dst, @Nullable FIBITMAP src, int channel) {
        Linker.require("FreeImage_SetComplexChannel");
        return Direct.FreeImage_SetComplexChannel(Marshal.address(dst), Marshal.address(src), channel) != 0;
    }

    /** {@code FIBITMAP* FreeImage_Copy(FIBITMAP* dib, int left, int top, int right, int bottom)}. */
    public static @Nullable FIBITMAP FreeImage_Copy(@Nullable FIBITMAP dib, int left, int top, int right, int bottom) {
        Linker.require("FreeImage_Copy");
        return Marshal.wrap(Direct.FreeImage_Copy(Marshal.address(dib), left, top, right, bottom), FIBITMAP::new);
    }

    /** {@code BOOL FreeImage_Paste(FIBITMAP* dst, FIBITMAP* src, int left, int top, int alpha)}. */
    public static boolean FreeImage_Paste(@Nullable FIBITMAP dst, @Nullable FIBITMAP src, int left, int top, int alpha) {
        Linker.require("FreeImage_Paste");
        return Direct.FreeImage_Paste(Marshal.address(dst), Marshal.address(src), left, top, alpha) != 0;
    }

    /** {@code FIBITMAP* FreeImage_CreateView(FIBITMAP* dib, unsigned left, unsigned top, unsigned right, unsigned bottom)}. */
    public static @Nullable FIBITMAP FreeImage_CreateView(@Nullable FIBITMAP dib, int left, int top, int right, int bottom) {
        Linker.require("FreeImage_CreateView");
        return Marshal.wrap(Direct.FreeImage_CreateView(Marshal.address(dib), left, top, right, bottom), FIBITMAP::new);
    }

    /** {@code FIBITMAP* FreeImage_Composite(FIBITMAP* fg, BOOL useFileBkg, RGBQUAD* appBkColor, FIBITMAP* bg)}. */
    public static @Nullable FIBITMAP FreeImage_Composite(@Nullable FIBITMAP fg, boolean useFileBkg, @Nullable RGBQUAD appBkColor, @Nullable FIBITMAP bg) {
        Linker.require("FreeImage_Composite");
        return Marshal.wrap(Direct.FreeImage_Composite(Marshal.address(fg), useFileBkg ? 1 : 0, appBkColor, Marshal.address(bg)), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code bg = NULL}. */
    public static @Nullable FIBITMAP FreeImage_Composite(@Nullable FIBITMAP fg, boolean useFileBkg, @Nullable RGBQUAD appBkColor) {
        return FreeImage_Composite(fg, useFileBkg, appBkColor, (FIBITMAP) null);
    }

    /** With C++'s default arguments: {@code appBkColor = NULL, bg = NULL}. */
    public static @Nullable FIBITMAP FreeImage_Composite(@Nullable FIBITMAP fg, boolean useFileBkg) {
        return FreeImage_Composite(fg, useFileBkg, (RGBQUAD) null, (FIBITMAP) null);
    }

    /** With C++'s default arguments: {@code useFileBkg = FALSE, appBkColor = NULL, bg = NULL}. */
    public static @Nullable FIBITMAP FreeImage_Composite(@Nullable FIBITMAP fg) {
        return FreeImage_Composite(fg, false, (RGBQUAD) null, (FIBITMAP) null);
    }

    /** {@code BOOL FreeImage_PreMultiplyWithAlpha(FIBITMAP* dib)}. */
    public static boolean FreeImage_PreMultiplyWithAlpha(@Nullable FIBITMAP dib) {
        Linker.require("FreeImage_PreMultiplyWithAlpha");
        return Direct.FreeImage_PreMultiplyWithAlpha(Marshal.address(dib)) != 0;
    }

    /** {@code BOOL FreeImage_FillBackground(FIBITMAP* dib, void* color, int options)}. */
    public static boolean FreeImage_FillBackground(@Nullable FIBITMAP dib, @Nullable Pointer color, int options) {
        Linker.require("FreeImage_FillBackground");
        return Direct.FreeImage_FillBackground(Marshal.address(dib), color, options) != 0;
    }

    /** With C++'s default arguments: {@code options = 0}. */
    public static boolean FreeImage_FillBackground(@Nullable FIBITMAP dib, @Nullable Pointer color) {
        return FreeImage_FillBackground(dib, color, 0);
    }

    /** {@code FIBITMAP* FreeImage_EnlargeCanvas(FIBITMAP* src, int left, int top, int right, int bottom, void* color, int options)}. */
    public static @Nullable FIBITMAP FreeImage_EnlargeCanvas(@Nullable FIBITMAP src, int left, int top, int right, int bottom, @Nullable Pointer color, int options) {
        Linker.require("FreeImage_EnlargeCanvas");
        return Marshal.wrap(Direct.FreeImage_EnlargeCanvas(Marshal.address(src), left, top, right, bottom, color, options), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code options = 0}. */
    public static @Nullable FIBITMAP FreeImage_EnlargeCanvas(@Nullable FIBITMAP src, int left, int top, int right, int bottom, @Nullable Pointer color) {
        return FreeImage_EnlargeCanvas(src, left, top, right, bottom, color, 0);
    }

    /** {@code FIBITMAP* FreeImage_AllocateEx(int width, int height, int bpp, RGBQUAD* color, int options, RGBQUAD* palette, unsigned red_mask, unsigned green_mask, unsigned blue_mask)}. */
    public static @Nullable FIBITMAP FreeImage_AllocateEx(int width, int height, int bpp, @Nullable RGBQUAD color, int options, @Nullable RGBQUAD palette, int red_mask, int green_mask, int blue_mask) {
        Linker.require("FreeImage_AllocateEx");
        return Marshal.wrap(Direct.FreeImage_AllocateEx(width, height, bpp, color, options, palette, red_mask, green_mask, blue_mask), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateEx(int width, int height, int bpp, @Nullable RGBQUAD color, int options, @Nullable RGBQUAD palette, int red_mask, int green_mask) {
        return FreeImage_AllocateEx(width, height, bpp, color, options, palette, red_mask, green_mask, 0);
    }

    /** With C++'s default arguments: {@code green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateEx(int width, int height, int bpp, @Nullable RGBQUAD color, int options, @Nullable RGBQUAD palette, int red_mask) {
        return FreeImage_AllocateEx(width, height, bpp, color, options, palette, red_mask, 0, 0);
    }

    /** With C++'s default arguments: {@code red_mask = 0, green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateEx(int width, int height, int bpp, @Nullable RGBQUAD color, int options, @Nullable RGBQUAD palette) {
        return FreeImage_AllocateEx(width, height, bpp, color, options, palette, 0, 0, 0);
    }

    /** With C++'s default arguments: {@code palette = NULL, red_mask = 0, green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateEx(int width, int height, int bpp, @Nullable RGBQUAD color, int options) {
        return FreeImage_AllocateEx(width, height, bpp, color, options, (RGBQUAD) null, 0, 0, 0);
    }

    /** With C++'s default arguments: {@code options = 0, palette = NULL, red_mask = 0, green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateEx(int width, int height, int bpp, @Nullable RGBQUAD color) {
        return FreeImage_AllocateEx(width, height, bpp, color, 0, (RGBQUAD) null, 0, 0, 0);
    }

    /** {@code FIBITMAP* FreeImage_AllocateExT(FREE_IMAGE_TYPE type, int width, int height, int bpp, void* color, int options, RGBQUAD* palette, unsigned red_mask, unsigned green_mask, unsigned blue_mask)}. */
    public static @Nullable FIBITMAP FreeImage_AllocateExT(int type, int width, int height, int bpp, @Nullable Pointer color, int options, @Nullable RGBQUAD palette, int red_mask, int green_mask, int blue_mask) {
        Linker.require("FreeImage_AllocateExT");
        return Marshal.wrap(Direct.FreeImage_AllocateExT(type, width, height, bpp, color, options, palette, red_mask, green_mask, blue_mask), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateExT(int type, int width, int height, int bpp, @Nullable Pointer color, int options, @Nullable RGBQUAD palette, int red_mask, int green_mask) {
        return FreeImage_AllocateExT(type, width, height, bpp, color, options, palette, red_mask, green_mask, 0);
    }

    /** With C++'s default arguments: {@code green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateExT(int type, int width, int height, int bpp, @Nullable Pointer color, int options, @Nullable RGBQUAD palette, int red_mask) {
        return FreeImage_AllocateExT(type, width, height, bpp, color, options, palette, red_mask, 0, 0);
    }

    /** With C++'s default arguments: {@code red_mask = 0, green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateExT(int type, int width, int height, int bpp, @Nullable Pointer color, int options, @Nullable RGBQUAD palette) {
        return FreeImage_AllocateExT(type, width, height, bpp, color, options, palette, 0, 0, 0);
    }

    /** With C++'s default arguments: {@code palette = NULL, red_mask = 0, green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateExT(int type, int width, int height, int bpp, @Nullable Pointer color, int options) {
        return FreeImage_AllocateExT(type, width, height, bpp, color, options, (RGBQUAD) null, 0, 0, 0);
    }

    /** With C++'s default arguments: {@code options = 0, palette = NULL, red_mask = 0, green_mask = 0, blue_mask = 0}. */
    public static @Nullable FIBITMAP FreeImage_AllocateExT(int type, int width, int height, int bpp, @Nullable Pointer color) {
        return FreeImage_AllocateExT(type, width, height, bpp, color, 0, (RGBQUAD) null, 0, 0, 0);
    }

    /** {@code FIBITMAP* FreeImage_MultigridPoissonSolver(FIBITMAP* Laplacian, int ncycle)}. */
    public static @Nullable FIBITMAP FreeImage_MultigridPoissonSolver(@Nullable FIBITMAP Laplacian, int ncycle) {
        Linker.require("FreeImage_MultigridPoissonSolver");
        return Marshal.wrap(Direct.FreeImage_MultigridPoissonSolver(Marshal.address(Laplacian), ncycle), FIBITMAP::new);
    }

    /** With C++'s default arguments: {@code ncycle = 3}. */
    public static @Nullable FIBITMAP FreeImage_MultigridPoissonSolver(@Nullable FIBITMAP Laplacian) {
        return FreeImage_MultigridPoissonSolver(Laplacian, 3);
    }
}
