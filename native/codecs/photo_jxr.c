/* Decodes JPEG XR through libjxr, since FreeImage's plugin for it aborts the process. */
#include "../kernels/kernels.h"

#define __ANSI__
#include <JXRGlue.h>

enum { COLOUR_AND_ALPHA = 2 };

/* Fills target from the top, in the file's own pixel format. Returns 0 on failure. The caller checks that the file is
 * whole and gives it a plain directory: libjxr reads past the end in silence, and prints or aborts on other tags. */
FIMG_EXPORT int fimg_jxr_decode(void *file, int size, int width, int height, int alpha, unsigned char *target,
                                int stride) {
    struct WMPStream *stream = NULL;
    PKImageDecode *decoder = NULL;
    int done = 0;
    if (!Failed(CreateWS_Memory(&stream, file, (size_t)size)) && !Failed(PKImageDecode_Create_WMP(&decoder)) &&
        !Failed(decoder->Initialize(decoder, stream)) && decoder->uWidth == (U32)width &&
        decoder->uHeight == (U32)height) {
        PKRect whole = {0, 0, width, height};
        decoder->WMP.wmiSCP.uAlphaMode = alpha ? COLOUR_AND_ALPHA : 0;
        done = !Failed(decoder->Copy(decoder, &whole, target, (U32)stride));
    }
    if (decoder) decoder->Release(&decoder);
    if (stream) stream->Close(&stream);
    return done;
}
