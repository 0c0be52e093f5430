/* Tone changes of 8-bit pixels through tables. The twin is LookupKernel. */
#include "kernels.h"

#include <string.h>
#if defined(__x86_64__)
#include <immintrin.h>
#else
#include <arm_neon.h>
#endif

enum { LEVELS = 256, FRACTION_BITS = 16, RUN = 256 };

/* Twelve bytes are whole pixels of any size, so each unrolled step knows its table. */
FIMG_INLINE void look_up_row(const uint8_t *restrict from, uint8_t *restrict to, ptrdiff_t size,
                             const uint8_t *restrict tables, int channels) {
    ptrdiff_t at = 0;
    for (; at + 12 <= size; at += 12) {
#pragma GCC unroll 12
        for (int i = 0; i < 12; i++) {
            to[at + i] = tables[i % channels * LEVELS + from[at + i]];
        }
    }
    for (; at < size; at++) {
        to[at] = tables[at % channels * LEVELS + from[at]];
    }
}

#if defined(__x86_64__)
/* A permute chooses among 128 bytes, so each table is two of them and a blend on the top bit. */
__attribute__((target("avx512f,avx512bw,avx512vbmi"))) static void
look_up_row_avx512(const uint8_t *from, uint8_t *to, ptrdiff_t size, const uint8_t *tables, int channels) {
    const ptrdiff_t step = 64 - 64 % channels;
    const uint64_t first_channel = channels == 1 ? ~0ull : channels == 3 ? 0x1249249249249249 : 0x1111111111111111;
    for (ptrdiff_t at = 0; at < size; at += step) {
        const __mmask64 inside = ~0ull >> (64 - (size - at < step ? size - at : step));
        const __m512i values = _mm512_maskz_loadu_epi8(inside, from + at);
        const __mmask64 upper = _mm512_movepi8_mask(values);
        __m512i result = values;
        for (int channel = 0; channel < channels; channel++) {
            const uint8_t *table = tables + channel * LEVELS;
            const __m512i low =
                _mm512_permutex2var_epi8(_mm512_loadu_si512(table), values, _mm512_loadu_si512(table + 64));
            const __m512i high =
                _mm512_permutex2var_epi8(_mm512_loadu_si512(table + 128), values, _mm512_loadu_si512(table + 192));
            result = _mm512_mask_mov_epi8(result, first_channel << channel, _mm512_mask_blend_epi8(upper, low, high));
        }
        _mm512_mask_storeu_epi8(to + at, inside, result);
    }
}
#else
/* A table instruction chooses among 64 bytes, and keeps the lanes whose index is beyond them. */
FIMG_INLINE uint8x16_t look_up_16(const uint8_t *table, uint8x16_t values) {
    uint8x16_t result = vqtbl4q_u8(vld1q_u8_x4(table), values);
    result = vqtbx4q_u8(result, vld1q_u8_x4(table + 64), vsubq_u8(values, vdupq_n_u8(64)));
    result = vqtbx4q_u8(result, vld1q_u8_x4(table + 128), vsubq_u8(values, vdupq_n_u8(128)));
    return vqtbx4q_u8(result, vld1q_u8_x4(table + 192), vsubq_u8(values, vdupq_n_u8(192)));
}

/* Sixteen pixels at a time, parted into their channels. */
FIMG_INLINE void look_up_row_neon(const uint8_t *restrict from, uint8_t *restrict to, ptrdiff_t size,
                                  const uint8_t *restrict tables, int channels) {
    ptrdiff_t at = 0;
    for (; at + 16 * channels <= size; at += 16 * channels) {
        if (channels == 1) {
            vst1q_u8(to + at, look_up_16(tables, vld1q_u8(from + at)));
        } else if (channels == 3) {
            const uint8x16x3_t in = vld3q_u8(from + at);
            const uint8x16x3_t out = {{look_up_16(tables, in.val[0]), look_up_16(tables + LEVELS, in.val[1]),
                                       look_up_16(tables + 2 * LEVELS, in.val[2])}};
            vst3q_u8(to + at, out);
        } else {
            const uint8x16x4_t in = vld4q_u8(from + at);
            const uint8x16x4_t out = {{look_up_16(tables, in.val[0]), look_up_16(tables + LEVELS, in.val[1]),
                                       look_up_16(tables + 2 * LEVELS, in.val[2]),
                                       look_up_16(tables + 3 * LEVELS, in.val[3])}};
            vst4q_u8(to + at, out);
        }
    }
    look_up_row(from + at, to + at, size - at, tables, channels);
}
#endif

