/* The passes in NEON. Both lean on smlal, which applies one tap to four samples and widens as it adds. */
#include "resize.h"

#if defined(__aarch64__)

#include <arm_neon.h>
#include <string.h>

#define UNROLLED _Pragma("GCC unroll 8")

/* Eight sums of 32 bits. */
struct sums {
    int32x4_t low, high;
};

FIMG_INLINE struct sums no_sums(void) {
    return (struct sums){vdupq_n_s32(0), vdupq_n_s32(0)};
}

FIMG_INLINE struct sums add_tap(struct sums sums, int16x8_t samples, int16_t weight) {
    return (struct sums){vmlal_n_s16(sums.low, vget_low_s16(samples), weight),
                         vmlal_high_n_s16(sums.high, samples, weight)};
}

FIMG_INLINE uint16x8x2_t widen(uint8x16_t bytes) {
    return (uint16x8x2_t){{vmovl_u8(vget_low_u8(bytes)), vmovl_high_u8(bytes)}};
}

FIMG_INLINE uint16x8x2_t premultiply(uint8x16_t pixels) {
    /* An index outside the table leaves the 255 by which alpha itself is scaled. */
    const uint8x16_t spread_alpha = {3, 3, 3, 16, 7, 7, 7, 16, 11, 11, 11, 16, 15, 15, 15, 16};
    const uint8x16_t factors = vqtbx1q_u8(vdupq_n_u8(255), pixels, spread_alpha);
    return (uint16x8x2_t){{vrshrq_n_u16(vmull_u8(vget_low_u8(pixels), vget_low_u8(factors)), 1),
                           vrshrq_n_u16(vmull_high_u8(pixels, factors), 1)}};
}

FIMG_INLINE int16x8_t to_middle(struct sums sums, int premultiplied) {
    return premultiplied
               ? vqrshrn_high_n_s32(vqrshrn_n_s32(sums.low, PREMULTIPLIED_SHIFT), sums.high, PREMULTIPLIED_SHIFT)
               : vqrshrn_high_n_s32(vqrshrn_n_s32(sums.low, VERTICAL_SHIFT), sums.high, VERTICAL_SHIFT);
}

/* Blends 32 samples at a time, and returns where it stopped. */
FIMG_INLINE ptrdiff_t blend_rows(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights, int taps,
                                 ptrdiff_t i, ptrdiff_t to, int premultiplying) {
    for (; i + 32 <= to; i += 32) {
        struct sums sums[4] = {no_sums(), no_sums(), no_sums(), no_sums()};
        for (int tap = 0; tap < taps; tap++) {
            UNROLLED for (int part = 0; part < 4; part += 2) {
                const uint8x16_t bytes = vld1q_u8(rows + tap * stride + i + 8 * part);
                const uint16x8x2_t samples = premultiplying ? premultiply(bytes) : widen(bytes);
                sums[part] = add_tap(sums[part], vreinterpretq_s16_u16(samples.val[0]), weights[tap]);
                sums[part + 1] = add_tap(sums[part + 1], vreinterpretq_s16_u16(samples.val[1]), weights[tap]);
            }
        }
        UNROLLED for (int part = 0; part < 4; part++) {
            vst1q_s16(out + i + 8 * part, to_middle(sums[part], premultiplying));
        }
    }
    return i;
}

static void vertical(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights, int taps,
                     ptrdiff_t from, ptrdiff_t to) {
    const ptrdiff_t rest = blend_rows(out, rows, stride, weights, taps, from, to, 0);
    resize_plain.vertical(out, rows, stride, weights, taps, rest, to);
}

static void vertical_premultiplying(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights,
                                    int taps, ptrdiff_t from, ptrdiff_t to) {
    const ptrdiff_t rest = blend_rows(out, rows, stride, weights, taps, from, to, 1);
    resize_plain.vertical_premultiplying(out, rows, stride, weights, taps, rest, to);
}

/*
 * Turns the band on its side: for each sample, a vector of its value in each of the eight rows. The horizontal pass
 * then needs no shuffle inside its loop. Three rounds of interleaving transpose a block of 8 by 8.
 */
