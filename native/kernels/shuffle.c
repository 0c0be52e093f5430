/* Reorders, drops or adds the bytes of each pixel. */
#include <string.h>

#include "kernels.h"

/* Byte i of a pixel becomes (from[map[i]] & keep[i]) | fill[i]. The plan is these three rows of 16 bytes. */
enum { MAP = 0, KEEP = 16, FILL = 32 };

FIMG_INLINE void shuffle(const uint8_t *plan, const uint8_t *from, int from_size, uint8_t *to, int to_size, int count) {
    int done = 0;
#if defined(__GNUC__) && !defined(__clang__)
    int smaller = from_size < to_size ? from_size : to_size;
    int at_once = 16 / (from_size + to_size - smaller);
    bytes16 map = {0}, keep = {0}, fill = {0};
    for (int i = 0; i < at_once * to_size; i++) {
        map[i] = (uint8_t)(i / to_size * from_size + plan[MAP + i % to_size]);
        keep[i] = plan[KEEP + i % to_size];
        fill[i] = plan[FILL + i % to_size];
    }
    /* Each step moves 16 bytes, whatever it needs, so it stops short of the end of either row. */
    for (; (count - done) * smaller >= 16; done += at_once) {
        bytes16 pixels;
        memcpy(&pixels, from + done * from_size, 16);
        pixels = (__builtin_shuffle(pixels, map) & keep) | fill;
        memcpy(to + done * to_size, &pixels, 16);
    }
#endif
    for (; done < count; done++) {
        for (int i = 0; i < to_size; i++) {
            to[done * to_size + i] = (from[done * from_size + plan[MAP + i]] & plan[KEEP + i]) | plan[FILL + i];
        }
    }
}

FIMG_VECTORIZE(shuffle, (const uint8_t *plan, const uint8_t *from, int from_size, uint8_t *to, int to_size, int count),
               (plan, from, from_size, to, to_size, count))

FIMG_EXPORT void fimg_shuffle(int simd, const uint8_t *plan, const uint8_t *from, int from_size, uint8_t *to,
                              int to_size, int count) {
    shuffle_with(simd, plan, from, from_size, to, to_size, count);
}
