/* What every kernel shares. Each kernel has a Java twin in dev.fimg.internal.kernel that gives the same bytes. */
#ifndef FIMG_KERNELS_H
#define FIMG_KERNELS_H

#include <stddef.h>
#include <stdint.h>

#define FIMG_EXPORT __attribute__((visibility("default")))

typedef uint8_t bytes16 __attribute__((vector_size(16)));

enum fimg_simd { FIMG_SIMD_NONE = 0, FIMG_SIMD_AVX2 = 1, FIMG_SIMD_AVX512 = 2, FIMG_SIMD_NEON = 3 };

/* The best instruction set that this processor has. */
FIMG_EXPORT int fimg_best_simd(void);

/*
 * Compiles the always-inlined function NAME once for each instruction set, and lets the compiler vectorize it. It
 * defines NAME_with(simd, ...), which runs the wanted one. On arm64 the plain one is NEON.
 */
#define FIMG_INLINE static inline __attribute__((always_inline))
#define FIMG_UNWRAP(...) __VA_ARGS__
#if defined(__x86_64__)
#define FIMG_VECTORIZE(name, parameters, arguments) \
    __attribute__((target("avx2"))) static void name##_avx2 parameters { name arguments; } \
    __attribute__((target("avx512f,avx512bw,avx512vl,avx512vbmi"))) static void name##_avx512 parameters { \
        name arguments; \
    } \
    static void name##_with(int simd, FIMG_UNWRAP parameters) { \
        if (simd == FIMG_SIMD_AVX512) { \
            name##_avx512 arguments; \
        } else if (simd == FIMG_SIMD_AVX2) { \
            name##_avx2 arguments; \
        } else { \
            name arguments; \
        } \
    }
#else
#define FIMG_VECTORIZE(name, parameters, arguments) \
    static void name##_with(int simd, FIMG_UNWRAP parameters) { \
        (void)simd; \
        name arguments; \
    }
#endif

#endif
