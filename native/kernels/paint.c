/* Overwrites the pixels of a row whose mark is 1. */
#include "kernels.h"

/* Masks instead of branches, which the grain of a photo makes hard to predict. */
FIMG_INLINE void paint_sized(uint8_t *restrict row, const uint8_t *restrict marks, const uint8_t *restrict pixel,
                             const uint8_t *restrict changed, ptrdiff_t size, ptrdiff_t count) {
    for (ptrdiff_t x = 0; x < count; x++) {
        for (ptrdiff_t i = 0; i < size; i++) {
            row[x * size + i] ^= (row[x * size + i] ^ pixel[i]) & changed[i] & (uint8_t)-marks[x];
        }
    }
}

/* A constant size lets the loop be vectorized. */
FIMG_INLINE void paint(uint8_t *row, const uint8_t *marks, const uint8_t *pixel, const uint8_t *changed, int size,
                       int count) {
    switch (size) {
    case 1:
        paint_sized(row, marks, pixel, changed, 1, count);
        break;
    case 3:
        paint_sized(row, marks, pixel, changed, 3, count);
        break;
    case 4:
        paint_sized(row, marks, pixel, changed, 4, count);
        break;
    default:
        paint_sized(row, marks, pixel, changed, size, count);
    }
}
FIMG_VECTORIZE(paint,
               (uint8_t *row, const uint8_t *marks, const uint8_t *pixel, const uint8_t *changed, int size, int count),
               (row, marks, pixel, changed, size, count))

/* Gives each marked pixel the bits of `pixel` that are set in `changed`. */
FIMG_EXPORT void fimg_paint(int simd, uint8_t *row, const uint8_t *marks, const uint8_t *pixel,
                            const uint8_t *changed, int size, int count) {
    paint_with(simd, row, marks, pixel, changed, size, count);
}
