/* The passes in plain C: the reference for the vector versions, which also finish their rows with it. */
#include "resize.h"

static int32_t clamp(int32_t value, int32_t low, int32_t high) {
    return value < low ? low : value > high ? high : value;
}

static int32_t round_shift(int32_t sum, int shift) {
    return (sum + (1 << (shift - 1))) >> shift;
}

static uint8_t round_to_byte(float value) {
    return (uint8_t)(value < 0 ? 0 : value > 255 ? 255 : value + 0.5f);
}

static void vertical(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights, int taps,
                     ptrdiff_t from, ptrdiff_t to) {
    for (ptrdiff_t i = from; i < to; i++) {
        int32_t sum = 0;
        for (int tap = 0; tap < taps; tap++) {
            sum += rows[tap * stride + i] * weights[tap];
        }
        out[i] = (int16_t)clamp(round_shift(sum, VERTICAL_SHIFT), INT16_MIN, INT16_MAX);
    }
}

static void vertical_premultiplying(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights,
                                    int taps, ptrdiff_t from, ptrdiff_t to) {
    for (ptrdiff_t i = from; i < to; i++) {
        const ptrdiff_t alpha = i | 3;
        int32_t sum = 0;
        for (int tap = 0; tap < taps; tap++) {
            const uint8_t *row = rows + tap * stride;
            /* Halved to fit the signed 16 bits that the vector multiply takes. */
            sum += ((row[i] * (i == alpha ? 255 : row[alpha]) + 1) >> 1) * weights[tap];
        }
        out[i] = (int16_t)clamp(round_shift(sum, PREMULTIPLIED_SHIFT), INT16_MIN, INT16_MAX);
    }
}

static int32_t blend(const int16_t *row, const struct axis *x, ptrdiff_t pixel, int channels) {
    const int16_t *samples = row + (ptrdiff_t)x->first[pixel] * channels;
    const int16_t *weights = x->weights + pixel * x->taps;
    int32_t sum = 0;
    for (ptrdiff_t tap = 0; tap < x->taps; tap++) {
        sum += samples[tap * channels] * weights[tap];
    }
    return sum;
}

static void blend_row(uint8_t *out, const int16_t *row, const struct axis *x, int channels) {
    for (ptrdiff_t pixel = 0; pixel < x->size; pixel++) {
        for (int channel = 0; channel < channels; channel++) {
            *out++ = (uint8_t)clamp(round_shift(blend(row + channel, x, pixel, channels), HORIZONTAL_SHIFT), 0, 255);
        }
    }
}

static void blend_row_unpremultiplying(uint8_t *out, const int16_t *row, const struct axis *x, int channels) {
    for (ptrdiff_t pixel = 0; pixel < x->size; pixel++) {
        const int32_t alpha = blend(row + 3, x, pixel, channels);
        const float scale = alpha > 0 ? 255.0f / (float)alpha : 0.0f;
        for (int channel = 0; channel < 3; channel++) {
            *out++ = round_to_byte((float)blend(row + channel, x, pixel, channels) * scale);
        }
        *out++ = round_to_byte((float)alpha * ALPHA_SCALE);
    }
}

static void horizontal(uint8_t *out, ptrdiff_t stride, const struct band *band, const struct axis *x, int channels) {
    for (int y = 0; y < band->count; y++) {
        blend_row(out + y * stride, band->rows + y * band->pitch, x, channels);
    }
}

static void horizontal_unpremultiplying(uint8_t *out, ptrdiff_t stride, const struct band *band, const struct axis *x,
                                        int channels) {
    for (int y = 0; y < band->count; y++) {
        blend_row_unpremultiplying(out + y * stride, band->rows + y * band->pitch, x, channels);
    }
}

const struct resize_passes resize_plain = {vertical, vertical_premultiplying, horizontal, horizontal_unpremultiplying};
