/*
 * A faster Huffman decoder for libjpeg's sequential scans, where most of a photo's decoding time goes.
 *
 * It gives the same coefficients as libjpeg's own. It does not recover from damage: anything irregular is an error,
 * and the caller starts again with FreeImage.
 */
#ifndef FIMG_JPEG_HUFFMAN_H
#define FIMG_JPEG_HUFFMAN_H

#include <stdio.h>

#include <jpeglib.h>

/* Call it after jpeg_start_decompress on a file with one sequential Huffman scan. It takes over client_data. */
void install_fast_huffman(j_decompress_ptr jpeg);

#endif
