#ifndef FIMG_IO_H
#define FIMG_IO_H

#include "kernels.h"

/* The layout of FreeImageIO. */
struct io {
    unsigned (*read)(void *buffer, unsigned size, unsigned count, void *handle);
    unsigned (*write)(void *buffer, unsigned size, unsigned count, void *handle);
    int (*seek)(void *handle, long offset, int origin);
    long (*tell)(void *handle);
};

/* The buffer of buffered_io.c. */
struct stream;
FIMG_EXPORT const struct io *fimg_buffer_io(void);
FIMG_EXPORT struct stream *fimg_buffer_open(const struct io *inner, void *inner_handle);
FIMG_EXPORT void fimg_buffer_close(struct stream *stream);
void fimg_buffer_settle(struct stream *stream);

#endif
