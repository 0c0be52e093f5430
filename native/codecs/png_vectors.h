/* The steps of PNG that are written for each instruction set. */
#ifndef FIMG_PNG_VECTORS_H
#define FIMG_PNG_VECTORS_H

#include "../kernels/kernels.h"

#include <string.h>

enum { NONE, SUB, UP, AVERAGE, PAETH };

/* The sum of the sizes of signed bytes, whose number is a multiple of 16. */
FIMG_INLINE uint64_t sum_magnitudes(const uint8_t *residues, long size);

/* A bit for each of 16 bytes, set if it equals the byte before it. */
FIMG_INLINE uint32_t repeats(const uint8_t *bytes);

/*
 * Undoes SUB, AVERAGE or PAETH. Each pixel needs the one before it, so the channels of one pixel are all that can be
 * done at once. It reads eight bytes for each, which is why a line has slack at its end.
 */
FIMG_INLINE void add(int filter, uint8_t *row, const uint8_t *above, long size, long step);

/* Each also defines VECTORISED, for functions whose loops the compiler turns into vector code. */
#if defined(__x86_64__)
#include "png_sse2.h"
#else
#include "png_neon.h"
#endif

#endif