static void transpose(const struct band *band, ptrdiff_t from, ptrdiff_t to) {
    const int16_t *const rows = band->rows;
    const ptrdiff_t pitch = band->pitch;
    int16x8_t *const columns = band->spare;
    for (ptrdiff_t i = from; i < to; i += 8) {
        int16x8_t block[4][BAND_ROWS];
        UNROLLED for (int y = 0; y < BAND_ROWS; y++) {
            block[0][y] = vld1q_s16(rows + y * pitch + i);
        }
        UNROLLED for (int round = 0; round < 3; round++) {
            UNROLLED for (int y = 0; y < 4; y++) {
                block[round + 1][2 * y] = vzip1q_s16(block[round][y], block[round][y + 4]);
                block[round + 1][2 * y + 1] = vzip2q_s16(block[round][y], block[round][y + 4]);
            }
        }
        UNROLLED for (int column = 0; column < 8; column++) {
            columns[i + column] = block[3][column];
        }
    }
}

FIMG_INLINE uint8x8_t to_bytes(int32x4_t low, int32x4_t high) {
    return vqmovn_u16(vqmovun_high_s32(vqmovun_s32(low), high));
}

FIMG_INLINE float32x4_t colour_scale(int32x4_t alpha) {
    return vbslq_f32(vcgtzq_s32(alpha), vdivq_f32(vdupq_n_f32(255.0f), vcvtq_f32_s32(alpha)), vdupq_n_f32(0.0f));
}

/* The conversion saturates, so the narrowing is all the clamp that is needed. */
FIMG_INLINE int32x4_t scaled(int32x4_t sums, float32x4_t scale) {
    return vcvtq_s32_f32(vaddq_f32(vmulq_f32(vcvtq_f32_s32(sums), scale), vdupq_n_f32(0.5f)));
}

FIMG_INLINE uint8x8_t finish(const struct sums sums[4], int channel, int alpha) {
    const struct sums own = sums[channel];
    if (!alpha) {
        return to_bytes(vrshrq_n_s32(own.low, HORIZONTAL_SHIFT), vrshrq_n_s32(own.high, HORIZONTAL_SHIFT));
    }
    if (channel == 3) {
        return to_bytes(scaled(own.low, vdupq_n_f32(ALPHA_SCALE)), scaled(own.high, vdupq_n_f32(ALPHA_SCALE)));
    }
    return to_bytes(scaled(own.low, colour_scale(sums[3].low)), scaled(own.high, colour_scale(sums[3].high)));
}

/* Stores `size` bytes of one pixel in each row. */
FIMG_INLINE void store_column(uint8_t *out, ptrdiff_t stride, int count, uint8x8x4_t samples, size_t size) {
    uint8_t pixels[BAND_ROWS * 4];
    vst4_u8(pixels, samples);
    for (int y = 0; y < count; y++) {
        memcpy(out + y * stride, pixels + y * 4, size);
    }
}

FIMG_INLINE void blend_columns(uint8_t *out, ptrdiff_t stride, const struct band *band, const struct axis x,
                               int channels, int alpha) {
    const int16x8_t *const columns = band->spare;
    const int count = band->count;
    transpose(band, (ptrdiff_t)x.first[0] * channels, ((ptrdiff_t)x.first[x.size - 1] + x.taps) * channels);
    for (ptrdiff_t pixel = 0; pixel < x.size; pixel++, out += channels) {
        const int16x8_t *samples = columns + (ptrdiff_t)x.first[pixel] * channels;
        struct sums sums[4] = {no_sums(), no_sums(), no_sums(), no_sums()};
        for (int tap = 0; tap < x.taps; tap++, samples += channels) {
            UNROLLED for (int channel = 0; channel < channels; channel++) {
                sums[channel] = add_tap(sums[channel], samples[channel], x.weights[pixel * x.taps + tap]);
            }
        }
        const uint8x8x4_t bytes = {
            {finish(sums, 0, alpha), finish(sums, 1, alpha), finish(sums, 2, alpha), finish(sums, 3, alpha)}};
        if (count == BAND_ROWS && pixel + 1 < x.size) {
            /* The next pixel overwrites a fourth byte. */
            store_column(out, stride, BAND_ROWS, bytes, channels == 1 ? 1 : 4);
        } else {
            store_column(out, stride, count, bytes, (size_t)channels);
        }
    }
}

/* A constant channel count gives each case a loop of its own. */
static void horizontal(uint8_t *out, ptrdiff_t stride, const struct band *band, const struct axis *x, int channels) {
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

static void horizontal_unpremultiplying(uint8_t *out, ptrdiff_t stride, const struct band *band, const struct axis *x,
                                        int channels) {
    (void)channels;
    blend_columns(out, stride, band, *x, 4, 1);
}

const struct resize_passes resize_neon = {vertical, vertical_premultiplying, horizontal, horizontal_unpremultiplying};

#endif
