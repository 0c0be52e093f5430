/* png_vectors.h on x86-64. */
#include <emmintrin.h>

#define VECTORISED __attribute__((target_clones("avx2", "default")))

FIMG_INLINE uint64_t sum_magnitudes(const uint8_t *residues, long size) {
    __m128i zero = _mm_setzero_si128();
    __m128i sums = zero;
    for (long i = 0; i < size; i += 16) {
        __m128i bytes = _mm_loadu_si128((const __m128i *)(residues + i));
        sums = _mm_add_epi64(sums, _mm_sad_epu8(_mm_min_epu8(bytes, _mm_sub_epi8(zero, bytes)), zero));
    }
    return _mm_cvtsi128_si64(sums) + _mm_cvtsi128_si64(_mm_srli_si128(sums, 8));
}

FIMG_INLINE uint32_t repeats(const uint8_t *bytes) {
    __m128i before = _mm_loadu_si128((const __m128i *)(bytes - 1));
    return (uint32_t)_mm_movemask_epi8(_mm_cmpeq_epi8(_mm_loadu_si128((const __m128i *)bytes), before));
}

/* Eight bytes as 16-bit lanes. */
FIMG_INLINE __m128i load(const uint8_t *pixel) {
    return _mm_unpacklo_epi8(_mm_loadl_epi64((const __m128i *)pixel), _mm_setzero_si128());
}

FIMG_INLINE __m128i magnitudes(__m128i values) {
    return _mm_max_epi16(values, _mm_sub_epi16(_mm_setzero_si128(), values));
}

FIMG_INLINE __m128i choose(__m128i mask, __m128i set, __m128i clear) {
    return _mm_or_si128(_mm_and_si128(mask, set), _mm_andnot_si128(mask, clear));
}

FIMG_INLINE __m128i predict_pixel(int filter, __m128i left, __m128i up, __m128i corner) {
    if (filter != PAETH) {
        return filter == SUB ? left : _mm_srli_epi16(_mm_add_epi16(left, up), 1);
    }
    __m128i across = _mm_sub_epi16(up, corner);
    __m128i down = _mm_sub_epi16(left, corner);
    __m128i from_left = magnitudes(across);
    __m128i from_up = magnitudes(down);
    __m128i from_corner = magnitudes(_mm_add_epi16(across, down));
    __m128i nearer = choose(_mm_cmpgt_epi16(from_left, from_up), up, left);
    return choose(_mm_cmpgt_epi16(_mm_min_epi16(from_left, from_up), from_corner), corner, nearer);
}

FIMG_INLINE void add(int filter, uint8_t *row, const uint8_t *above, long size, long step) {
    __m128i left = _mm_setzero_si128();
    __m128i corner = left;
    for (long i = 0; i < size; i += step) {
        __m128i up = load(above + i);
        left = _mm_add_epi8(load(row + i), predict_pixel(filter, left, up, corner));
        corner = up;
        int64_t pixel = _mm_cvtsi128_si64(_mm_packus_epi16(left, left));
        memcpy(row + i, &pixel, step);
    }
}
