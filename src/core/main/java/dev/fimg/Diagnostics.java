package dev.fimg;

import dev.fimg.capi.FreeImage;
import dev.fimg.image.internal.NativeMemory;
import dev.fimg.internal.kernel.Backend;
import dev.fimg.internal.natives.Linker;
import dev.fimg.io.internal.LiveStreams;
import java.util.List;
import java.util.Locale;

/**
 * Which native code is in use, and how much native memory is alive.
 *
 * <p>The methods that describe the library load it, and throw an {@link UnsatisfiedLinkError} that lists every place
 * tried if there is none.
 */
public final class Diagnostics {
    private Diagnostics() {}

    /** The bitmaps whose memory has not been freed. Those of the raw C API are not counted. */
    public static long liveBitmaps() {
        return NativeMemory.liveBitmaps();
    }

    /** The bytes of pixels that those bitmaps hold. */
    public static long liveBytes() {
        return NativeMemory.liveBytes();
    }

    /** The native buffers of the loads and saves under way. */
    public static long liveStreams() {
        return LiveStreams.count();
    }

    /** FreeImage's version, such as {@code 3.18.0}. */
    public static String libraryVersion() {
        return String.valueOf(FreeImage.FreeImage_GetVersion());
    }

    /** The FreeImage library's file, or its bare name if the system's linker found it. */
    public static String libraryPath() {
        return Linker.library().path();
    }

    /** Where the library came from, in words for people. */
    public static String libraryOrigin() {
        return Linker.library().origin();
    }

    /** A line for each place that was tried before the library was found, with the reason that it failed. */
    public static List<String> libraryFailures() {
        return Linker.library().failures();
    }

    /** The code that runs the pixel kernels: {@code avx512}, {@code avx2}, {@code neon}, {@code c} or {@code java}. */
    public static String kernels() {
        return Backend.best().name().toLowerCase(Locale.ROOT);
    }
}
