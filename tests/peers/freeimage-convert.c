/* usage: freeimage-convert OUT_FOLDER SIDE THREADS FILE...   Plain Load, Rescale and Save, on several threads. */
#include <FreeImage.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char **arguments;
static int count;
static atomic_int next = 4;

static void *work(void *unused) {
    for (int i = next++; i < count; i = next++) {
        FIBITMAP *photo = FreeImage_Load(FIF_JPEG, arguments[i], JPEG_ACCURATE | JPEG_EXIFROTATE);
        const double width = FreeImage_GetWidth(photo), height = FreeImage_GetHeight(photo);
        const double scale = atoi(arguments[2]) / (width > height ? width : height);
        FIBITMAP *small = FreeImage_Rescale(photo, (int)(width * scale + 0.5), (int)(height * scale + 0.5), FILTER_LANCZOS3);
        char output[4096];
        snprintf(output, sizeof output, "%s%s", arguments[1], strrchr(arguments[i], '/'));
        if (!FreeImage_Save(FIF_JPEG, small, output, 85)) {
            exit(1);
        }
        FreeImage_Unload(small);
        FreeImage_Unload(photo);
    }
    return unused;
}

int main(int argc, char **argv) {
    arguments = argv;
    count = argc;
    const int threads = atoi(argv[3]);
    pthread_t workers[threads];
    for (int i = 0; i < threads; i++) {
        pthread_create(&workers[i], NULL, work, NULL);
    }
    for (int i = 0; i < threads; i++) {
        pthread_join(workers[i], NULL);
    }
    return 0;
}
