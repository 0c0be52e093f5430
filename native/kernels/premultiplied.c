/* Undoes the multiplication of 8-bit colours by their alpha. */
#include <string.h>

#include "kernels.h"

/* A quotient that is not a half is at least 1/510 from one, so this rounds halves up whatever the float's error. */
#define HALF (0.5f + 1.0f / 1024)

/* Written in place, this would become a branch, and the loop would not be vectorized. */
FIMG_INLINE int least(int one, int other) {
    return one < other ? one : other;
}

FIMG_INLINE uint32_t quotient(uint32_t pixel, int shift, int alpha, float factor) {
    const int level = (int)(pixel >> shift & 0xFF);
    return (uint32_t)(int)((float)(least(level, alpha)) * factor + HALF) << shift;
}

FIMG_INLINE void divide(uint8_t *row, ptrdiff_t count) {
    for (ptrdiff_t x = 0; x < count; x++) {
        uint32_t pixel;
        memcpy(&pixel, row + 4 * x, sizeof pixel);
        const int alpha = (int)(pixel >> 24);
        const float factor = 255.0f / (float)(alpha + (alpha == 0));
        pixel = (pixel & 0xFF000000) | quotient(pixel, 16, alpha, factor) | quotient(pixel, 8, alpha, factor) |
                quotient(pixel, 0, alpha, factor);
        memcpy(row + 4 * x, &pixel, sizeof pixel);
    }
}
FIMG_VECTORIZE(divide, (uint8_t *row, ptrdiff_t count), (row, count))

/* Each pixel has four bytes, and alpha is the last. */
FIMG_EXPORT void fimg_unpremultiply(int simd, uint8_t *row, int count) {
    divide_with(simd, row, count);
}
