/*
 * The steps of linear filters on 8-bit samples. Each works on one line of floats; Lines.java says what a line holds
 * and puts the steps together, and JavaLines.java is their twin. Lines have room for a whole number of 128 floats.
 */
#include "kernels.h"

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

enum { ROWS_A_PASS = 6 };

/* Finish.Kind */
enum finish { AVERAGE, OFFSET, SHARPEN };

/* Finish.LEAST_OPACITY */
#define LEAST_OPACITY 1e-6

FIMG_INLINE void widen(const uint8_t *restrict in, float *restrict line, ptrdiff_t samples, int alpha) {
    if (!alpha) {
        for (ptrdiff_t i = 0; i < samples; i++) {
            line[i] = in[i];
        }
        return;
    }
    for (ptrdiff_t i = 0; i < samples; i += 4) {
        int opacity = in[i + 3];
        for (int c = 0; c < 3; c++) {
            line[i + c] = (float)(in[i + c] * opacity) / 255;
        }
        line[i + 3] = (float)(255 - opacity) / 255;
    }
}
FIMG_VECTORIZE(widen, (const uint8_t *in, float *line, ptrdiff_t samples, int alpha), (in, line, samples, alpha))

FIMG_INLINE void luma(const uint8_t *restrict in, float *restrict line, ptrdiff_t pixels, int channels, int red) {
    int first = red == 0 ? 2126 : 722;
    int third = red == 0 ? 722 : 2126;
    if (channels == 3) {
        for (ptrdiff_t x = 0; x < pixels; x++) {
            line[x] = (float)(first * in[x * 3] + 7152 * in[x * 3 + 1] + third * in[x * 3 + 2]) / 10000;
        }
        return;
    }
    for (ptrdiff_t x = 0; x < pixels; x++) {
        double grey = (first * in[x * 4] + 7152 * in[x * 4 + 1] + third * in[x * 4 + 2]) / 10000.0;
        line[x] = (float)(grey * (in[x * 4 + 3] / 255.0) + (255 - in[x * 4 + 3]));
    }
}
FIMG_VECTORIZE(luma, (const uint8_t *in, float *line, ptrdiff_t pixels, int channels, int red),
               (in, line, pixels, channels, red))

FIMG_EXPORT void fimg_filter_load(int simd, const uint8_t *in, float *lines, int line, int samples, int alpha) {
    widen_with(simd, in, lines + line, samples, alpha);
}

FIMG_EXPORT void fimg_filter_load_luma(int simd, const uint8_t *in, float *lines, int line, int pixels, int channels,
                                       int red) {
    luma_with(simd, in, lines + line, pixels, channels, red);
}

FIMG_EXPORT void fimg_filter_repeat(float *lines, int pixel, int to, int times, int channels) {
    for (int x = 0; x < times; x++) {
        for (int c = 0; c < channels; c++) {
            lines[to + x * channels + c] = lines[pixel + c];
        }
    }
}

/*
 * Eight vectors of sums stay in registers through all the taps; left alone, the compiler vectorizes across the taps.
 * The targets take turns on each stretch, while the lines that they share are in the nearest cache.
 */
#define DEFINE_BLEND(name, lanes) \
    static void name(float *lines, const int *targets, int count, int samples, const int *starts, \
                     const float *weights, int taps) { \
        typedef float vector __attribute__((vector_size(4 * lanes), aligned(4), may_alias)); \
        for (float *at = lines; at < lines + samples; at += 8 * lanes) { \
            for (int target = 0; target < count; target++) { \
                vector sums[8]; \
                EACH_OF_EIGHT sums[i] = (vector){0}; \
                for (int tap = 0; tap < taps; tap++) { \
                    const vector *in = (const vector *)(at + starts[target * taps + tap]); \
                    EACH_OF_EIGHT sums[i] += weights[target * taps + tap] * in[i]; \
                } \
                vector *out = (vector *)(at + targets[target]); \
                EACH_OF_EIGHT out[i] = sums[i]; \
            } \
        } \
    }
#define EACH_OF_EIGHT _Pragma("GCC unroll 8") for (int i = 0; i < 8; i++)

DEFINE_BLEND(blend, 4)
#if defined(__x86_64__)
__attribute__((target("avx2"))) DEFINE_BLEND(blend_avx2, 8)
__attribute__((target("avx512f"))) DEFINE_BLEND(blend_avx512, 16)
#else
#define blend_avx2 blend
#define blend_avx512 blend
#endif

FIMG_EXPORT void fimg_filter_blend(int simd, float *lines, const int *targets, int count, int samples,
                                   const int *starts, const float *weights, int taps) {
    (simd == FIMG_SIMD_AVX512 ? blend_avx512 : simd == FIMG_SIMD_AVX2 ? blend_avx2 : blend)(
        lines, targets, count, samples, starts, weights, taps);
}

/* What loading rows without alpha and blending them gives, in one step. Row 0 is at in. Edges repeat. */
FIMG_INLINE void blend_rows(const uint8_t *in, ptrdiff_t stride, int top, int last, float *restrict line, int samples,
                            const float *weights, int taps) {
    __builtin_memset(line, 0, samples * sizeof(float));
    for (int tap = 0; tap < taps; tap += ROWS_A_PASS) {
        const uint8_t *rows[ROWS_A_PASS];
        float weight[ROWS_A_PASS];
        for (int k = 0; k < ROWS_A_PASS; k++) {
            int y = top + tap + k;
            rows[k] = in + (y < 0 ? 0 : y > last ? last : y) * stride;
            weight[k] = tap + k < taps ? weights[tap + k] : 0;
        }
        for (int i = 0; i < samples; i++) {
            float sum = line[i];
            for (int k = 0; k < ROWS_A_PASS; k++) {
                sum += weight[k] * rows[k][i];
            }
            line[i] = sum;
        }
    }
}
FIMG_VECTORIZE(blend_rows,
               (const uint8_t *in, ptrdiff_t stride, int top, int last, float *restrict line, int samples,
                const float *weights, int taps),
               (in, stride, top, last, line, samples, weights, taps))

