/* png_vectors.h on arm64. */
#include <arm_neon.h>

#define VECTORISED

FIMG_INLINE uint64_t sum_magnitudes(const uint8_t *residues, long size) {
    uint64x2_t sums = vdupq_n_u64(0);
    for (long i = 0; i < size; i += 16) {
        /* Read as unsigned, the size of -128 is right too. */
        uint8x16_t sizes = vreinterpretq_u8_s8(vabsq_s8(vld1q_s8((const int8_t *)residues + i)));
        sums = vpadalq_u32(sums, vpaddlq_u16(vpaddlq_u8(sizes)));
    }
    return vaddvq_u64(sums);
}

FIMG_INLINE uint32_t repeats(const uint8_t *bytes) {
    const uint8x16_t places = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    uint8x16_t bits = vandq_u8(vceqq_u8(vld1q_u8(bytes), vld1q_u8(bytes - 1)), places);
    return vaddvq_u16(vreinterpretq_u16_u8(vzip1q_u8(bits, vextq_u8(bits, bits, 8))));
}

FIMG_INLINE uint8x8_t predict_pixel(int filter, uint8x8_t left, uint8x8_t up, uint8x8_t corner) {
    if (filter != PAETH) {
        return filter == SUB ? left : vhadd_u8(left, up);
    }
    uint8x8_t from_left = vabd_u8(up, corner);
    uint8x8_t from_up = vabd_u8(left, corner);
    /* Beyond 255 it loses to the others all the same. */
    uint8x8_t from_corner = vqmovn_u16(vabdq_u16(vaddl_u8(left, up), vaddl_u8(corner, corner)));
    uint8x8_t nearer = vbsl_u8(vcgt_u8(from_left, from_up), up, left);
    return vbsl_u8(vcgt_u8(vmin_u8(from_left, from_up), from_corner), corner, nearer);
}

FIMG_INLINE void add(int filter, uint8_t *row, const uint8_t *above, long size, long step) {
    uint8x8_t left = vdup_n_u8(0);
    uint8x8_t corner = left;
    for (long i = 0; i < size; i += step) {
        uint8x8_t up = vld1_u8(above + i);
        left = vadd_u8(vld1_u8(row + i), predict_pixel(filter, left, up, corner));
        corner = up;
        uint64_t pixel = vget_lane_u64(vreinterpret_u64_u8(left), 0);
        memcpy(row + i, &pixel, step);
    }
}
