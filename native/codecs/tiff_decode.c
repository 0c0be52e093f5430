/* Unpacks the strips and tiles of one TIFF directory with libtiff, whose messages stay with the handle. */
#include "../kernels/io.h"
#include "../kernels/kernels.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tiffio.h>

struct page {
    TIFF *tiff;
    const struct io *io;
    void *handle;
    char fault[1024]; /* the first one of the call under way; the size is that which TIFFRGBAImageBegin needs */
};

static tmsize_t read_bytes(thandle_t client, void *buffer, tmsize_t size) {
    const struct page *page = client;
    tmsize_t done = 0;
    for (unsigned count = 1; count > 0 && done < size; done += count) {
        const tmsize_t wanted = size - done < 1 << 30 ? size - done : 1 << 30;
        count = page->io->read((char *)buffer + done, 1, (unsigned)wanted, page->handle);
    }
    return done;
}

static toff_t seek(thandle_t client, toff_t offset, int origin) {
    const struct page *page = client;
    return page->io->seek(page->handle, (long)offset, origin) ? (toff_t)-1 : (toff_t)page->io->tell(page->handle);
}

static toff_t file_size(thandle_t client) {
    const toff_t position = seek(client, 0, SEEK_CUR);
    const toff_t size = seek(client, 0, SEEK_END);
    seek(client, position, SEEK_SET);
    return size;
}

static int leave_open(thandle_t client) {
    (void)client;
    return 0;
}

static int on_error(TIFF *tiff, void *client, const char *module, const char *format, va_list arguments) {
    struct page *page = client;
    (void)tiff, (void)module;
    if (!page->fault[0]) {
        vsnprintf(page->fault, sizeof page->fault, format, arguments);
    }
    return 1;
}

/* The fax and JPEG decoders only warn when they make pixels up. */
static int on_warning(TIFF *tiff, void *client, const char *module, const char *format, va_list arguments) {
    static const char *const losses[] = {"remature", "length mismatch", "bad Huffman", "instead of RST"};
    struct page *page = client;
    char text[256];
    (void)tiff, (void)module;
    vsnprintf(text, sizeof text, format, arguments);
    for (size_t i = 0; i < sizeof losses / sizeof *losses; i++) {
        if (!page->fault[0] && strstr(text, losses[i])) {
            strcpy(page->fault, text);
        }
    }
    return 1;
}

static const char *verdict(const struct page *page, int succeeded) {
    return page->fault[0] ? page->fault : succeeded ? NULL : "too little data";
}

FIMG_EXPORT int fimg_tiff_knows(int compression) {
    return TIFFIsCODECConfigured((uint16_t)compression);
}

FIMG_EXPORT struct page *fimg_tiff_new(const struct io *io, void *handle) {
    struct page *page = calloc(1, sizeof *page);
    if (page) {
        page->io = io;
        page->handle = handle;
    }
    return page;
}

FIMG_EXPORT void fimg_tiff_free(struct page *page) {
    if (page->tiff) {
        TIFFClose(page->tiff);
    }
    free(page);
}

/* This and the functions below return what went wrong, or NULL. */
FIMG_EXPORT const char *fimg_tiff_open(struct page *page, uint64_t directory) {
    TIFFOpenOptions *options = TIFFOpenOptionsAlloc();
    if (!options) {
        return "no memory";
    }
    TIFFOpenOptionsSetErrorHandlerExtR(options, on_error, page);
    TIFFOpenOptionsSetWarningHandlerExtR(options, on_warning, page);
    /* No mapping, no chopping of strips, and only the header, so that a page costs the same wherever it is. */
    page->tiff =
        TIFFClientOpenExt("", "rmch", page, read_bytes, read_bytes, seek, leave_open, file_size, NULL, NULL, options);
    TIFFOpenOptionsFree(options);
    if (!page->tiff || !TIFFSetSubDirectory(page->tiff, directory)) {
        return verdict(page, 0);
    }
    uint16_t compression = 0, photometric = 0;
    TIFFGetField(page->tiff, TIFFTAG_COMPRESSION, &compression);
    TIFFGetField(page->tiff, TIFFTAG_PHOTOMETRIC, &photometric);
    if (compression == COMPRESSION_JPEG && photometric == PHOTOMETRIC_YCBCR) {
        TIFFSetField(page->tiff, TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
    } else if (compression == COMPRESSION_SGILOG || compression == COMPRESSION_SGILOG24) {
        TIFFSetField(page->tiff, TIFFTAG_SGILOGDATAFMT, SGILOGDATAFMT_FLOAT);
    }
    return NULL;
}

FIMG_EXPORT const char *fimg_tiff_unpack(struct page *page, uint32_t chunk, void *target, int64_t size) {
    page->fault[0] = 0;
    const tmsize_t count = TIFFIsTiled(page->tiff) ? TIFFReadEncodedTile(page->tiff, chunk, target, size)
                                                   : TIFFReadEncodedStrip(page->tiff, chunk, target, size);
    return verdict(page, count == size);
}

FIMG_EXPORT int fimg_tiff_renders(struct page *page) {
    TIFFRGBAImage image;
    const int renders = TIFFRGBAImageBegin(&image, page->tiff, 1, page->fault);
    if (renders) {
        TIFFRGBAImageEnd(&image);
    }
    return renders;
}

/* The whole page as R, G, B, A, unturned. */
FIMG_EXPORT const char *fimg_tiff_render(struct page *page, uint32_t *target, uint32_t width, uint32_t height) {
    TIFFRGBAImage image;
    if (!TIFFRGBAImageBegin(&image, page->tiff, 1, page->fault)) {
        return verdict(page, 0);
    }
    page->fault[0] = 0;
    image.req_orientation = image.orientation = ORIENTATION_TOPLEFT;
    const int done = image.width == width && image.height == height && TIFFRGBAImageGet(&image, target, width, height);
    TIFFRGBAImageEnd(&image);
    return verdict(page, done);
}
