/*
 * A FreeImageIO that buffers another one, for handles that their users may keep after closing them.
 *
 * A handle is an odd number that is never used twice, and it picks a slot. Its buffer is reached only while the slot
 * holds that very number, so a stale, foreign or unbuffered handle goes straight to the inner callbacks.
 */
#include "io.h"
#include "kernels.h"

#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>

enum { SLOT_COUNT = 1024 };

/* A slot's state is its handle, that plus one during a call, or one of these. */
enum { FREE = 0, OPENING = 2, CLOSING = 4 };

static struct slot {
    atomic_uintptr_t state;
    struct stream *stream;
} slots[SLOT_COUNT];

static const struct io *inner;

static struct slot *slot_of(void *handle) {
    return &slots[(uintptr_t)handle / 2 % SLOT_COUNT];
}

static int change(void *handle, uintptr_t from, uintptr_t to) {
    return atomic_compare_exchange_strong(&slot_of(handle)->state, &from, to);
}

/* Takes the handle's buffer for one call, or returns NULL. It never waits, since a callback may close the handle. */
static struct stream *enter(void *handle) {
    const uintptr_t number = (uintptr_t)handle;
    return number % 2 == 1 && change(handle, number, number + 1) ? slot_of(handle)->stream : NULL;
}

/* Gives the buffer back, or frees it if the handle was closed meanwhile. */
static void leave(void *handle) {
    if (!change(handle, (uintptr_t)handle + 1, (uintptr_t)handle)) {
        fimg_buffer_close(slot_of(handle)->stream);
        atomic_store(&slot_of(handle)->state, FREE);
    }
}

static unsigned handle_read(void *buffer, unsigned size, unsigned count, void *handle) {
    struct stream *stream = enter(handle);
    if (stream == NULL) {
        return inner->read(buffer, size, count, handle);
    }
    const unsigned result = fimg_buffer_io()->read(buffer, size, count, stream);
    leave(handle);
    return result;
}

static unsigned handle_write(void *buffer, unsigned size, unsigned count, void *handle) {
    struct stream *stream = enter(handle);
    if (stream == NULL) {
        return inner->write(buffer, size, count, handle);
    }
    const unsigned result = fimg_buffer_io()->write(buffer, size, count, stream);
    leave(handle);
    return result;
}

static int handle_seek(void *handle, long offset, int origin) {
    struct stream *stream = enter(handle);
    if (stream == NULL) {
        return inner->seek(handle, offset, origin);
    }
    const int result = fimg_buffer_io()->seek(stream, offset, origin);
    leave(handle);
    return result;
}

static long handle_tell(void *handle) {
    struct stream *stream = enter(handle);
    if (stream == NULL) {
        return inner->tell(handle);
    }
    const long result = fimg_buffer_io()->tell(stream);
    leave(handle);
    return result;
}

/* The callbacks in front of `unbuffered`. Call it once, before the others. */
FIMG_EXPORT struct io *fimg_handle_io(const struct io *unbuffered) {
    static struct io callbacks = {handle_read, handle_write, handle_seek, handle_tell};
    inner = unbuffered;
    return &callbacks;
}

/* Gives a new handle a buffer. Returns 0 if its slot is taken, or there is no memory. */
FIMG_EXPORT int fimg_handle_open(void *handle) {
    if (!change(handle, FREE, OPENING)) {
        return 0;
    }
    struct stream *stream = slot_of(handle)->stream = fimg_buffer_open(inner, handle);
    atomic_store(&slot_of(handle)->state, stream == NULL ? FREE : (uintptr_t)handle);
    return stream != NULL;
}

/* Writes what is pending, and moves the inner stream to where the handle stands. */
FIMG_EXPORT void fimg_handle_settle(void *handle) {
    struct stream *stream = enter(handle);
    if (stream != NULL) {
        fimg_buffer_settle(stream);
        leave(handle);
    }
}

/* Frees the handle's buffer: now, or as the call that is using it leaves. */
FIMG_EXPORT void fimg_handle_close(void *handle) {
    const uintptr_t number = (uintptr_t)handle;
    for (uintptr_t state; (state = atomic_load(&slot_of(handle)->state)) == number || state == number + 1;) {
        if (change(handle, state, CLOSING) && state == number) {
            leave(handle);
        }
    }
}
