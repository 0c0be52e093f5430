#include "kernels.h"

int fimg_best_simd(void) {
#if defined(__x86_64__)
    /* The first processors with AVX-512 lack VBMI2, and slow their clocks for wide vectors. */
    if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vbmi2")) {
        return FIMG_SIMD_AVX512;
    }
    if (__builtin_cpu_supports("avx2")) {
        return FIMG_SIMD_AVX2;
    }
    return FIMG_SIMD_NONE;
#else
    /* Every arm64 processor that runs Linux programs has it. */
    return FIMG_SIMD_NEON;
#endif
}
