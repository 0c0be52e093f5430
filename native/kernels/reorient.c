/* Mirrors and quarter turns: a copy that walks the source with any pair of steps. */
#include "kernels.h"

#include <string.h>

/* A turn reads down columns; working in tiles uses each cache line fully before it is evicted. */
enum { TILE = 64 };

static inline __attribute__((always_inline)) void copy_tiles(const uint8_t *source, ptrdiff_t x_step,
                                                             ptrdiff_t y_step, uint8_t *target, ptrdiff_t stride,
                                                             ptrdiff_t width, ptrdiff_t height, int pixel_size) {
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

/* Target pixel (x, y) comes from source + x * x_step + y * y_step. */
FIMG_EXPORT void fimg_reorient(const uint8_t *source, int64_t x_step, int64_t y_step, uint8_t *target, int64_t stride,
                               int width, int height, int pixel_size) {
    /* A constant size turns the memcpy into a move. */
    switch (pixel_size) {
    case 1:
        copy_tiles(source, x_step, y_step, target, stride, width, height, 1);
        break;
    case 3:
        copy_tiles(source, x_step, y_step, target, stride, width, height, 3);
        break;
    case 4:
        copy_tiles(source, x_step, y_step, target, stride, width, height, 4);
        break;
    default:
        copy_tiles(source, x_step, y_step, target, stride, width, height, pixel_size);
    }
}
