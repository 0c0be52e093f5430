/* What every kernel shares. Each kernel has a Java twin in dev.fimg.internal.kernel that gives the same bytes. */
#ifndef FIMG_KERNELS_H
#define FIMG_KERNELS_H

#include <stddef.h>
#include <stdint.h>

#define FIMG_EXPORT __attribute__((visibility("default")))

enum fimg_simd { FIMG_SIMD_NONE = 0, FIMG_SIMD_AVX2 = 1, FIMG_SIMD_AVX512 = 2 };

/* The best instruction set that this processor has. */
FIMG_EXPORT int fimg_best_simd(void);

#endif
