#ifndef FIMG_IO_H
#define FIMG_IO_H

/* The layout of FreeImageIO. */
struct io {
    unsigned (*read)(void *buffer, unsigned size, unsigned count, void *handle);
    unsigned (*write)(void *buffer, unsigned size, unsigned count, void *handle);
    int (*seek)(void *handle, long offset, int origin);
    long (*tell)(void *handle);
};

#endif
