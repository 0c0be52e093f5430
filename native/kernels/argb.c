/* Rows of 8-bit colours, mostly as 0xAARRGGBB. */
#include "kernels.h"

FIMG_INLINE uint32_t over(uint32_t argb, int shift, uint32_t behind) {
    const uint32_t alpha = argb >> 24;
    const uint32_t sum = (argb >> shift & 0xFF) * alpha + behind * (255 - alpha) + 128;
    return (sum + (sum >> 8)) >> 8;
}

FIMG_INLINE uint32_t weigh(uint32_t red, uint32_t green, uint32_t blue) {
    return (13933 * red + 46871 * green + 4732 * blue + 32768) >> 16;
}

FIMG_INLINE void luma(uint32_t *row, uint32_t behind, ptrdiff_t count) {
    for (ptrdiff_t x = 0; x < count; x++) {
        row[x] = weigh(over(row[x], 16, behind), over(row[x], 8, behind), over(row[x], 0, behind)) << 16;
    }
}
FIMG_VECTORIZE(luma, (uint32_t *row, uint32_t behind, ptrdiff_t count), (row, behind, count))

/* Replaces each colour by its whole luma over the grey level `behind`, times 65,536. */
FIMG_EXPORT void fimg_argb_luma(int simd, uint32_t *row, int behind, int count) {
    luma_with(simd, row, (uint32_t)behind, count);
}

FIMG_INLINE void grey(const uint8_t *restrict colors, int red, uint8_t *restrict greys, ptrdiff_t count) {
    for (ptrdiff_t x = 0; x < count; x++) {
        const uint8_t first = colors[3 * x], last = colors[3 * x + 2];
        greys[x] = (uint8_t)weigh(red ? last : first, colors[3 * x + 1], red ? first : last);
    }
}
FIMG_VECTORIZE(grey, (const uint8_t *restrict colors, int red, uint8_t *restrict greys, ptrdiff_t count),
               (colors, red, greys, count))

/* The luma of pixels of three bytes, of which red is at 0 or at 2. */
FIMG_EXPORT void fimg_grey(int simd, const uint8_t *colors, int red, uint8_t *greys, int count) {
    grey_with(simd, colors, red, greys, count);
}

FIMG_INLINE int within(uint32_t one, uint32_t other, int shift, int tolerance) {
    const int difference = (int)(one >> shift & 0xFF) - (int)(other >> shift & 0xFF);
    return (difference <= tolerance) & (difference >= -tolerance);
}

FIMG_INLINE void match(const uint32_t *restrict argb, uint32_t color, int tolerance, uint8_t *restrict marks,
                       ptrdiff_t count) {
    for (ptrdiff_t x = 0; x < count; x++) {
        const uint32_t seen = argb[x] >> 24 ? argb[x] : 0;
        marks[x] = (uint8_t)(within(seen, color, 0, tolerance) & within(seen, color, 8, tolerance) &
                             within(seen, color, 16, tolerance) & within(seen, color, 24, tolerance));
    }
}
FIMG_VECTORIZE(match,
               (const uint32_t *restrict argb, uint32_t color, int tolerance, uint8_t *restrict marks, ptrdiff_t count),
               (argb, color, tolerance, marks, count))

FIMG_EXPORT void fimg_argb_match(int simd, const uint32_t *argb, uint32_t color, int tolerance, uint8_t *marks,
                                 int count) {
    match_with(simd, argb, color, tolerance, marks, count);
}
