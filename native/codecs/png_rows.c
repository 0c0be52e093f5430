/* PNG's work on rows. Scanlines.java is the twin, and says how a line is laid out. */
#include "png_vectors.h"

#include <stdlib.h>
#include <string.h>

FIMG_INLINE int16_t magnitude(int16_t value) {
    int16_t negated = (int16_t)-value;
    return value > negated ? value : negated;
}

FIMG_INLINE uint8_t predict(int filter, uint8_t left, uint8_t up, uint8_t corner) {
    if (filter != PAETH) {
        return filter == SUB ? left : filter == UP ? up : filter == AVERAGE ? (uint8_t)((left + up) >> 1) : 0;
    }
    int16_t from_left = magnitude((int16_t)(up - corner));
    int16_t from_up = magnitude((int16_t)(left - corner));
    int16_t from_corner = magnitude((int16_t)(left + up - 2 * corner));
    uint8_t other = from_up <= from_corner ? up : corner;
    return from_left <= (from_up < from_corner ? from_up : from_corner) ? left : other;
}

FIMG_INLINE void subtract(int filter, const uint8_t *row, const uint8_t *above, uint8_t *restrict out, long size,
                          long step) {
    for (long i = 0; i < step; i++) {
        out[i] = row[i] - predict(filter, 0, above[i], 0);
    }
    for (long i = step; i < size; i++) {
        out[i] = row[i] - predict(filter, row[i - step], above[i], above[i - step]);
    }
}

VECTORISED static void apply(int filter, const uint8_t *row, const uint8_t *above, uint8_t *out, long size, long step) {
    switch (filter) {
    case SUB: subtract(SUB, row, above, out, size, step); break;
    case UP: subtract(UP, row, above, out, size, step); break;
    case AVERAGE: subtract(AVERAGE, row, above, out, size, step); break;
    case PAETH: subtract(PAETH, row, above, out, size, step); break;
    default: memcpy(out, row, size);
    }
}

static uint64_t cost(const uint8_t *residues, long size) {
    long i = size / 16 * 16;
    uint64_t sum = sum_magnitudes(residues, i);
    for (; i < size; i++) {
        sum += abs((int8_t)residues[i]);
    }
    return sum;
}

/* Of the filters whose bits are set in `choices`, uses the first that leaves the smallest residues. */
FIMG_EXPORT void fimg_png_filter(int choices, const uint8_t *line, const uint8_t *above, uint8_t *out, int size, int step) {
    int best = NONE;
    int last = NONE;
    uint64_t least = UINT64_MAX;
    for (int filter = NONE; filter <= PAETH; filter++) {
        if (choices >> filter & 1) {
            apply(filter, line + 1, above + 1, out + 1, size, step);
            last = filter;
            uint64_t sum = cost(out + 1, size);
            if (sum < least) {
                least = sum;
                best = filter;
            }
        }
    }
    if (best != last) {
        apply(best, line + 1, above + 1, out + 1, size, step);
    }
    out[0] = (uint8_t)best;
}

FIMG_INLINE void undo(int filter, uint8_t *restrict row, const uint8_t *above, long size, long step) {
    switch (filter) {
    case SUB: add(SUB, row, above, size, step); break;
    case AVERAGE: add(AVERAGE, row, above, size, step); break;
    case PAETH: add(PAETH, row, above, size, step); break;
    case UP:
        for (long i = 0; i < size; i++) {
            row[i] += above[i];
        }
    }
}

FIMG_EXPORT void fimg_png_unfilter(uint8_t *line, const uint8_t *above, int size, int step) {
    switch (step) {
    case 1: undo(line[0], line + 1, above + 1, size, 1); break;
    case 2: undo(line[0], line + 1, above + 1, size, 2); break;
    case 3: undo(line[0], line + 1, above + 1, size, 3); break;
    case 4: undo(line[0], line + 1, above + 1, size, 4); break;
    case 6: undo(line[0], line + 1, above + 1, size, 6); break;
    case 8: undo(line[0], line + 1, above + 1, size, 8); break;
    }
}

FIMG_INLINE void swap_ends(const uint8_t *from, uint8_t *restrict to, long size, long step, long last) {
    for (long pixel = 0; pixel < size / step; pixel++) {
        for (long i = 0; i < step; i++) {
            to[pixel * step + i] = from[pixel * step + (i == 0 ? last : i == last ? 0 : i)];
        }
    }
}

VECTORISED static void swap(const uint8_t *from, uint8_t *to, long size, long step) {
    switch (step) {
    case 2: swap_ends(from, to, size, 2, 1); break;
    case 3: swap_ends(from, to, size, 3, 2); break;
    case 4: swap_ends(from, to, size, 4, 2); break;
    }
}

/* Exchanges the bytes of 16-bit samples (a step of 2), or red and blue (3 or 4). */
FIMG_EXPORT void fimg_png_swap(const uint8_t *line, uint8_t *out, int size, int step) {
    swap(line + 1, out + 1, size, step);
}
