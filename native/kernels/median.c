/* The median of 8-bit samples over a window of at most 255x255, with edges repeated. The twin is SlidingMedian.java. */
#include <stdlib.h>
#include <string.h>

#include "kernels.h"

struct job {
    const uint8_t *source;
    int64_t source_stride;
    uint8_t *target;
    int64_t target_stride;
    int width, height, channels;
    int window_width, window_height;
};

FIMG_INLINE int clamp(int place, int size) { return place < 0 ? 0 : place >= size ? size - 1 : place; }

FIMG_INLINE const uint8_t *source_row(const struct job *job, int y) {
    return job->source + clamp(y, job->height) * job->source_stride;
}

/* 3x3: with each column sorted, the median is the middle of the greatest low, the middle middle and the least high. */

struct sorted {
    uint8_t low, middle, high;
};

FIMG_INLINE uint8_t least(uint8_t a, uint8_t b) { return a < b ? a : b; }

FIMG_INLINE uint8_t greatest(uint8_t a, uint8_t b) { return a > b ? a : b; }

FIMG_INLINE struct sorted sort(uint8_t a, uint8_t b, uint8_t c) {
    uint8_t low = least(a, b), high = greatest(a, b);
    return (struct sorted){least(low, c), greatest(low, least(high, c)), greatest(high, c)};
}

/* Fills the bytes from `start` to `end`, whose neighbours are `left` bytes before and `right` bytes after. */
FIMG_INLINE void median_run(const uint8_t *above, const uint8_t *row, const uint8_t *below, uint8_t *restrict result,
                            ptrdiff_t start, ptrdiff_t end, ptrdiff_t left, ptrdiff_t right) {
    for (ptrdiff_t i = start; i < end; i++) {
        struct sorted a = sort(above[i - left], row[i - left], below[i - left]);
        struct sorted b = sort(above[i], row[i], below[i]);
        struct sorted c = sort(above[i + right], row[i + right], below[i + right]);
        uint8_t low = greatest(greatest(a.low, b.low), c.low), high = least(least(a.high, b.high), c.high);
        result[i] = sort(low, sort(a.middle, b.middle, c.middle).middle, high).middle;
    }
}

FIMG_INLINE void median_3x3(const struct job *job) {
    ptrdiff_t pixel = job->channels, last = (job->width - 1) * pixel;
    for (int y = 0; y < job->height; y++) {
        const uint8_t *above = source_row(job, y - 1), *row = source_row(job, y), *below = source_row(job, y + 1);
        uint8_t *result = job->target + y * job->target_stride;
        median_run(above, row, below, result, 0, pixel, 0, pixel);
        median_run(above, row, below, result, pixel, last, pixel, pixel);
        median_run(above, row, below, result, last, last + pixel, pixel, 0);
    }
}
FIMG_VECTORIZE(median_3x3, (const struct job *job), (job))

/*
 * Any window, at a cost that does not grow with it (Perreault and Hebert, 2007). Each column keeps a histogram, and the
 * window's is their sliding sum. A coarse one finds the median's high four bits, and one of 16 fine ones the rest.
 */

enum { BINS = 16, STRIP = 512, MOST_COLUMNS = STRIP + 255 };

/* Cumulative: bin n counts the values up to n, so a search needs no branch. */
typedef uint16_t histogram __attribute__((vector_size(BINS * sizeof(uint16_t))));

struct columns {
    histogram coarse[MOST_COLUMNS];
    histogram fine[BINS][MOST_COLUMNS];
    histogram only[BINS]; /* of the single value n */
};

/* How many bins hold no more than `rank` values, which is the bin of the value of that rank. */
FIMG_INLINE int find_bin(const histogram *counts, uint16_t rank) {
    const uint16_t *bins = (const uint16_t *)counts;
    uint16_t passed = 0;
#pragma GCC unroll 1 /* once unrolled, it is no longer vectorized */
    for (int bin = 0; bin < BINS; bin++) {
        passed += bins[bin] <= rank;
    }
    return passed;
}

