#include "resize.h"

#include <stdlib.h>

static const struct resize_passes *passes_for(int simd) {
#if defined(__x86_64__)
    if (simd == FIMG_SIMD_AVX2) {
        return &resize_avx2;
    }
#endif
    (void)simd;
    return &resize_plain;
}

static int padded(int taps) {
    return (taps + TAP_ALIGNMENT - 1) / TAP_ALIGNMENT * TAP_ALIGNMENT;
}

/* Resamples pixels of 1, 3 or 4 channels; with `alpha` the last of four is opacity. Returns 0 if out of memory. */
FIMG_EXPORT int fimg_resize(int simd, int channels, int alpha,
                            const uint8_t *source, int64_t source_stride, uint8_t *target, int64_t target_stride,
                            int width, const int32_t *x_first, const int16_t *x_weights, int x_taps,
                            int height, const int32_t *y_first, const int16_t *y_weights, int y_taps) {
    const struct axis x = {x_first, x_weights, x_taps, padded(x_taps), width};
    const struct resize_passes *passes = passes_for(simd);
    vertical_pass *vertical = alpha ? passes->vertical_premultiplying : passes->vertical;
    horizontal_pass *horizontal = alpha ? passes->horizontal_unpremultiplying : passes->horizontal;

    const ptrdiff_t from = (ptrdiff_t)x_first[0] * channels;
    const ptrdiff_t to = ((ptrdiff_t)x_first[width - 1] + x_taps) * channels;
    int16_t *row = calloc((size_t)to + (TAP_ALIGNMENT + 1) * 4, sizeof *row);
    if (row == NULL) {
        return 0;
    }
    for (ptrdiff_t y = 0; y < height; y++) {
        vertical(row, source + y_first[y] * source_stride, source_stride, y_weights + y * padded(y_taps), y_taps,
                 from, to);
        horizontal(target + y * target_stride, row, &x, channels);
    }
    free(row);
    return 1;
}