FIMG_EXPORT void fimg_filter_blend_rows(int simd, const uint8_t *in, int64_t stride, int top, int last, float *lines,
                                        int line, int samples, const float *weights, int taps) {
    blend_rows_with(simd, in, stride, top, last, lines + line, samples, weights, taps);
}

FIMG_INLINE void sum_windows(const float *restrict in, float *restrict out, ptrdiff_t pixels, int size, int channels) {
    for (ptrdiff_t start = 0; start < pixels; start += size) {
        float tail[4] = {0};
        float head[4] = {0};
        for (ptrdiff_t x = start + size - 1; x >= start; x--) {
            for (int c = 0; c < channels; c++) {
                tail[c] += in[x * channels + c];
            }
            for (int c = 0; x < pixels && c < channels; c++) {
                out[x * channels + c] = tail[c];
            }
        }
        for (ptrdiff_t x = start + 1; x < start + size && x < pixels; x++) {
            for (int c = 0; c < channels; c++) {
                head[c] += in[(x + size - 1) * channels + c];
                out[x * channels + c] += head[c];
            }
        }
    }
}

FIMG_EXPORT void fimg_filter_sum_windows(float *lines, int line, int from, int pixels, int size, int channels) {
    /* A constant count of channels keeps the sums in registers. */
    if (channels == 1) {
        sum_windows(lines + from, lines + line, pixels, size, 1);
    } else if (channels == 3) {
        sum_windows(lines + from, lines + line, pixels, size, 3);
    } else {
        sum_windows(lines + from, lines + line, pixels, size, 4);
    }
}

FIMG_EXPORT void fimg_filter_hypot(float *lines, int line, int other, int samples) {
#if defined(__x86_64__)
    /* The compiler will not vectorize a root, for errno's sake. */
    for (int i = 0; i < samples; i += 4) {
        __m128 x = _mm_loadu_ps(lines + line + i);
        __m128 y = _mm_loadu_ps(lines + other + i);
        _mm_storeu_ps(lines + line + i, _mm_sqrt_ps(x * x + y * y));
    }
#else
    for (int i = 0; i < samples; i++) {
        lines[line + i] = __builtin_sqrtf(lines[line + i] * lines[line + i] + lines[other + i] * lines[other + i]);
    }
#endif
}

FIMG_INLINE uint8_t clamp(int value) {
    return (uint8_t)(value < 0 ? 0 : value > 255 ? 255 : value);
}

/* The ops bound their weights so that every value fits an int. */
FIMG_INLINE uint8_t to_byte(double value) {
    return clamp((int)(value + 0.5));
}

FIMG_INLINE double finished(int kind, double sum, double own, double clear, double level, double amount) {
    if (kind == OFFSET) {
        return sum + own * clear + level;
    }
    /* Where nothing is visible it divides by 1, without a branch that would stop the vectorizer. */
    double opacity = 1 - clear;
    double average = sum / (opacity + (opacity < LEAST_OPACITY ? 1 : 0));
    if (kind == AVERAGE) {
        return average;
    }
    return own + (own - average) * (__builtin_fabs(own - average) >= level ? amount : 0);
}

FIMG_INLINE void store_as(int kind, const float *restrict line, const uint8_t *restrict own, uint8_t *restrict out,
                          ptrdiff_t samples, int alpha, double level, double amount) {
    if (!alpha && kind == AVERAGE) {
        /* This rounds as to_byte does, without the trip through doubles. */
        for (ptrdiff_t i = 0; i < samples; i++) {
            out[i] = clamp(((int)(line[i] * 2) + 1) >> 1);
        }
        return;
    }
    if (!alpha) {
        for (ptrdiff_t i = 0; i < samples; i++) {
            out[i] = to_byte(kind == OFFSET ? line[i] + level : finished(kind, line[i], own[i], 0, level, amount));
        }
        return;
    }
    for (ptrdiff_t i = 0; i < samples; i += 4) {
        double clear = line[i + 3];
        for (int c = 0; c < 3; c++) {
            out[i + c] = to_byte(finished(kind, line[i + c], own[i + c], clear, level, amount));
        }
        out[i + 3] = kind == AVERAGE ? to_byte((1 - clear) * 255) : own[i + 3];
    }
}

FIMG_INLINE void store(int kind, const float *line, const uint8_t *own, uint8_t *out, ptrdiff_t samples, int alpha,
                       double level, double amount) {
    if (kind == AVERAGE) {
        store_as(AVERAGE, line, own, out, samples, alpha, level, amount);
    } else if (kind == OFFSET) {
        store_as(OFFSET, line, own, out, samples, alpha, level, amount);
    } else {
        store_as(SHARPEN, line, own, out, samples, alpha, level, amount);
    }
}
FIMG_VECTORIZE(store,
               (int kind, const float *line, const uint8_t *own, uint8_t *out, ptrdiff_t samples, int alpha,
                double level, double amount),
               (kind, line, own, out, samples, alpha, level, amount))

FIMG_EXPORT void fimg_filter_store(int simd, int kind, const float *lines, int line, const uint8_t *own, uint8_t *out,
                                   int samples, int alpha, double level, double amount) {
    store_with(simd, kind, lines + line, own, out, samples, alpha, level, amount);
}