/* Adds a row of one channel to the columns (`sign` 1), or takes it from them (-1). */
FIMG_INLINE void count_row(const struct job *job, struct columns *columns, const uint8_t *row, int first, int count,
                           uint16_t sign) {
    for (int i = 0; i < count; i++) {
        int value = row[(ptrdiff_t)clamp(first + i, job->width) * job->channels];
        columns->coarse[i] += columns->only[value / BINS] * sign;
        columns->fine[value / BINS][i] += columns->only[value % BINS] * sign;
    }
}

/* Moves a sum of `side` columns from one place to a later one, or adds it up anew where that is less work. */
FIMG_INLINE void slide(histogram *sum, const histogram *columns, int side, int from, int to) {
    histogram moved = {0};
    if (2 * (to - from) > side) {
        for (int i = to; i < to + side; i++) {
            moved += columns[i];
        }
    } else {
        moved = *sum;
        for (int i = from; i < to; i++) {
            moved += columns[i + side] - columns[i];
        }
    }
    *sum = moved;
}

FIMG_INLINE void find_medians(const struct job *job, const struct columns *columns, uint8_t *result, int count) {
    int side = job->window_width, channels = job->channels;
    uint16_t rank = (uint16_t)(side * job->window_height / 2);
    histogram coarse = {0}, fine[BINS] = {{0}};
    int fine_at[BINS];
    for (int bin = 0; bin < BINS; bin++) {
        fine_at[bin] = -side;
    }
    for (int x = 0; x < count; x++) {
        slide(&coarse, columns->coarse, side, x > 0 ? x - 1 : -side, x);
        int high = find_bin(&coarse, rank);
        slide(&fine[high], columns->fine[high], side, fine_at[high], x);
        fine_at[high] = x;
        uint16_t rest = (uint16_t)(rank - (high > 0 ? coarse[high - 1] : 0));
        result[x * channels] = (uint8_t)(high * BINS + find_bin(&fine[high], rest));
    }
}

/* One channel of a strip that is narrow enough for its histograms to stay in the cache. */
FIMG_INLINE void median_strip(const struct job *job, struct columns *columns, int left, int channel) {
    int width = job->width - left < STRIP ? job->width - left : STRIP;
    int first = left - job->window_width / 2, count = width + job->window_width - 1;
    int above = job->window_height / 2, below = job->window_height - 1 - above;
    memset(columns->coarse, 0, (size_t)count * sizeof(histogram));
    for (int bin = 0; bin < BINS; bin++) {
        memset(columns->fine[bin], 0, (size_t)count * sizeof(histogram));
    }
    for (int y = -above; y < below; y++) {
        count_row(job, columns, source_row(job, y) + channel, first, count, 1);
    }
    for (int y = 0; y < job->height; y++) {
        uint8_t *result = job->target + y * job->target_stride + (ptrdiff_t)left * job->channels + channel;
        count_row(job, columns, source_row(job, y + below) + channel, first, count, 1);
        find_medians(job, columns, result, width);
        count_row(job, columns, source_row(job, y - above) + channel, first, count, (uint16_t)-1);
    }
}
FIMG_VECTORIZE(median_strip, (const struct job *job, struct columns *columns, int left, int channel),
               (job, columns, left, channel))

/* Returns 0 if there was no memory. */
FIMG_EXPORT int fimg_median(int simd, const uint8_t *source, int64_t source_stride, uint8_t *target,
                            int64_t target_stride, int width, int height, int channels, int window_width,
                            int window_height) {
    struct job job = {source, source_stride, target, target_stride, width, height, channels, window_width, window_height};
    if (window_width == 3 && window_height == 3 && width > 1) {
        median_3x3_with(simd, &job);
        return 1;
    }
    struct columns *columns = aligned_alloc(sizeof(histogram), sizeof *columns);
    if (!columns) {
        return 0;
    }
    for (int value = 0; value < BINS; value++) {
        for (int bin = 0; bin < BINS; bin++) {
            columns->only[value][bin] = bin >= value;
        }
    }
    for (int64_t left = 0; left < width; left += STRIP) {
        for (int channel = 0; channel < channels; channel++) {
            median_strip_with(simd, &job, columns, (int)left, channel);
        }
    }
    free(columns);
    return 1;
}
