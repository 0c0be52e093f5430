#include "kernels.h"

int fimg_best_simd(void) {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) {
        return FIMG_SIMD_AVX2;
    }
#endif
    return FIMG_SIMD_NONE;
}
