package dev.fimg.gl;

import static dev.fimg.capi.FreeImage.FreeImage_GetBits;
import static dev.fimg.capi.FreeImage.FreeImage_GetRedMask;
import static org.lwjgl.opengl.GL33C.*;

import com.sun.jna.Pointer;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import java.util.function.LongConsumer;

/** Lends a bitmap's own memory to OpenGL. Both keep the bottom row first, so nothing is flipped. */
final class Rows {
    /** The order of 8-bit colour is an option of FreeImage's build. */
    static final boolean BLUE_FIRST = isBlueFirst();

    private static final int ALIGNMENT = 4;

    private Rows() {}

    /** Runs a call that reads the pixels at the address that it is given. */
    static void unpack(Bitmap source, LongConsumer call) {
        int rowLength = source.pitch() / pixelBytes(source);
        int padding = source.pitch() % pixelBytes(source);
        if (padding > 0 && (padding >= ALIGNMENT || source.pitch() % ALIGNMENT != 0)) {
            // Only memory adopted from elsewhere has a pitch that OpenGL cannot be told.
            try (Bitmap regular = source.copy()) {
                unpack(regular, call);
            }
            return;
        }
        try (BorrowedState state = new BorrowedState()) {
            state.buffer(GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING, 0);
            state.pixelStore(GL_UNPACK_ALIGNMENT, padding == 0 ? 1 : ALIGNMENT);
            state.pixelStore(GL_UNPACK_ROW_LENGTH, rowLength);
            state.pixelStore(GL_UNPACK_SKIP_ROWS, 0);
            state.pixelStore(GL_UNPACK_SKIP_PIXELS, 0);
            state.pixelStore(GL_UNPACK_SWAP_BYTES, GL_FALSE);
            lend(source, call);
        }
    }

    /** Runs a call that fills a newly allocated bitmap. */
    static void pack(Bitmap target, LongConsumer call) {
        try (BorrowedState state = new BorrowedState()) {
            state.buffer(GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING, 0);
            state.pixelStore(GL_PACK_ALIGNMENT, ALIGNMENT);
            state.pixelStore(GL_PACK_ROW_LENGTH, 0);
            state.pixelStore(GL_PACK_SKIP_ROWS, 0);
            state.pixelStore(GL_PACK_SKIP_PIXELS, 0);
            state.pixelStore(GL_PACK_SWAP_BYTES, GL_FALSE);
            lend(target, call);
        }
    }

    /** Not {@link Bitmap#buffer()}, which keeps the memory until a garbage collection and ends at 2 GiB. */
    private static void lend(Bitmap bitmap, LongConsumer call) {
        bitmap.lend(dib -> {
            call.accept(Pointer.nativeValue(FreeImage_GetBits(dib)));
            return dib;
        });
    }

    private static int pixelBytes(Bitmap bitmap) {
        return bitmap.type().bitsPerPixel() / Byte.SIZE;
    }

    private static boolean isBlueFirst() {
        try (Bitmap probe = Bitmap.allocate(1, 1, PixelType.RGB8)) {
            int red = probe.lend(dib -> FreeImage_GetRedMask(dib));
            return red != 0xFF && red != 0xFF000000;
        }
    }
}
