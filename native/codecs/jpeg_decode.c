/* Decodes ordinary JPEG files straight into a bitmap. Whatever is unusual or damaged is left to FreeImage. */
#include "../kernels/io.h"
#include "../kernels/kernels.h"
#include "jpeg_huffman.h"

#include <jerror.h>
#include <setjmp.h>
#include <stdlib.h>

enum { INPUT_SIZE = 64 * 1024, ROWS_AT_ONCE = 16 };

struct decoder {
    struct jpeg_decompress_struct jpeg; /* first, so that libjpeg's pointer is ours too */
    struct jpeg_error_mgr errors;
    struct jpeg_source_mgr source;
    jmp_buf escape;
    const struct io *io;
    void *handle;
    JOCTET input[INPUT_SIZE];
};

static void give_up(j_common_ptr jpeg) {
    longjmp(((struct decoder *)jpeg)->escape, 1);
}

static void give_up_on_warning(j_common_ptr jpeg, int level) {
    if (level < 0) {
        give_up(jpeg);
    }
}

static void do_nothing(j_decompress_ptr jpeg) {
    (void)jpeg;
}

static boolean fill_input(j_decompress_ptr jpeg) {
    struct decoder *decoder = (struct decoder *)jpeg;
    decoder->source.next_input_byte = decoder->input;
    decoder->source.bytes_in_buffer = decoder->io->read(decoder->input, 1, INPUT_SIZE, decoder->handle);
    if (decoder->source.bytes_in_buffer == 0) {
        ERREXIT(jpeg, JERR_INPUT_EOF);
    }
    return TRUE;
}

static void skip_input(j_decompress_ptr jpeg, long count) {
    for (; count > (long)jpeg->src->bytes_in_buffer; fill_input(jpeg)) {
        count -= (long)jpeg->src->bytes_in_buffer;
    }
    if (count > 0) {
        jpeg->src->next_input_byte += count;
        jpeg->src->bytes_in_buffer -= (size_t)count;
    }
}

FIMG_EXPORT void fimg_jpeg_close(struct decoder *decoder) {
    jpeg_destroy_decompress(&decoder->jpeg);
    free(decoder);
}

static int start(struct decoder *decoder, int divisor, J_COLOR_SPACE output, int width, int height) {
    const j_decompress_ptr jpeg = &decoder->jpeg;
    if (setjmp(decoder->escape)) {
        return 0;
    }
    jpeg_create_decompress(jpeg);
    jpeg->src = &decoder->source;
    jpeg_read_header(jpeg, TRUE);
    if (jpeg->arith_code || jpeg_has_multiple_scans(jpeg)) {
        return 0;
    }
    jpeg->scale_num = 1;
    jpeg->scale_denom = (unsigned)divisor;
    jpeg->out_color_space = output;
    jpeg_start_decompress(jpeg);
    install_fast_huffman(jpeg);
    return jpeg->output_width == (unsigned)width && jpeg->output_height == (unsigned)height;
}

/* Starts on rows of 1 or 3 channels. Returns NULL unless the file is ordinary and reduces to the given size. */
FIMG_EXPORT struct decoder *fimg_jpeg_open(const struct io *io, void *handle, int divisor, int channels,
                                           int blue_first, int width, int height) {
    struct decoder *decoder = calloc(1, sizeof *decoder);
    if (decoder == NULL) {
        return NULL;
    }
    decoder->io = io;
    decoder->handle = handle;
    decoder->source = (struct jpeg_source_mgr){
        decoder->input, 0, do_nothing, fill_input, skip_input, jpeg_resync_to_restart, do_nothing};
    decoder->jpeg.err = jpeg_std_error(&decoder->errors);
    decoder->errors.error_exit = give_up;
    decoder->errors.emit_message = give_up_on_warning;
    if (!start(decoder, divisor, channels == 1 ? JCS_GRAYSCALE : blue_first ? JCS_EXT_BGR : JCS_RGB, width, height)) {
        fimg_jpeg_close(decoder);
        return NULL;
    }
    return decoder;
}

static void read_rows(j_decompress_ptr jpeg, uint8_t *target, int64_t stride, int count) {
    for (int done = 0; done < count;) {
        JSAMPROW rows[ROWS_AT_ONCE];
        const int wanted = count - done < ROWS_AT_ONCE ? count - done : ROWS_AT_ONCE;
        for (int i = 0; i < wanted; i++) {
            rows[i] = target + (done + i) * stride;
        }
        done += (int)jpeg_read_scanlines(jpeg, rows, (JDIMENSION)wanted);
    }
}

/* Decodes the next rows. Returns 0 on any damage. */
FIMG_EXPORT int fimg_jpeg_read(struct decoder *decoder, uint8_t *target, int64_t stride, int count) {
    if (setjmp(decoder->escape)) {
        return 0;
    }
    read_rows(&decoder->jpeg, target, stride, count);
    return 1;
}

/* That function, for the resize kernel to call. */
FIMG_EXPORT int (*fimg_jpeg_row_reader(void))(struct decoder *, uint8_t *, int64_t, int) {
    return fimg_jpeg_read;
}
