/* Whole zlib streams through libdeflate, which is much faster than zlib but cannot work piece by piece. */
#include "../kernels/kernels.h"

#include <libdeflate.h>

/* The packed size, or 0 if there is too little room or memory. */
FIMG_EXPORT long fimg_png_deflate(const void *plain, long size, void *packed, long room, int level) {
    struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(level);
    size_t written = compressor ? libdeflate_zlib_compress(compressor, plain, size, packed, room) : 0;
    libdeflate_free_compressor(compressor);
    return (long)written;
}

/* Whether the stream is sound, and gives exactly `size` bytes. */
FIMG_EXPORT int fimg_png_inflate(const void *packed, long packed_size, void *plain, long size) {
    struct libdeflate_decompressor *decompressor = libdeflate_alloc_decompressor();
    int sound = decompressor &&
                libdeflate_zlib_decompress(decompressor, packed, packed_size, plain, size, NULL) == LIBDEFLATE_SUCCESS;
    libdeflate_free_decompressor(decompressor);
    return sound;
}
