/*
 * A FreeImageIO that buffers another one.
 *
 * A call into Java costs about 2 microseconds, and some plugins move one byte a call. This layer keeps a window on
 * the stream, either read ahead or waiting to be written, so that Java is called once per window.
 */
#include "io.h"
#include "kernels.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WINDOW_SIZE = 64 * 1024 };

struct stream {
    const struct io *inner;
    void *inner_handle;
    long inner_position;
    long position;
    long window_start;
    size_t readable;  /* bytes of the window that were read ahead */
    size_t unwritten; /* bytes of the window that wait to be written; one of the two counts is always 0 */
    uint8_t window[WINDOW_SIZE];
};

/* Reads or writes on the inner stream at `position`, and returns the bytes moved. */
static size_t transfer(struct stream *stream, int writing, long position, void *bytes, size_t length) {
    if (position != stream->inner_position && stream->inner->seek(stream->inner_handle, position, SEEK_SET) != 0) {
        return 0;
    }
    const unsigned count = length > INT_MAX ? INT_MAX : (unsigned)length;
    const size_t moved = (writing ? stream->inner->write : stream->inner->read)(bytes, 1, count, stream->inner_handle);
    stream->inner_position = position + (long)moved;
    return moved;
}

/* The inner stream remembers its own failures, so the result is of no use here. */
static void flush(struct stream *stream) {
    if (stream->unwritten > 0) {
        transfer(stream, 1, stream->window_start, stream->window, stream->unwritten);
        stream->unwritten = 0;
    }
}

static __attribute__((noinline)) size_t read_bytes(struct stream *stream, uint8_t *bytes, size_t length) {
    size_t done = 0;
    flush(stream);
    while (done < length) {
        const size_t offset = (size_t)(stream->position - stream->window_start), wanted = length - done;
        size_t moved;
        if (offset < stream->readable) {
            moved = stream->readable - offset < wanted ? stream->readable - offset : wanted;
            memcpy(bytes + done, stream->window + offset, moved);
        } else if (wanted >= WINDOW_SIZE) {
            moved = transfer(stream, 0, stream->position, bytes + done, wanted);
        } else {
            stream->window_start = stream->position;
            stream->readable = transfer(stream, 0, stream->position, stream->window, WINDOW_SIZE);
            if (stream->readable > 0) {
                continue;
            }
            moved = 0;
        }
        if (moved == 0) {
            break;
        }
        stream->position += (long)moved;
        done += moved;
    }
    return done;
}

static unsigned buffered_read(void *buffer, unsigned size, unsigned count, void *handle) {
    struct stream *stream = handle;
    const size_t length = (size_t)size * count, offset = (size_t)(stream->position - stream->window_start);
    if (length == 1 && offset < stream->readable) {
        *(uint8_t *)buffer = stream->window[offset];
        stream->position++;
        return 1;
    }
    return length == 0 ? 0 : (unsigned)(read_bytes(stream, buffer, length) / size);
}

static unsigned buffered_write(void *buffer, unsigned size, unsigned count, void *handle) {
    struct stream *stream = handle;
    const uint8_t *bytes = buffer;
    stream->readable = 0;
    for (size_t left = (size_t)size * count; left > 0;) {
        if (stream->unwritten == WINDOW_SIZE || stream->position - stream->window_start != (long)stream->unwritten) {
            flush(stream);
            stream->window_start = stream->position;
        }
        const size_t room = WINDOW_SIZE - stream->unwritten, moved = left < room ? left : room;
        memcpy(stream->window + stream->unwritten, bytes, moved);
        stream->unwritten += moved;
        stream->position += (long)moved;
        bytes += moved;
        left -= moved;
    }
    return size == 0 ? 0 : count;
}

static int buffered_seek(void *handle, long offset, int origin) {
    struct stream *stream = handle;
    long base = origin == SEEK_CUR ? stream->position : 0, target;
    if (origin == SEEK_END) {
        flush(stream);
        if (stream->inner->seek(stream->inner_handle, 0, SEEK_END) != 0) {
            return -1;
        }
        base = stream->inner_position = stream->inner->tell(stream->inner_handle);
    }
    if (__builtin_add_overflow(base, offset, &target) || target < 0) {
        return -1;
    }
    stream->position = target;
    return 0;
}

static long buffered_tell(void *handle) {
    return ((struct stream *)handle)->position;
}

/* The callbacks that go with a handle from fimg_buffer_open. */
FIMG_EXPORT const struct io *fimg_buffer_io(void) {
    static const struct io callbacks = {buffered_read, buffered_write, buffered_seek, buffered_tell};
    return &callbacks;
}

/* Buffers a stream that stands at offset 0. Returns NULL if out of memory. */
FIMG_EXPORT struct stream *fimg_buffer_open(const struct io *inner, void *inner_handle) {
    struct stream *stream = malloc(sizeof *stream);
    if (stream != NULL) {
        memset(stream, 0, offsetof(struct stream, window));
        stream->inner = inner;
        stream->inner_handle = inner_handle;
    }
    return stream;
}

/* Writes what is pending, and moves the inner stream to this one's position. */
void fimg_buffer_settle(struct stream *stream) {
    flush(stream);
    if (stream->position != stream->inner_position &&
        stream->inner->seek(stream->inner_handle, stream->position, SEEK_SET) == 0) {
        stream->inner_position = stream->position;
    }
}

/* Writes what is pending, and frees the buffer. */
FIMG_EXPORT void fimg_buffer_close(struct stream *stream) {
    flush(stream);
    free(stream);
}
