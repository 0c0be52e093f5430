#include "resize.h"

#include <stdlib.h>
#include <string.h>

static struct resize_passes passes_for(int simd) {
#if defined(__x86_64__)
    if (simd == FIMG_SIMD_AVX2) {
        return resize_avx2;
    }
    if (simd == FIMG_SIMD_AVX512) {
        return (struct resize_passes){vertical_avx512, vertical_premultiplying_avx512, resize_avx2.horizontal,
                                      resize_avx2.horizontal_unpremultiplying};
    }
#else
    if (simd == FIMG_SIMD_NEON) {
        return resize_neon;
    }
#endif
    return resize_plain;
}

static int padded(int taps) {
    return (taps + TAP_ALIGNMENT - 1) / TAP_ALIGNMENT * TAP_ALIGNMENT;
}

/* Starts every window on an even pixel, by a weight of zero where it did not. The arrays are NULL if out of memory. */
static struct axis in_pairs(const int32_t *first, const int16_t *weights, int taps, int size) {
    struct axis axis = {malloc((size_t)size * sizeof *first), NULL, (taps + 2) / 2 * 2, size};
    axis.weights = axis.first == NULL ? NULL : calloc((size_t)size * (size_t)axis.taps, sizeof *weights);
    for (ptrdiff_t i = 0; axis.weights != NULL && i < size; i++) {
        axis.first[i] = first[i] / 2 * 2;
        memcpy(axis.weights + i * axis.taps + first[i] % 2, weights + i * padded(taps), (size_t)taps * sizeof *weights);
    }
    return axis;
}

/* Writes a decoder's next rows, and returns 0 if it cannot. */
typedef int row_reader(void *decoder, uint8_t *target, int64_t stride, int count);

/* The rows that were decoded last, few enough to stay in the cache. */
struct strip {
    row_reader *read;
    void *decoder;
    uint8_t *rows;
    int64_t stride;
    int capacity, height;
    int first, end;
};

/* Decodes until the strip holds rows from..to, and returns the first of them, or NULL. */
static const uint8_t *rows_of(struct strip *strip, int from, int to) {
    while (strip->end < to) {
        const int kept = strip->end > from ? strip->end - from : 0, room = strip->capacity - kept;
        const int count = strip->height - strip->end < room ? strip->height - strip->end : room;
        memmove(strip->rows, strip->rows + (strip->end - kept - strip->first) * strip->stride,
                (size_t)(kept * strip->stride));
        if (!strip->read(strip->decoder, strip->rows + kept * strip->stride, strip->stride, count)) {
            return NULL;
        }
        strip->first = strip->end - kept;
        strip->end += count;
    }
    return strip->rows + (from - strip->first) * strip->stride;
}

/*
 * Resamples pixels of 1, 3 or 4 channels; with `alpha` the last of four is opacity. With `read`, the source is a
 * decoder, and is read to its end. Returns 0 if that fails or memory runs out.
 */
FIMG_EXPORT int fimg_resize(int simd, int channels, int alpha,
                            row_reader *read, void *source, int64_t source_stride, int source_height,
                            uint8_t *target, int64_t target_stride,
                            int width, const int32_t *x_first, const int16_t *x_weights, int x_taps,
                            int height, const int32_t *y_first, const int16_t *y_weights, int y_taps) {
    const struct axis x = in_pairs(x_first, x_weights, x_taps, width);
    const struct resize_passes passes = passes_for(simd);
    vertical_pass *vertical = alpha ? passes.vertical_premultiplying : passes.vertical;
    horizontal_pass *horizontal = alpha ? passes.horizontal_unpremultiplying : passes.horizontal;

    struct strip strip = {read, source, source, source_stride, 2 * y_taps + 32, source_height, 0, source_height};
    if (read != NULL) {
        strip.rows = malloc((size_t)(strip.capacity * source_stride));
        strip.end = 0;
    }
    const ptrdiff_t from = (ptrdiff_t)x_first[0] * channels;
    const ptrdiff_t to = ((ptrdiff_t)x_first[width - 1] + x_taps) * channels;
    struct band band = {.pitch = (to + 15) / 16 * 16 + ROW_PADDING};
    const size_t band_size = (size_t)band.pitch * BAND_ROWS * sizeof *band.rows;
    band.rows = calloc(1, band_size);
    band.spare = aligned_alloc(32, band_size);
    int sound = band.rows != NULL && band.spare != NULL && x.weights != NULL && strip.rows != NULL;
    for (ptrdiff_t y = 0; sound && y < height; y++) {
        const uint8_t *rows = rows_of(&strip, y_first[y], y_first[y] + y_taps);
        if ((sound = rows != NULL)) {
            vertical(band.rows + band.count++ * band.pitch, rows, source_stride, y_weights + y * padded(y_taps), y_taps,
                     from, to);
        }
        if (sound && (band.count == BAND_ROWS || y == height - 1)) {
            horizontal(target + (y + 1 - band.count) * target_stride, target_stride, &band, &x, channels);
            band.count = 0;
        }
    }
    sound = sound && rows_of(&strip, source_height - 1, source_height) != NULL;
    free(band.rows);
    free(band.spare);
    free(x.first);
    free(x.weights);
    free(read != NULL ? strip.rows : NULL);
    return sound;
}
