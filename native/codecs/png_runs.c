/*
 * Deflate for photographs. Once filtered they are mostly small noise, in which a search for matches gains a few
 * percent and takes most of the time. So this looks only for runs, and leaves the rest to a Huffman code.
 */
#include "png_vectors.h"

#include <stdlib.h>
#include <string.h>

enum {
    BLOCK_SIZE = 128 * 1024, /* Deflation.Runs has the same */
    SHORTEST_RUN = 4,
    LONGEST_RUN = 258,
    END_OF_BLOCK = 256,
    SYMBOLS = 286,
    LONGEST_CODE = 14 /* four of them fit in what one flush takes */
};

struct run {
    uint32_t start;
    uint32_t length;
};

struct code {
    uint32_t bits[SYMBOLS];
    uint8_t lengths[SYMBOLS];
};

struct output {
    uint8_t *next;
    uint64_t pending;
    unsigned count;
};

static inline void put(struct output *out, uint64_t bits, unsigned count) {
    out->pending |= bits << out->count;
    out->count += count;
}

/* Leaves fewer than 8 bits pending. It stores 8 bytes, whatever it has. */
static inline void flush(struct output *out) {
    memcpy(out->next, &out->pending, sizeof out->pending);
    out->next += out->count / 8;
    out->pending >>= out->count & ~7u;
    out->count &= 7;
}

/* Deflate sends a Huffman code from its top bit, and all else from the bottom one. */
static uint32_t reversed(uint32_t bits, int count) {
    uint32_t result = 0;
    for (int i = 0; i < count; i++) {
        result = result << 1 | (bits >> i & 1);
    }
    return result;
}

static inline int extra_bits(uint32_t length) {
    return length < 11 || length == LONGEST_RUN ? 0 : 29 - __builtin_clz(length - 3);
}

static inline int length_symbol(uint32_t length) {
    int extra = extra_bits(length);
    return length == LONGEST_RUN ? SYMBOLS - 1 : END_OF_BLOCK + 1 + 4 * extra + (int)((length - 3) >> extra);
}

/* The stretches that repeat the byte before them, then an empty one at the end. */
static void find_runs(const uint8_t *plain, uint32_t size, struct run *runs) {
    for (uint32_t at = 1; at + 16 <= size;) {
        uint32_t same = repeats(plain + at);
        uint32_t starts = same & same >> 1 & same >> 2 & same >> 3;
        if (starts == 0) {
            at += 16 - (SHORTEST_RUN - 1);
            continue;
        }
        uint32_t skipped = __builtin_ctz(starts);
        uint32_t length = __builtin_ctz(~(same >> skipped));
        at += skipped;
        for (int open = skipped + length == 16; open && length < LONGEST_RUN && at + length + 16 <= size;) {
            uint32_t more = __builtin_ctz(~repeats(plain + at + length));
            length += more;
            open = more == 16;
        }
        *runs = (struct run){at, length < LONGEST_RUN ? length : LONGEST_RUN};
        at += runs++->length;
    }
    *runs = (struct run){size, 0};
}

static void count_symbols(const uint8_t *plain, const struct run *run, uint32_t counts[SYMBOLS]) {
    /* Neighbours are often equal, and would wait for each other in one table. */
    uint32_t literals[4][256] = {{0}};
    for (uint32_t at = 0;; at += run++->length) {
        for (; at + 4 <= run->start; at += 4) {
            for (int i = 0; i < 4; i++) {
                literals[i][plain[at + i]]++;
            }
        }
        for (; at < run->start; at++) {
            literals[0][plain[at]]++;
        }
        if (run->length == 0) {
            break;
        }
        counts[length_symbol(run->length)]++;
    }
    for (int i = 0; i < 256; i++) {
        counts[i] = literals[0][i] + literals[1][i] + literals[2][i] + literals[3][i];
    }
    counts[END_OF_BLOCK] = 1;
}

static int ascending(const void *one, const void *other) {
    return (int)(*(const uint32_t *)one - *(const uint32_t *)other);
}

