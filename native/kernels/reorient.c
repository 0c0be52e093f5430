/* Mirrors and quarter turns: a copy that walks the source with any pair of steps. */
#include "kernels.h"

#include <string.h>

/* A turn reads down columns; working in tiles uses each cache line fully before it is evicted. */
enum { TILE = 64 };

FIMG_INLINE void copy_tiles(const uint8_t *source, ptrdiff_t x_step, ptrdiff_t y_step, uint8_t *target,
                            ptrdiff_t stride, ptrdiff_t width, ptrdiff_t height, int pixel_size) {
    for (ptrdiff_t top = 0; top < height; top += TILE) {
        const ptrdiff_t bottom = top + TILE < height ? top + TILE : height;
        for (ptrdiff_t left = 0; left < width; left += TILE) {
            const ptrdiff_t right = left + TILE < width ? left + TILE : width;
            for (ptrdiff_t y = top; y < bottom; y++) {
                for (ptrdiff_t x = left; x < right; x++) {
                    memcpy(target + y * stride + x * pixel_size, source + y * y_step + x * x_step, (size_t)pixel_size);
                }
            }
        }
    }
}

/* `last` is the source's last pixel. */
FIMG_INLINE void reverse_row(const uint8_t *last, uint8_t *target, ptrdiff_t width, int pixel_size) {
    ptrdiff_t x = 0;
#if defined(__GNUC__) && !defined(__clang__)
    const int at_once = 16 / pixel_size;
    bytes16 map = {0};
    for (int i = 0; i < at_once * pixel_size; i++) {
        map[i] = (uint8_t)(16 - (i / pixel_size + 1) * pixel_size + i % pixel_size);
    }
    /* Each step moves 16 bytes, whatever it needs, so it stops short of the end of either row. */
    for (; (width - x) * pixel_size >= 16; x += at_once) {
        bytes16 pixels;
        memcpy(&pixels, last - (x - 1) * pixel_size - 16, 16);
        pixels = __builtin_shuffle(pixels, map);
        memcpy(target + x * pixel_size, &pixels, 16);
    }
#endif
    for (; x < width; x++) {
        memcpy(target + x * pixel_size, last - x * pixel_size, (size_t)pixel_size);
    }
}

FIMG_INLINE void copy(const uint8_t *source, ptrdiff_t x_step, ptrdiff_t y_step, uint8_t *target, ptrdiff_t stride,
                      ptrdiff_t width, ptrdiff_t height, int pixel_size) {
    if (x_step == pixel_size) {
        for (ptrdiff_t y = 0; y < height; y++) {
            memcpy(target + y * stride, source + y * y_step, (size_t)(width * pixel_size));
        }
    } else if (x_step == -pixel_size) {
        for (ptrdiff_t y = 0; y < height; y++) {
            reverse_row(source + y * y_step, target + y * stride, width, pixel_size);
        }
    } else {
        copy_tiles(source, x_step, y_step, target, stride, width, height, pixel_size);
    }
}

FIMG_INLINE void reorient(const uint8_t *source, int64_t x_step, int64_t y_step, uint8_t *target, int64_t stride,
                          int width, int height, int pixel_size) {
    /* A constant size turns the memcpy into a move. */
    switch (pixel_size) {
    case 1:
        copy(source, x_step, y_step, target, stride, width, height, 1);
        break;
    case 3:
        copy(source, x_step, y_step, target, stride, width, height, 3);
        break;
    case 4:
        copy(source, x_step, y_step, target, stride, width, height, 4);
        break;
    default:
        copy(source, x_step, y_step, target, stride, width, height, pixel_size);
    }
}
FIMG_VECTORIZE(reorient,
               (const uint8_t *source, int64_t x_step, int64_t y_step, uint8_t *target, int64_t stride, int width,
                int height, int pixel_size),
               (source, x_step, y_step, target, stride, width, height, pixel_size))

/* Target pixel (x, y) comes from source + x * x_step + y * y_step. A pixel has at most 16 bytes. */
FIMG_EXPORT void fimg_reorient(int simd, const uint8_t *source, int64_t x_step, int64_t y_step, uint8_t *target,
                               int64_t stride, int width, int height, int pixel_size) {
    reorient_with(simd, source, x_step, y_step, target, stride, width, height, pixel_size);
}
