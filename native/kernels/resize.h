/*
 * Separable resampling of 8-bit samples in fixed point.
 *
 * Output rows are made in two steps, a small band at a time: the vertical pass blends source rows into middle rows of
 * 16-bit samples, and the horizontal pass blends those into output pixels. A middle row keeps six extra bits and the
 * filter's overshoot. With alpha its colours are premultiplied.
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
    BAND_ROWS = 8,
    ROW_PADDING = 32, /* samples after a middle row that may be read */
    TAP_ALIGNMENT = 8 /* each output's weights are padded with zeros to a multiple of this */
};

/* Turns a horizontal sum of premultiplied alpha, which is scaled by 255 / 4 and by the weights, into 0..255. */
#define ALPHA_SCALE (4.0f / (255.0f * (1 << WEIGHT_BITS)))

/* Output i blends `taps` neighbours from first[i] on, by the weights at weights + i * taps. Both numbers are even. */
struct axis {
    int32_t *first;
    int16_t *weights;
    int taps;
    int size;
};

/* BAND_ROWS middle rows, of which `count` are in use, and as much room again to work in. */
struct band {
    int16_t *rows;
    void *spare;
    ptrdiff_t pitch;
    int count;
};

/* Blends `taps` rows, `stride` bytes apart, into samples from..to of `out`. */
typedef void vertical_pass(int16_t *out, const uint8_t *rows, ptrdiff_t stride, const int16_t *weights, int taps,
                           ptrdiff_t from, ptrdiff_t to);

typedef void horizontal_pass(uint8_t *out, ptrdiff_t stride, const struct band *band,
                             const struct axis *x, int channels);

struct resize_passes {
    vertical_pass *vertical;
    vertical_pass *vertical_premultiplying;
    horizontal_pass *horizontal;
    horizontal_pass *horizontal_unpremultiplying;
};

extern const struct resize_passes resize_plain;
#if defined(__x86_64__)
extern const struct resize_passes resize_avx2;
vertical_pass vertical_avx512, vertical_premultiplying_avx512;
#else
extern const struct resize_passes resize_neon;
#endif

#endif
