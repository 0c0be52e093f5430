/* Codes one WebP bitstream straight from and into a bitmap's rows. The container is Java's business. */
#include "../kernels/kernels.h"

#include <stdint.h>
#include <stdlib.h>
#include <webp/decode.h>
#include <webp/encode.h>

/* Returns a VP8StatusCode. The decoder is the incremental one, which keeps the rows that come before any damage. */
FIMG_EXPORT int fimg_webp_decode(const uint8_t *chunks, int size, uint8_t *top, int stride, int width, int height,
                                 int channels, int blue_first) {
    WebPDecoderConfig config;
    if (!WebPInitDecoderConfig(&config)) {
        return VP8_STATUS_INVALID_PARAM;
    }
    VP8StatusCode status = WebPGetFeatures(chunks, (size_t)size, &config.input);
    if (status != VP8_STATUS_OK || config.input.width != width || config.input.height != height) {
        return VP8_STATUS_BITSTREAM_ERROR;
    }
    if (channels == 4) {
        config.output.colorspace = blue_first ? MODE_BGRA : MODE_RGBA;
    } else {
        config.output.colorspace = blue_first ? MODE_BGR : MODE_RGB;
    }
    config.options.use_threads = 1; /* filters a wide lossy picture beside the parsing, as FreeImage does */
    config.output.is_external_memory = 1;
    config.output.u.RGBA = (WebPRGBABuffer){top, stride, (size_t)abs(stride) * (size_t)height};

    WebPIDecoder *decoder = WebPIDecode(NULL, 0, &config);
    status = decoder ? WebPIUpdate(decoder, chunks, (size_t)size) : VP8_STATUS_OUT_OF_MEMORY;
    WebPIDelete(decoder);
    return (int)status;
}

static int import(WebPPicture *picture, const uint8_t *top, int stride, int channels, int blue_first) {
    if (channels == 4) {
        return (blue_first ? WebPPictureImportBGRA : WebPPictureImportRGBA)(picture, top, stride);
    }
    return (blue_first ? WebPPictureImportBGR : WebPPictureImportRGB)(picture, top, stride);
}

/* Returns a still file to be freed with fimg_webp_free, and its size; or NULL, and a WebPEncodingError. */
FIMG_EXPORT uint8_t *fimg_webp_encode(const uint8_t *top, int stride, int width, int height, int channels,
                                      int blue_first, int lossless, int quality, int effort, int64_t *size_or_error) {
    WebPConfig config;
    WebPPicture picture;
    if (!WebPConfigInit(&config) || !WebPPictureInit(&picture)) {
        *size_or_error = VP8_ENC_ERROR_INVALID_CONFIGURATION;
        return NULL;
    }
    if (lossless) {
        WebPConfigLosslessPreset(&config, effort);
        config.exact = 1;
    } else {
        config.quality = (float)quality;
        config.method = effort * 2 / 3;
    }

    WebPMemoryWriter file;
    WebPMemoryWriterInit(&file);
    picture.use_argb = lossless;
    picture.width = width;
    picture.height = height;
    picture.writer = WebPMemoryWrite;
    picture.custom_ptr = &file;
    if (import(&picture, top, stride, channels, blue_first) && WebPEncode(&config, &picture)) {
        *size_or_error = (int64_t)file.size;
    } else {
        *size_or_error = picture.error_code;
        WebPMemoryWriterClear(&file);
    }
    WebPPictureFree(&picture);
    return file.mem;
}

FIMG_EXPORT void fimg_webp_free(uint8_t *file) {
    WebPFree(file);
}
