/* Combines two rows of unsigned samples, one by one. The twin is Pairing.java. */
#include "kernels.h"

enum pairing { LEAST = 0, GREATEST = 1, LIKENESS = 2 };

/* The result may be the very row that an input is, and overlaps it in no other way. */
#define DEFINE_PAIR(name, sample) \
    FIMG_INLINE void name(int pairing, const sample *a, const sample *b, sample *result, size_t count) { \
        if (pairing == LEAST) { \
            for (size_t i = 0; i < count; i++) { \
                result[i] = a[i] < b[i] ? a[i] : b[i]; \
            } \
        } else if (pairing == GREATEST) { \
            for (size_t i = 0; i < count; i++) { \
                result[i] = a[i] > b[i] ? a[i] : b[i]; \
            } \
        } else { \
            for (size_t i = 0; i < count; i++) { \
                result[i] = (sample) ~(a[i] - b[i]); \
            } \
        } \
    } \
    FIMG_VECTORIZE(name, (int pairing, const sample *a, const sample *b, sample *result, size_t count), \
                   (pairing, a, b, result, count))

DEFINE_PAIR(pair_bytes, uint8_t)
DEFINE_PAIR(pair_shorts, uint16_t)

FIMG_EXPORT void fimg_pair(int simd, int pairing, int sample_size, const void *a, const void *b, void *result,
                           int size) {
    if (sample_size == 1) {
        pair_bytes_with(simd, pairing, a, b, result, (size_t)size);
    } else {
        pair_shorts_with(simd, pairing, a, b, result, (size_t)size / 2);
    }
}
