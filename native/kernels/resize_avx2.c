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

/*
 * Turns the band on its side: for each pair of pixels and each channel, a vector of that pair's two samples in each of
 * the eight rows. The horizontal pass then needs no shuffle inside its loop.
 */
INLINE void transpose(const struct band *band, const struct axis *x, int channels) {
    const __m256i pair_up = _mm256_broadcastsi128_si256(
        channels == 3 ? _mm_setr_epi8(0, 1, 6, 7, 2, 3, 8, 9, 4, 5, 10, 11, -1, -1, -1, -1)
                      : _mm_setr_epi8(0, 1, 8, 9, 2, 3, 10, 11, 4, 5, 12, 13, 6, 7, 14, 15));
    const ptrdiff_t end = ((ptrdiff_t)x->first[x->size - 1] + x->taps) * channels, pitch = band->pitch;
    for (ptrdiff_t i = (ptrdiff_t)x->first[0] * channels; i < end; i += channels == 3 ? 6 : 8) {
        __m256i rows[4];
        for (int y = 0; y < 4; y++) {
            const int16_t *upper = band->rows + y * pitch + i;
            rows[y] = _mm256_loadu2_m128i((const void *)(upper + 4 * pitch), (const void *)upper);
            rows[y] = channels == 1 ? rows[y] : _mm256_shuffle_epi8(rows[y], pair_up);
        }
        const __m256i low01 = _mm256_unpacklo_epi32(rows[0], rows[1]), low23 = _mm256_unpacklo_epi32(rows[2], rows[3]);
        const __m256i top01 = _mm256_unpackhi_epi32(rows[0], rows[1]), top23 = _mm256_unpackhi_epi32(rows[2], rows[3]);
        __m256i *out = (__m256i *)band->spare + i / 2;
        out[0] = _mm256_unpacklo_epi64(low01, low23);
        out[1] = _mm256_unpackhi_epi64(low01, low23);
        out[2] = _mm256_unpacklo_epi64(top01, top23);
        if (channels != 3) {
            out[3] = _mm256_unpackhi_epi64(top01, top23);
        }
    }
}

INLINE void unpremultiply(__m256i sums[4]) {
    const __m256 full = _mm256_set1_ps(255.0f), alpha = _mm256_cvtepi32_ps(sums[3]);
    const __m256 visible = _mm256_cmp_ps(alpha, _mm256_setzero_ps(), _CMP_GT_OQ);
    const __m256 colour_scale = _mm256_and_ps(_mm256_div_ps(full, alpha), visible);
    for (int channel = 0; channel < 4; channel++) {
        const __m256 scale = channel == 3 ? _mm256_set1_ps(ALPHA_SCALE) : colour_scale;
        const __m256 scaled = _mm256_min_ps(_mm256_mul_ps(_mm256_cvtepi32_ps(sums[channel]), scale), full);
        sums[channel] = _mm256_cvttps_epi32(_mm256_add_ps(scaled, _mm256_set1_ps(0.5f)));
    }
}

/* Stores `size` bytes of one pixel in each row. */
INLINE void store_column(uint8_t *out, ptrdiff_t stride, int count, const __m256i samples[4], size_t size) {
    const __m256i by_row =
        _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15));
    const __m256i bytes =
        _mm256_packus_epi16(_mm256_packs_epi32(samples[0], samples[1]), _mm256_packs_epi32(samples[2], samples[3]));
    uint32_t pixels[BAND_ROWS];
    _mm256_storeu_si256((void *)pixels, _mm256_shuffle_epi8(bytes, by_row));
    for (int y = 0; y < count; y++) {
        memcpy(out + y * stride, &pixels[y], size);
    }
}

INLINE void blend_columns(uint8_t *out, ptrdiff_t stride, const struct band *band, const struct axis x, int channels,
                          int alpha) {
    const __m256i *const columns = band->spare;
    const int count = band->count;
    transpose(band, &x, channels);
    for (ptrdiff_t pixel = 0; pixel < x.size; pixel++, out += channels) {
        const __m256i start = _mm256_set1_epi32(alpha ? 0 : 1 << (HORIZONTAL_SHIFT - 1));
        const __m256i *pairs = columns + (ptrdiff_t)(x.first[pixel] / 2) * channels;
        __m256i sums[4] = {start, start, start, start};
        for (int tap = 0; tap < x.taps; tap += 2, pairs += channels) {
            const __m256i weights = weight_pair(x.weights + pixel * x.taps + tap);
            for (int channel = 0; channel < channels; channel++) {
                sums[channel] = _mm256_add_epi32(sums[channel], _mm256_madd_epi16(pairs[channel], weights));
            }
        }
        if (alpha) {
            unpremultiply(sums);
        }
        for (int channel = 0; !alpha && channel < channels; channel++) {
            sums[channel] = _mm256_srai_epi32(sums[channel], HORIZONTAL_SHIFT);
        }
        if (count == BAND_ROWS && pixel + 1 < x.size) {
            /* The next pixel overwrites a fourth byte. */
            store_column(out, stride, BAND_ROWS, sums, channels == 1 ? 1 : 4);
        } else {
            store_column(out, stride, count, sums, (size_t)channels);
        }
    }
}

/* A constant channel count gives each case a loop of its own. */
AVX2 static void horizontal(uint8_t *out, ptrdiff_t stride, const struct band *band, const struct axis *x,
                            int channels) {
    switch (channels) {
    case 1:
        blend_columns(out, stride, band, *x, 1, 0);
        break;
    case 3:
        blend_columns(out, stride, band, *x, 3, 0);
        break;
    default:
        blend_columns(out, stride, band, *x, 4, 0);
    }
}

AVX2 static void horizontal_unpremultiplying(uint8_t *out, ptrdiff_t stride, const struct band *band,
                                             const struct axis *x, int channels) {
    (void)channels;
    blend_columns(out, stride, band, *x, 4, 1);
}

const struct resize_passes resize_avx2 = {vertical, vertical_premultiplying, horizontal, horizontal_unpremultiplying};

#endif
