#include "jpeg_huffman.h"

#include <jerror.h>
#include <jpegint.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum {
    LOOKAHEAD = 11,
    LONGEST_CODE = 16,
    LAST_PLACE = DCTSIZE2 - 1,
    /* A coefficient takes at most 31 bits, so a block at most 256 bytes. The reader looks 16 bytes ahead. */
    LONGEST_MCU = D_MAX_BLOCKS_IN_MCU * 256 + 32,
    WINDOW_SIZE = 16 * 1024,
    END_OF_BLOCK = 128 /* as a step, it passes every coefficient */
};

/* What a prefix of the bits means: one code, and a second one if that and its value fit in the prefix too. */
struct meaning {
    uint8_t length;       /* all the bits that it takes; 0 if the first code is longer than a prefix */
    uint8_t first_shift;  /* 64 less the bits of the first code and its value */
    uint8_t first_step;   /* the places to move on */
    uint8_t second_step;  /* 0 if there is no second code */
    uint16_t first_mask;  /* of the first value */
    int16_t second_value;
};

struct table {
    struct meaning by_prefix[1 << LOOKAHEAD];
    int32_t limit[LONGEST_CODE + 1];  /* the first code of each length that is not in use */
    int32_t offset[LONGEST_CODE + 1]; /* from a code to its place in `by_code` */
    struct meaning by_code[256];
};

/* The window holds the scan without its stuffed zeros, so the inner loop tests for nothing but a block's end. */
struct scan {
    struct table dc[NUM_HUFF_TBLS], ac[NUM_HUFF_TBLS];
    size_t bit;    /* the next bit of the window */
    size_t filled; /* bytes; after a marker, zeros follow them */
    int marker;    /* the one that ended the data, or 0 */
    unsigned until_restart;
    int next_restart;
    unsigned last_dc[MAX_COMPS_IN_SCAN];
    uint8_t window[WINDOW_SIZE + LONGEST_MCU];
};

static const uint8_t ZIGZAG[DCTSIZE2] = {0,  1,  8,  16, 9,  2,  3,  10, 17, 24, 32, 25, 18, 11, 4,  5,
                                         12, 19, 26, 33, 40, 48, 41, 34, 27, 20, 13, 6,  7,  14, 21, 28,
                                         35, 42, 49, 56, 57, 50, 43, 36, 29, 22, 15, 23, 30, 37, 44, 51,
                                         58, 59, 52, 45, 38, 31, 39, 46, 53, 60, 61, 54, 47, 55, 62, 63};

static void fail(j_decompress_ptr jpeg) {
    ERREXIT(jpeg, JWRN_HUFF_BAD_CODE);
}

#define INLINE static inline __attribute__((always_inline))

/* The signed value that follows the first code. */
INLINE int first_value(const struct meaning *meaning, uint64_t bits) {
    const int mask = meaning->first_mask, value = (int)(bits >> meaning->first_shift) & mask;
    return value - (value <= mask >> 1 ? mask : 0);
}

static void add_second_codes(struct table *table) {
    for (uint64_t prefix = 0; prefix < 1 << LOOKAHEAD; prefix++) {
        struct meaning *meaning = &table->by_prefix[prefix];
        const uint64_t rest = prefix << (64 - LOOKAHEAD) << meaning->length;
        const struct meaning *next = &table->by_prefix[rest >> (64 - LOOKAHEAD)];
        const int length = meaning->length + 64 - next->first_shift;
        if (meaning->length > 0 && meaning->first_step != END_OF_BLOCK && length <= LOOKAHEAD) {
            meaning->second_value = (int16_t)first_value(next, rest);
            meaning->second_step = next->first_step;
            meaning->length = (uint8_t)length;
        }
    }
}

/* libjpeg has checked by now that the codes fit their lengths, and that there are at most 256. */
static void build_table(struct table *table, const JHUFF_TBL *source, int is_ac) {
    int32_t code = 0, index = 0;
    memset(table->by_prefix, 0, sizeof table->by_prefix);
    for (int length = 1; length <= LONGEST_CODE; length++, code <<= 1) {
        table->offset[length] = index - code;
        for (int i = 0; i < source->bits[length]; i++, code++, index++) {
            const int run = source->huffval[index] >> 4, size = source->huffval[index] & 15;
            const int step = is_ac && size == 0 && run != 15 ? END_OF_BLOCK : run + 1;
            table->by_code[index] = (struct meaning){
                (uint8_t)(length + size), (uint8_t)(64 - length - size), (uint8_t)step, 0, (uint16_t)((1 << size) - 1), 0};
            for (int rest = 0; length <= LOOKAHEAD && rest < 1 << (LOOKAHEAD - length); rest++) {
                table->by_prefix[code << (LOOKAHEAD - length) | rest] = table->by_code[index];
            }
        }
        table->limit[length] = code;
    }
    if (is_ac) {
        add_second_codes(table);
    }
}

