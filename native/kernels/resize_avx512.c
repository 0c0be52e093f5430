/* The vertical pass, which reads every source sample several times, in AVX-512. It follows the AVX2 one. */
#include "resize.h"

#if defined(__x86_64__)

#include <immintrin.h>
#include <string.h>

#define AVX512 __attribute__((target("avx512bw")))
#define INLINE static inline __attribute__((always_inline, target("avx512bw")))

INLINE __m512i premultiply(__m512i pixels) {
    const __m512i spread_alpha = _mm512_broadcast_i32x4(
        _mm_setr_epi8(6, -1, 6, -1, 6, -1, -1, -1, 14, -1, 14, -1, 14, -1, -1, -1));
    const __m512i factors = _mm512_or_si512(_mm512_shuffle_epi8(pixels, spread_alpha), _mm512_set1_epi64(255LL << 48));
    return _mm512_avg_epu16(_mm512_mullo_epi16(pixels, factors), _mm512_setzero_si512());
}

INLINE __m512i widen(__m512i bytes, int high, int premultiplying) {
    const __m512i zero = _mm512_setzero_si512();
    const __m512i words = high ? _mm512_unpackhi_epi8(bytes, zero) : _mm512_unpacklo_epi8(bytes, zero);
    return premultiplying ? premultiply(words) : words;
}

/* Blends 64 samples at a time, and returns where it stopped. */
INLINE ptrdiff_t blend_rows(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights, int taps,
                            ptrdiff_t i, ptrdiff_t to, int premultiplying) {
    const unsigned shift = premultiplying ? PREMULTIPLIED_SHIFT : VERTICAL_SHIFT;
    for (; i + 64 <= to; i += 64) {
        const __m512i half = _mm512_set1_epi32(1 << (shift - 1));
        __m512i sums[4] = {half, half, half, half};
        for (int tap = 0; tap < taps; tap += 2) {
            const uint8_t *row = rows + tap * stride + i;
            const __m512i upper = _mm512_loadu_si512(row), lower = _mm512_loadu_si512(tap + 1 < taps ? row + stride : row);
            int32_t both;
            memcpy(&both, weights + tap, sizeof both);
            const __m512i pair = _mm512_set1_epi32(both);
            for (int high = 0; high < 2; high++) {
                const __m512i above = widen(upper, high, premultiplying), below = widen(lower, high, premultiplying);
                __m512i *sum = sums + 2 * high;
                sum[0] = _mm512_add_epi32(sum[0], _mm512_madd_epi16(_mm512_unpacklo_epi16(above, below), pair));
                sum[1] = _mm512_add_epi32(sum[1], _mm512_madd_epi16(_mm512_unpackhi_epi16(above, below), pair));
            }
        }
        /* Each 128-bit lane of `low` has eight samples, and that of `high` the eight after them. */
        const __m512i low = _mm512_packs_epi32(_mm512_srai_epi32(sums[0], shift), _mm512_srai_epi32(sums[1], shift));
        const __m512i high = _mm512_packs_epi32(_mm512_srai_epi32(sums[2], shift), _mm512_srai_epi32(sums[3], shift));
        _mm512_storeu_si512(out + i, _mm512_permutex2var_epi64(low, _mm512_setr_epi64(0, 1, 8, 9, 2, 3, 10, 11), high));
        _mm512_storeu_si512(out + i + 32,
                            _mm512_permutex2var_epi64(low, _mm512_setr_epi64(4, 5, 12, 13, 6, 7, 14, 15), high));
    }
    return i;
}

AVX512 void vertical_avx512(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights, int taps,
                            ptrdiff_t from, ptrdiff_t to) {
    const ptrdiff_t rest = blend_rows(out, rows, stride, weights, taps, from, to, 0);
    resize_avx2.vertical(out, rows, stride, weights, taps, rest, to);
}

AVX512 void vertical_premultiplying_avx512(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights,
                                           int taps, ptrdiff_t from, ptrdiff_t to) {
    const ptrdiff_t rest = blend_rows(out, rows, stride, weights, taps, from, to, 1);
    resize_avx2.vertical_premultiplying(out, rows, stride, weights, taps, rest, to);
}

#endif
