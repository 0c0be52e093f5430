/* The passes in AVX2. Both lean on pmaddwd, which applies two taps to a sample in one step. */
#include "resize.h"

#if defined(__x86_64__)

#include <immintrin.h>
#include <string.h>

#define AVX2 __attribute__((target("avx2")))
#define INLINE static inline __attribute__((always_inline, target("avx2")))

INLINE __m256i load32(const void *address) {
    return _mm256_loadu_si256(address);
}

INLINE __m256i weight_pair(const int16_t *weights) {
    int32_t pair;
    memcpy(&pair, weights, sizeof pair);
    return _mm256_set1_epi32(pair);
}

INLINE __m256i premultiply(__m256i pixels) {
    const __m256i spread_alpha = _mm256_broadcastsi128_si256(
        _mm_setr_epi8(6, -1, 6, -1, 6, -1, -1, -1, 14, -1, 14, -1, 14, -1, -1, -1));
    const __m256i keep_alpha = _mm256_set1_epi64x(255LL << 48);
    const __m256i factors = _mm256_or_si256(_mm256_shuffle_epi8(pixels, spread_alpha), keep_alpha);
    return _mm256_avg_epu16(_mm256_mullo_epi16(pixels, factors), _mm256_setzero_si256());
}

/* Blends 32 samples at a time, and returns where it stopped. */
INLINE ptrdiff_t blend_rows(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights, int taps,
                            ptrdiff_t i, ptrdiff_t to, int premultiplying) {
    const int shift = premultiplying ? PREMULTIPLIED_SHIFT : VERTICAL_SHIFT;
    const __m256i zero = _mm256_setzero_si256();
    for (; i + 32 <= to; i += 32) {
        __m256i sum0 = _mm256_set1_epi32(1 << (shift - 1)), sum1 = sum0, sum2 = sum0, sum3 = sum0;
        for (int tap = 0; tap < taps; tap += 2) {
            const uint8_t *row = rows + tap * stride + i;
            /* An odd last tap pairs with itself, under the padding's zero weight. */
            const __m256i upper = load32(row), lower = load32(tap + 1 < taps ? row + stride : row);
            __m256i pairs0, pairs1, pairs2, pairs3;
            if (premultiplying) {
                const __m256i upper0 = premultiply(_mm256_unpacklo_epi8(upper, zero));
                const __m256i lower0 = premultiply(_mm256_unpacklo_epi8(lower, zero));
                const __m256i upper1 = premultiply(_mm256_unpackhi_epi8(upper, zero));
                const __m256i lower1 = premultiply(_mm256_unpackhi_epi8(lower, zero));
                pairs0 = _mm256_unpacklo_epi16(upper0, lower0);
                pairs1 = _mm256_unpackhi_epi16(upper0, lower0);
                pairs2 = _mm256_unpacklo_epi16(upper1, lower1);
                pairs3 = _mm256_unpackhi_epi16(upper1, lower1);
            } else {
                const __m256i low = _mm256_unpacklo_epi8(upper, lower), high = _mm256_unpackhi_epi8(upper, lower);
                pairs0 = _mm256_unpacklo_epi8(low, zero);
                pairs1 = _mm256_unpackhi_epi8(low, zero);
                pairs2 = _mm256_unpacklo_epi8(high, zero);
                pairs3 = _mm256_unpackhi_epi8(high, zero);
            }
            const __m256i pair = weight_pair(weights + tap);
            sum0 = _mm256_add_epi32(sum0, _mm256_madd_epi16(pairs0, pair));
            sum1 = _mm256_add_epi32(sum1, _mm256_madd_epi16(pairs1, pair));
            sum2 = _mm256_add_epi32(sum2, _mm256_madd_epi16(pairs2, pair));
            sum3 = _mm256_add_epi32(sum3, _mm256_madd_epi16(pairs3, pair));
        }
        /* Unpacking works within 128-bit lanes: `low` holds samples 0-7 and 16-23, `high` the others. */
        const __m256i low = _mm256_packs_epi32(_mm256_srai_epi32(sum0, shift), _mm256_srai_epi32(sum1, shift));
        const __m256i high = _mm256_packs_epi32(_mm256_srai_epi32(sum2, shift), _mm256_srai_epi32(sum3, shift));
        _mm256_storeu_si256((void *)(out + i), _mm256_permute2x128_si256(low, high, 0x20));
        _mm256_storeu_si256((void *)(out + i + 16), _mm256_permute2x128_si256(low, high, 0x31));
    }
    return i;
}

AVX2 static void vertical(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights, int taps,
                          ptrdiff_t from, ptrdiff_t to) {
    const ptrdiff_t rest = blend_rows(out, rows, stride, weights, taps, from, to, 0);
    resize_plain.vertical(out, rows, stride, weights, taps, rest, to);
}

AVX2 static void vertical_premultiplying(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights,
                                         int taps, ptrdiff_t from, ptrdiff_t to) {
    const ptrdiff_t rest = blend_rows(out, rows, stride, weights, taps, from, to, 1);
    resize_plain.vertical_premultiplying(out, rows, stride, weights, taps, rest, to);
}