static int next_byte(j_decompress_ptr jpeg) {
    if (jpeg->src->bytes_in_buffer == 0) {
        jpeg->src->fill_input_buffer(jpeg);
    }
    jpeg->src->bytes_in_buffer--;
    return *jpeg->src->next_input_byte++;
}

static void refill_window(j_decompress_ptr jpeg, struct scan *scan) {
    struct jpeg_source_mgr *source = jpeg->src;
    scan->filled -= scan->bit / 8;
    memmove(scan->window, scan->window + scan->bit / 8, scan->filled);
    scan->bit %= 8;
    while (scan->filled < WINDOW_SIZE && scan->marker == 0) {
        const size_t room = WINDOW_SIZE - scan->filled - 1;
        size_t plain = source->bytes_in_buffer < room ? source->bytes_in_buffer : room;
        const uint8_t *escape = memchr(source->next_input_byte, 0xFF, plain);
        plain = escape == NULL ? plain : (size_t)(escape - source->next_input_byte);
        memcpy(scan->window + scan->filled, source->next_input_byte, plain);
        scan->filled += plain;
        source->next_input_byte += plain;
        source->bytes_in_buffer -= plain;

        const int byte = next_byte(jpeg);
        if (byte == 0xFF) {
            while ((scan->marker = next_byte(jpeg)) == 0xFF) {
            }
        }
        if (scan->marker == 0) {
            scan->window[scan->filled++] = (uint8_t)byte;
        }
    }
    memset(scan->window + scan->filled, 0, LONGEST_MCU);
}

static void restart(j_decompress_ptr jpeg, struct scan *scan) {
    if (scan->marker != JPEG_RST0 + scan->next_restart || (scan->bit + 7) / 8 != scan->filled) {
        fail(jpeg);
    }
    scan->next_restart = (scan->next_restart + 1) % 8;
    scan->until_restart = jpeg->restart_interval;
    scan->bit = scan->filled = 0;
    scan->marker = 0;
    memset(scan->last_dc, 0, sizeof scan->last_dc);
}

static __attribute__((noinline)) const struct meaning *long_code(j_decompress_ptr jpeg, const struct table *table,
                                                                 uint64_t bits) {
    int length = LOOKAHEAD + 1;
    while ((int32_t)(bits >> (64 - length)) >= table->limit[length]) {
        if (++length > LONGEST_CODE) {
            fail(jpeg);
        }
    }
    return &table->by_code[(int32_t)(bits >> (64 - length)) + table->offset[length]];
}

struct reader {
    uint64_t bits; /* the next one highest */
    unsigned count;
    const uint8_t *next;
};

/* Leaves at least 56 bits, with no branch. */
INLINE void top_up(struct reader *reader) {
    uint64_t more;
    memcpy(&more, reader->next, sizeof more);
    reader->bits |= __builtin_bswap64(more) >> reader->count;
    reader->next += (63 - reader->count) / 8;
    reader->count |= 56;
}

INLINE void pass(struct reader *reader, unsigned length) {
    reader->bits <<= length;
    reader->count -= length;
}

INLINE struct reader reader_at(const uint8_t *window, size_t bit) {
    struct reader reader = {0, 0, window + bit / 8};
    top_up(&reader);
    pass(&reader, bit % 8);
    return reader;
}

INLINE size_t position(const struct reader *reader, const uint8_t *window) {
    return (size_t)(reader->next - window) * 8 - reader->count;
}

/* The look-up comes before the top-up, so that it need not wait for it. */
INLINE const struct meaning *peek(j_decompress_ptr jpeg, struct reader *reader, const struct table *table) {
    const struct meaning *meaning = &table->by_prefix[reader->bits >> (64 - LOOKAHEAD)];
    top_up(reader);
    return __builtin_expect(meaning->length != 0, 1) ? meaning : long_code(jpeg, table, reader->bits);
}

