package dev.fimg.internal.kernel;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.fimg.internal.natives.NativesJar;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The exports of native/codecs, which call the libraries that FreeImage's closure brings. */
public final class NativeCodecs {
    private static final String LIBRARY = "libfimg-codecs.so";
    private static final boolean AVAILABLE = bind(NativeCodecs.class);

    private NativeCodecs() {}

    /** Whether the other methods can be called. */
    public static boolean isAvailable() {
        return AVAILABLE;
    }

    /** Binds the native methods of a class to the library, and says whether they can be called. */
    public static boolean bind(Class<?> mapping) {
        if (Backend.best() == Backend.JAVA) {
            return false;
        }
        try {
            Native.register(mapping, NativesJar.INSTANCE.open(LIBRARY));
            return true;
        } catch (IOException | UnsatisfiedLinkError absent) {
            return false;
        }
    }

    public static native @Nullable Pointer fimg_jpeg_open(
            Pointer io, Pointer handle, int divisor, int channels, int blueFirst, int width, int height);

    public static native Pointer fimg_jpeg_row_reader();

    public static native int fimg_jpeg_read(Pointer decoder, Pointer target, long stride, int count);

    public static native void fimg_jpeg_close(Pointer decoder);
}