/* One output pixel's sums, a channel in each element, four taps at a time. */
INLINE __m128i blend_pixel(const int16_t *row, const struct axis *x, ptrdiff_t pixel, int channels) {
    const __m256i pair_up = _mm256_broadcastsi128_si256(
        channels == 3 ? _mm_setr_epi8(0, 1, 6, 7, 2, 3, 8, 9, 4, 5, 10, 11, -1, -1, -1, -1)
                      : _mm_setr_epi8(0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15));
    const __m256i pair_per_lane = _mm256_setr_m128i(_mm_set1_epi32(0x03020100), _mm_set1_epi32(0x07060504));
    const int16_t *samples = row + (ptrdiff_t)x->first[pixel] * channels;
    const int16_t *weights = x->weights + pixel * x->pitch;
    __m256i sum = _mm256_setzero_si256();
    for (int tap = 0; tap < x->taps; tap += 4, samples += 4 * channels) {
        int64_t four;
        memcpy(&four, weights + tap, sizeof four);
        const __m256i pixels = channels == 3 ? _mm256_loadu2_m128i((const void *)(samples + 6), (const void *)samples)
                                             : load32(samples);
        sum = _mm256_add_epi32(sum, _mm256_madd_epi16(_mm256_shuffle_epi8(pixels, pair_up),
                                                      _mm256_shuffle_epi8(_mm256_set1_epi64x(four), pair_per_lane)));
    }
    return _mm_add_epi32(_mm256_castsi256_si128(sum), _mm256_extracti128_si256(sum, 1));
}

/* One grey pixel's sum, in the first element, eight taps at a time. */
INLINE __m128i blend_grey(const int16_t *row, const struct axis *x, ptrdiff_t pixel) {
    const int16_t *samples = row + x->first[pixel];
    const int16_t *weights = x->weights + pixel * x->pitch;
    __m128i sum = _mm_setzero_si128();
    for (int tap = 0; tap < x->taps; tap += 8) {
        sum = _mm_add_epi32(sum, _mm_madd_epi16(_mm_loadu_si128((const void *)(samples + tap)),
                                                _mm_loadu_si128((const void *)(weights + tap))));
    }
    sum = _mm_add_epi32(sum, _mm_srli_si128(sum, 8));
    return _mm_add_epi32(sum, _mm_srli_si128(sum, 4));
}

INLINE void store_pixel(uint8_t *out, __m128i samples, int channels) {
    const __m128i words = _mm_packs_epi32(samples, samples);
    const int32_t bytes = _mm_cvtsi128_si32(_mm_packus_epi16(words, words));
    memcpy(out, &bytes, (size_t)channels);
}

INLINE void blend_columns(uint8_t *out, const int16_t *row, const struct axis x, int channels) {
    const __m128i half = _mm_set1_epi32(1 << (HORIZONTAL_SHIFT - 1));
    for (ptrdiff_t pixel = 0; pixel < x.size; pixel++) {
        const __m128i sum = channels == 1 ? blend_grey(row, &x, pixel) : blend_pixel(row, &x, pixel, channels);
        store_pixel(out + pixel * channels, _mm_srai_epi32(_mm_add_epi32(sum, half), HORIZONTAL_SHIFT), channels);
    }
}

/* A constant channel count gives each case a loop of its own. */
AVX2 static void horizontal(uint8_t *out, const int16_t *row, const struct axis *x, int channels) {
    switch (channels) {
    case 1:
        blend_columns(out, row, *x, 1);
        break;
    case 3:
        blend_columns(out, row, *x, 3);
        break;
    default:
        blend_columns(out, row, *x, 4);
    }
}

AVX2 static void horizontal_unpremultiplying(uint8_t *out, const int16_t *row, const struct axis *axis, int channels) {
    const struct axis x = *axis;
    const __m128 full = _mm_set1_ps(255.0f);
    for (ptrdiff_t pixel = 0; pixel < x.size; pixel++) {
        const __m128 sums = _mm_cvtepi32_ps(blend_pixel(row, &x, pixel, 4));
        const __m128 alpha = _mm_shuffle_ps(sums, sums, 0xFF);
        const __m128 colour_scale = _mm_and_ps(_mm_div_ps(full, alpha), _mm_cmpgt_ps(alpha, _mm_setzero_ps()));
        const __m128 scaled = _mm_mul_ps(sums, _mm_blend_ps(colour_scale, _mm_set1_ps(ALPHA_SCALE), 8));
        const __m128 rounded = _mm_add_ps(_mm_min_ps(scaled, full), _mm_set1_ps(0.5f));
        store_pixel(out + pixel * channels, _mm_cvttps_epi32(rounded), 4);
    }
}

const struct resize_passes resize_avx2 = {vertical, vertical_premultiplying, horizontal, horizontal_unpremultiplying};

#endif