INLINE void decode_block(j_decompress_ptr jpeg, const uint8_t *window, struct reader *reader, const struct table *dc,
                         const struct table *ac, unsigned *last_dc, JCOEF *block) {
    const struct meaning *meaning = peek(jpeg, reader, dc);
    int first = (int)(*last_dc += (unsigned)first_value(meaning, reader->bits)), second = 0;
    unsigned first_place = 0, place = 0, first_target = 0, second_target = 0;
    pass(reader, meaning->length);
    /* Keeps the compiler from adding the table's offset inside the chain of look-ups. */
    __asm__("" : "+r"(ac));
    do {
        meaning = peek(jpeg, reader, ac);
        const unsigned length = meaning->length, first_step = meaning->first_step, second_step = meaning->second_step;
        const int next_first = first_value(meaning, reader->bits), next_second = meaning->second_value;
        /*
         * Stored a round late, when their addresses are known: on some processors a load waits for that. With no
         * second value both go to one place, and the first stays.
         */
        block[second_target] = (JCOEF)second;
        block[first_target] = (JCOEF)first;
        pass(reader, length);
        first = next_first;
        second = next_second;
        first_place = place + first_step;
        place = first_place + second_step;
        first_target = ZIGZAG[first_place % DCTSIZE2];
        second_target = ZIGZAG[place % DCTSIZE2];
    } while (place < LAST_PLACE);

    /* If the first code was the block's end, this adds its 0 to a place that is already filled. */
    block[first_target] |= (JCOEF)first;
    if (first_place == LAST_PLACE) {
        /* A second code was the next block's. */
        *reader = reader_at(window, position(reader, window) - (meaning->length - (64u - meaning->first_shift)));
    } else if (place == LAST_PLACE) {
        block[second_target] = (JCOEF)second;
    } else if (__builtin_expect((place < END_OF_BLOCK) | (first_place - DCTSIZE2 < END_OF_BLOCK - DCTSIZE2), 0)) {
        fail(jpeg);
    }
}

#if defined(__x86_64__)
__attribute__((target_clones("default", "bmi2")))
#endif
static void decode_blocks(j_decompress_ptr jpeg, struct scan *scan, JBLOCKROW *blocks) {
    struct reader reader = reader_at(scan->window, scan->bit);
    for (int i = 0; i < jpeg->blocks_in_MCU; i++) {
        const int member = jpeg->MCU_membership[i];
        const jpeg_component_info *component = jpeg->cur_comp_info[member];
        decode_block(jpeg, scan->window, &reader, &scan->dc[component->dc_tbl_no], &scan->ac[component->ac_tbl_no],
                     &scan->last_dc[member], *blocks[i]);
    }
    scan->bit = position(&reader, scan->window);
}

static boolean decode_mcu(j_decompress_ptr jpeg, JBLOCKROW *blocks) {
    struct scan *scan = jpeg->client_data;
    if (jpeg->restart_interval != 0 && scan->until_restart == 0) {
        restart(jpeg, scan);
    }
    scan->until_restart--;
    if (scan->marker == 0 && scan->bit / 8 + LONGEST_MCU > scan->filled) {
        refill_window(jpeg, scan);
    }
    decode_blocks(jpeg, scan, blocks);
    if (scan->bit > scan->filled * 8) {
        fail(jpeg);
    }
    return TRUE;
}

void install_fast_huffman(j_decompress_ptr jpeg) {
    struct scan *scan = jpeg->mem->alloc_large((j_common_ptr)jpeg, JPOOL_IMAGE, sizeof *scan);
    memset(&scan->bit, 0, sizeof *scan - offsetof(struct scan, bit));
    scan->until_restart = jpeg->restart_interval;
    for (int i = 0; i < jpeg->comps_in_scan; i++) {
        const jpeg_component_info *component = jpeg->cur_comp_info[i];
        build_table(&scan->dc[component->dc_tbl_no], jpeg->dc_huff_tbl_ptrs[component->dc_tbl_no], 0);
        build_table(&scan->ac[component->ac_tbl_no], jpeg->ac_huff_tbl_ptrs[component->ac_tbl_no], 1);
    }
    jpeg->client_data = scan;
    jpeg->entropy->decode_mcu = decode_mcu;
}
