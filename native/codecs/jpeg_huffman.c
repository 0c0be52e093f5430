#include "jpeg_huffman.h"

#include <jerror.h>
#include <jpegint.h>
#include <stdint.h>
#include <string.h>

enum {
    LOOKAHEAD = 10,
    LONGEST_CODE = 16,
    /* A coefficient takes at most 31 bits, so a block at most 256 bytes. The reader looks 16 bytes ahead. */
    LONGEST_MCU = D_MAX_BLOCKS_IN_MCU * 256 + 32,
    WINDOW_SIZE = 16 * 1024,
    END_OF_BLOCK = 128 /* as a step, it passes every coefficient */
};

/* What a code means, from the low end: the bits that it and its value take, the places to move on, the value's mask. */
typedef uint32_t symbol_t;

struct table {
    symbol_t by_prefix[1 << LOOKAHEAD]; /* 0 for a longer code */
    int32_t limit[LONGEST_CODE + 1];    /* the first code of each length that is not in use */
    int32_t offset[LONGEST_CODE + 1];   /* from a code to its place in `symbols` */
    symbol_t symbols[256];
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

/* libjpeg has checked by now that the codes fit their lengths, and that there are at most 256. */
static void build_table(struct table *table, const JHUFF_TBL *source, int is_ac) {
    int32_t code = 0, index = 0;
    memset(table, 0, sizeof *table);
    for (int length = 1; length <= LONGEST_CODE; length++, code <<= 1) {
        table->offset[length] = index - code;
        for (int i = 0; i < source->bits[length]; i++, code++, index++) {
            const int run = source->huffval[index] >> 4, size = source->huffval[index] & 15;
            const int step = is_ac && size == 0 && run != 15 ? END_OF_BLOCK : run + 1;
            table->symbols[index] = (symbol_t)((length + size) | step << 8 | ((1 << size) - 1) << 16);
            for (int rest = 0; length <= LOOKAHEAD && rest < 1 << (LOOKAHEAD - length); rest++) {
                table->by_prefix[code << (LOOKAHEAD - length) | rest] = table->symbols[index];
            }
        }
        table->limit[length] = code;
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

static __attribute__((noinline)) symbol_t long_code(j_decompress_ptr jpeg, const struct table *table, uint64_t bits) {
    int length = LOOKAHEAD + 1;
    while ((int32_t)(bits >> (64 - length)) >= table->limit[length]) {
        if (++length > LONGEST_CODE) {
            fail(jpeg);
        }
    }
    return table->symbols[(int32_t)(bits >> (64 - length)) + table->offset[length]];
}

#define INLINE static inline __attribute__((always_inline))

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

/* The look-up comes before the top-up, so that it need not wait for it. */
INLINE symbol_t peek(j_decompress_ptr jpeg, struct reader *reader, const struct table *table) {
    const symbol_t symbol = table->by_prefix[reader->bits >> (64 - LOOKAHEAD)];
    top_up(reader);
    return __builtin_expect(symbol != 0, 1) ? symbol : long_code(jpeg, table, reader->bits);
}

/* Passes a code, and returns the signed value after it. */
INLINE int take(struct reader *reader, symbol_t symbol) {
    const int mask = (int)(symbol >> 16), value = (int)(reader->bits >> (-symbol & 63)) & mask;
    reader->bits <<= symbol & 63;
    reader->count -= symbol & 255;
    return value - (value <= mask >> 1 ? mask : 0);
}

INLINE void decode_block(j_decompress_ptr jpeg, struct reader *reader, const struct table *dc, const struct table *ac,
                         unsigned *last_dc, JCOEF *block) {
    unsigned place = 0, target = 0, step;
    int value = (int)(*last_dc += (unsigned)take(reader, peek(jpeg, reader, dc)));
    /* Keeps the compiler from adding the table's offset inside the chain of look-ups. */
    __asm__("" : "+r"(ac));
    do {
        const symbol_t symbol = peek(jpeg, reader, ac);
        /* Stored a round late, when its address is known: on some processors a load waits for that. */
        block[target] = (JCOEF)value;
        value = take(reader, symbol);
        place += step = symbol >> 8 & 255;
        target = ZIGZAG[place % DCTSIZE2];
    } while (place < DCTSIZE2 - 1);
    if (place == DCTSIZE2 - 1) {
        block[target] = (JCOEF)value;
    } else if (step != END_OF_BLOCK) {
        fail(jpeg);
    }
}

#if defined(__x86_64__)
__attribute__((target_clones("default", "bmi2")))
#endif
static void decode_blocks(j_decompress_ptr jpeg, struct scan *scan, JBLOCKROW *blocks) {
    struct reader reader = {0, 0, scan->window + scan->bit / 8};
    top_up(&reader);
    reader.bits <<= scan->bit % 8;
    reader.count -= scan->bit % 8;
    for (int i = 0; i < jpeg->blocks_in_MCU; i++) {
        const int member = jpeg->MCU_membership[i];
        const jpeg_component_info *component = jpeg->cur_comp_info[member];
        decode_block(jpeg, &reader, &scan->dc[component->dc_tbl_no], &scan->ac[component->ac_tbl_no],
                     &scan->last_dc[member], *blocks[i]);
    }
    scan->bit = (size_t)(reader.next - scan->window) * 8 - reader.count;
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
    memset(scan, 0, sizeof *scan);
    scan->until_restart = jpeg->restart_interval;
    for (int i = 0; i < jpeg->comps_in_scan; i++) {
        const jpeg_component_info *component = jpeg->cur_comp_info[i];
        build_table(&scan->dc[component->dc_tbl_no], jpeg->dc_huff_tbl_ptrs[component->dc_tbl_no], 0);
        build_table(&scan->ac[component->ac_tbl_no], jpeg->ac_huff_tbl_ptrs[component->ac_tbl_no], 1);
    }
    jpeg->client_data = scan;
    jpeg->entropy->decode_mcu = decode_mcu;
}