/* There is a table of 256 bytes for each of the 1, 3 or 4 channels, in their stored order. */
FIMG_EXPORT void fimg_look_up(int simd, const uint8_t *source, int64_t source_stride, uint8_t *target,
                              int64_t target_stride, int width, int height, int channels, const uint8_t *tables) {
    const ptrdiff_t size = (ptrdiff_t)width * channels;
    /* Rows are stored bottom-up, and rising addresses suit the prefetcher. */
    for (ptrdiff_t y = height - 1; y >= 0; y--) {
        const uint8_t *from = source + y * source_stride;
        uint8_t *to = target + y * target_stride;
#if defined(__x86_64__)
        if (simd == FIMG_SIMD_AVX512) {
            look_up_row_avx512(from, to, size, tables, channels);
            continue;
        }
#else
        if (simd == FIMG_SIMD_NEON) {
            look_up_row_neon(from, to, size, tables, channels);
            continue;
        }
#endif
        if (channels == 1) {
            look_up_row(from, to, size, tables, 1);
        } else if (channels == 3) {
            look_up_row(from, to, size, tables, 3);
        } else {
            look_up_row(from, to, size, tables, 4);
        }
    }
}

FIMG_INLINE uint32_t change(int32_t level, int32_t gain, int32_t offset) {
    const int32_t value = (level * gain + offset) >> FRACTION_BITS;
    return (uint32_t)(value < 0 ? 0 : value > 255 ? 255 : value);
}

/* Three passes over a short run, since only the look-up in the middle resists vectorizing. */
FIMG_INLINE void by_luma_run(const uint8_t *restrict from, uint8_t *restrict to, ptrdiff_t count, int channels,
                             const int32_t *restrict weights, const int32_t *restrict terms) {
    int32_t lumas[RUN];
    int32_t chosen[RUN][4];
    for (ptrdiff_t x = 0; x < count; x++) {
        const uint8_t *pixel = from + x * channels;
        lumas[x] = (weights[0] * pixel[0] + weights[1] * pixel[1] + weights[2] * pixel[2] + 32768) >> 16;
    }
    for (ptrdiff_t x = 0; x < count; x++) {
        memcpy(chosen[x], terms + lumas[x] * 4, sizeof chosen[x]);
    }
    for (ptrdiff_t x = 0; x < count; x++) {
        const uint8_t *pixel = from + x * channels;
        const uint32_t first = change(pixel[0], chosen[x][3], chosen[x][0]);
        const uint32_t second = change(pixel[1], chosen[x][3], chosen[x][1]);
        const uint32_t third = change(pixel[2], chosen[x][3], chosen[x][2]);
        if (channels == 4) {
            /* One little-endian store vectorizes better than four of bytes. */
            const uint32_t whole = first | second << 8 | third << 16 | (uint32_t)pixel[3] << 24;
            memcpy(to + x * 4, &whole, sizeof whole);
        } else {
            to[x * 3] = (uint8_t)first;
            to[x * 3 + 1] = (uint8_t)second;
            to[x * 3 + 2] = (uint8_t)third;
        }
    }
}

FIMG_INLINE void by_luma(const uint8_t *from, uint8_t *to, ptrdiff_t width, int channels, const int32_t *weights,
                         const int32_t *terms) {
    for (ptrdiff_t x = 0; x < width; x += RUN) {
        const ptrdiff_t count = width - x < RUN ? width - x : RUN;
        if (channels == 3) {
            by_luma_run(from + x * 3, to + x * 3, count, 3, weights, terms);
        } else {
            by_luma_run(from + x * 4, to + x * 4, count, 4, weights, terms);
        }
    }
}
FIMG_VECTORIZE(by_luma,
               (const uint8_t *from, uint8_t *to, ptrdiff_t width, int channels, const int32_t *weights,
                const int32_t *terms),
               (from, to, width, channels, weights, terms))

/* Each of the 256 lumas has four terms in fixed point: an offset for each stored colour, then their common gain. */
FIMG_EXPORT void fimg_look_up_by_luma(int simd, const uint8_t *source, int64_t source_stride, uint8_t *target,
                                      int64_t target_stride, int width, int height, int channels,
                                      const int32_t *weights, const int32_t *terms) {
    for (ptrdiff_t y = height - 1; y >= 0; y--) {
        by_luma_with(simd, source + y * source_stride, target + y * target_stride, width, channels, weights, terms);
    }
}
