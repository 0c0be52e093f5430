/* Rows of 8-bit colours as 0xAARRGGBB. `red` is where red stands among a stored pixel's three bytes: 0 or 2. */
#include "kernels.h"

FIMG_INLINE void unpack(const uint8_t *restrict stored, int red, uint32_t *restrict argb, ptrdiff_t count) {
    for (ptrdiff_t x = 0; x < count; x++) {
        const uint32_t first = stored[3 * x], green = stored[3 * x + 1], last = stored[3 * x + 2];
        argb[x] = 0xFF000000u | first << (16 - 8 * red) | green << 8 | last << (8 * red);
    }
}
FIMG_VECTORIZE(unpack, (const uint8_t *restrict stored, int red, uint32_t *restrict argb, ptrdiff_t count),
               (stored, red, argb, count))

FIMG_EXPORT void fimg_argb_unpack(int simd, const uint8_t *stored, int red, uint32_t *argb, int count) {
    unpack_with(simd, stored, red, argb, count);
}

FIMG_INLINE void pack(const uint32_t *restrict argb, uint8_t *restrict stored, int red, ptrdiff_t count) {
    for (ptrdiff_t x = 0; x < count; x++) {
        stored[3 * x] = (uint8_t)(argb[x] >> (16 - 8 * red));
        stored[3 * x + 1] = (uint8_t)(argb[x] >> 8);
        stored[3 * x + 2] = (uint8_t)(argb[x] >> (8 * red));
    }
}
FIMG_VECTORIZE(pack, (const uint32_t *restrict argb, uint8_t *restrict stored, int red, ptrdiff_t count),
               (argb, stored, red, count))

FIMG_EXPORT void fimg_argb_pack(int simd, const uint32_t *argb, uint8_t *stored, int red, int count) {
    pack_with(simd, argb, stored, red, count);
}

FIMG_INLINE uint32_t over(uint32_t argb, int shift, uint32_t behind) {
    const uint32_t alpha = argb >> 24;
    const uint32_t sum = (argb >> shift & 0xFF) * alpha + behind * (255 - alpha) + 128;
    return (sum + (sum >> 8)) >> 8;
}

FIMG_INLINE void luma(uint32_t *row, uint32_t behind, ptrdiff_t count) {
    for (ptrdiff_t x = 0; x < count; x++) {
        const uint32_t sum =
            13933 * over(row[x], 16, behind) + 46871 * over(row[x], 8, behind) + 4732 * over(row[x], 0, behind);
        row[x] = (sum + 32768) & 0xFF0000;
    }
}
FIMG_VECTORIZE(luma, (uint32_t *row, uint32_t behind, ptrdiff_t count), (row, behind, count))

/* Replaces each colour by its whole luma over the grey level `behind`, times 65,536. */
FIMG_EXPORT void fimg_argb_luma(int simd, uint32_t *row, int behind, int count) {
    luma_with(simd, row, (uint32_t)behind, count);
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