/* Huffman's lengths for at least two leaves, each `count << 9 | symbol` and in order. Returns the longest. */
static int measure(const uint32_t *leaves, int count, uint32_t least_weight, uint8_t *lengths) {
    uint32_t weights[2 * SYMBOLS];
    int parents[2 * SYMBOLS];
    int depths[2 * SYMBOLS];
    for (int i = 0; i < count; i++) {
        weights[i] = leaves[i] >> 9 > least_weight ? leaves[i] >> 9 : least_weight;
    }
    int root = 2 * count - 2;
    for (int leaf = 0, branch = count, made = count; made <= root; made++) {
        weights[made] = 0;
        for (int i = 0; i < 2; i++) {
            int lightest = leaf < count && (branch == made || weights[leaf] <= weights[branch]) ? leaf++ : branch++;
            weights[made] += weights[lightest];
            parents[lightest] = made;
        }
    }
    depths[root] = 0;
    for (int i = root - 1; i >= 0; i--) {
        depths[i] = depths[parents[i]] + 1;
        if (i < count) {
            lengths[leaves[i] & 511] = (uint8_t)depths[i];
        }
    }
    return depths[0];
}

static void build_code(const uint32_t counts[SYMBOLS], struct code *code) {
    uint32_t leaves[SYMBOLS];
    int used = 0;
    for (uint32_t symbol = 0; symbol < SYMBOLS; symbol++) {
        if (counts[symbol] > 0) {
            leaves[used++] = counts[symbol] << 9 | symbol;
        }
    }
    qsort(leaves, used, sizeof *leaves, ascending);
    /* Making the rare symbols seem commoner shortens the longest codes. */
    uint32_t least_weight = 1;
    while (measure(leaves, used, least_weight, code->lengths) > LONGEST_CODE) {
        least_weight *= 2;
    }
    uint32_t next = 0;
    for (int length = 1; length <= LONGEST_CODE; length++, next <<= 1) {
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            if (code->lengths[symbol] == length) {
                code->bits[symbol] = reversed(next++, length);
            }
        }
    }
}

static void put_length(struct output *out, int length) {
    put(out, reversed(length, 4), 4);
    flush(out);
}

/* The lengths go as plain 4-bit numbers. The only distance, 1, has a code of one bit. */
static void put_header(struct output *out, const struct code *code) {
    put(out, 4, 3); /* not the last block, and with its own codes */
    put(out, SYMBOLS - 257, 5);
    put(out, 0, 5);
    put(out, 19 - 4, 4);
    for (int i = 0; i < 19; i++) {
        put(out, i < 3 ? 0 : 4, 3); /* the first three stand for repeats */
        flush(out);
    }
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        put_length(out, code->lengths[symbol]);
    }
    put_length(out, 1);
}

static inline void put_symbol(struct output *out, const struct code *code, int symbol) {
    put(out, code->bits[symbol], code->lengths[symbol]);
}

/*
 * Packs 1 to BLOCK_SIZE bytes as blocks that end on a byte and do not end the stream, and returns their size.
 * No code is longer than 14 bits, so room for 2 * BLOCK_SIZE bytes is enough.
 */
FIMG_EXPORT int fimg_png_pack_runs(const uint8_t *plain, int size, uint8_t *packed) {
    struct run *runs = malloc((BLOCK_SIZE / SHORTEST_RUN + 1) * sizeof *runs);
    if (!runs) {
        return 0;
    }
    uint32_t counts[SYMBOLS] = {0};
    struct code code = {{0}, {0}};
    find_runs(plain, size, runs);
    count_symbols(plain, runs, counts);
    build_code(counts, &code);

    struct output header = {packed, 0, 0};
    put_header(&header, &code);
    struct output out = header; /* one whose address stays here, so that it can live in registers */
    const struct run *run = runs;
    for (uint32_t at = 0;; at += run++->length) {
        uint32_t start = run->start;
        for (; at + 4 <= start; at += 4) {
            for (int i = 0; i < 4; i++) {
                put_symbol(&out, &code, plain[at + i]);
            }
            flush(&out);
        }
        for (; at < start; at++) {
            put_symbol(&out, &code, plain[at]);
        }
        flush(&out);
        if (run->length == 0) {
            break;
        }
        int extra = extra_bits(run->length);
        put_symbol(&out, &code, length_symbol(run->length));
        put(&out, (run->length - 3) & ((1u << extra) - 1), extra + 1); /* and the distance's bit */
        flush(&out);
    }
    free(runs);
    put_symbol(&out, &code, END_OF_BLOCK);
    /* An empty stored block pads to a byte. */
    put(&out, 0, 3);
    put(&out, 0, -out.count & 7);
    put(&out, 0xFFFF0000, 32);
    flush(&out);
    return (int)(out.next - packed);
}
