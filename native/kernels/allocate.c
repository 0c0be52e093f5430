/* Room for the pixels of a large bitmap. LargeBitmaps says why. */
#define _DEFAULT_SOURCE
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "kernels.h"

/* FreeImage starts a block at a multiple of ALIGNMENT within its first SLACK bytes, behind the address to free. */
enum { ALIGNMENT = 16, SLACK = 32, HUGE_PAGE = 2 << 20 };

static void prefer_huge_pages(uint8_t *start, size_t size) {
    const size_t before = -(uintptr_t)start % HUGE_PAGE;
    if (size >= before + HUGE_PAGE) {
        (void)madvise(start + before, (size - before) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
    }
}

/*
 * glibc maps a block above this size afresh, so it is clear already. A smaller one may come from a heap, where calloc
 * would clear it, a small page at a time, before huge pages could be asked for.
 */
enum { ALWAYS_MAPPED = 32 << 20 };

static uint8_t *zeros(size_t size) {
    uint8_t *const block = size > ALWAYS_MAPPED ? calloc(1, size) : malloc(size);
    if (block) {
        prefer_huge_pages(block, size);
        if (size <= ALWAYS_MAPPED) {
            memset(block, 0, size);
        }
    }
    return block;
}

/*
 * Moves a FIBITMAP's header, which ends at `pixels`, into a block with `size` zero bytes behind it. Returns 0, with
 * nothing changed, if there is no memory or the block is not laid out as expected.
 */
FIMG_EXPORT int fimg_regrow(uint8_t **dib, const uint8_t *pixels, int64_t size) {
    uint8_t *const header = *dib;
    uint8_t *old;
    memcpy(&old, header - sizeof old, sizeof old);
    const uintptr_t header_size = (uintptr_t)pixels - (uintptr_t)header;
    if ((uintptr_t)header - (uintptr_t)old != SLACK - (uintptr_t)old % ALIGNMENT || header_size > 4096) {
        return 0;
    }
    const size_t total = SLACK + header_size + (size_t)size;
    uint8_t *const block = zeros(total);
    if (!block) {
        return 0;
    }
    *dib = block + SLACK - (uintptr_t)block % ALIGNMENT;
    memcpy(*dib - sizeof block, &block, sizeof block);
    memcpy(*dib, header, header_size);
    free(old);
    return 1;
}
