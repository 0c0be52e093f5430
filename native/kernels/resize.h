/*
 * Separable resampling of 8-bit samples in fixed point.
 *
 * Each output row is made in two steps, so nothing larger than a row is ever held: the vertical pass blends source
 * rows into one row of 16-bit samples, and the horizontal pass blends that into output pixels. The middle row keeps
 * six extra bits and the filter's overshoot. With alpha its colours are premultiplied.
 */
#ifndef FIMG_RESIZE_H
#define FIMG_RESIZE_H

#include "kernels.h"

enum {
    WEIGHT_BITS = 14, /* the weights of one output sum to 1 << WEIGHT_BITS */
    EXTRA_BITS = 6,
    VERTICAL_SHIFT = WEIGHT_BITS - EXTRA_BITS,
    HORIZONTAL_SHIFT = WEIGHT_BITS + EXTRA_BITS,
    PREMULTIPLIED_SHIFT = WEIGHT_BITS + 1,
    TAP_ALIGNMENT = 8 /* each output's weights are padded with zeros to a multiple of this */
};

/* Turns a horizontal sum of premultiplied alpha, which is scaled by 255 / 4 and by the weights, into 0..255. */
#define ALPHA_SCALE (4.0f / (255.0f * (1 << WEIGHT_BITS)))

/* Output i blends `taps` neighbours from first[i] on, by the weights at weights + i * pitch. */
struct axis {
    const int32_t *first;
    const int16_t *weights;
    int taps;
    int pitch;
    int size;
};

/* Blends `taps` rows, `stride` bytes apart, into samples from..to of `out`. */
typedef void vertical_pass(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights, int taps,
                           ptrdiff_t from, ptrdiff_t to);

/* Blends the middle row, which may be read up to TAP_ALIGNMENT + 1 pixels past its end, into one output row. */
typedef void horizontal_pass(uint8_t *out, const int16_t *row, const struct axis *x, int channels);

struct resize_passes {
    vertical_pass *vertical;
    vertical_pass *vertical_premultiplying;
    horizontal_pass *horizontal;
    horizontal_pass *horizontal_unpremultiplying;
};

extern const struct resize_passes resize_plain;
#if defined(__x86_64__)
extern const struct resize_passes resize_avx2;
#endif

#endif
