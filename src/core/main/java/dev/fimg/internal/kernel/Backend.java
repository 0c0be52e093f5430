package dev.fimg.internal.kernel;

import com.sun.jna.Native;
import dev.fimg.internal.natives.NativesJar;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;

/** The implementations of the kernels, slowest first. All give the same bytes. */
public enum Backend {
    JAVA,
    C,
    AVX2,
    AVX512;

    /** The fastest one here, unless the property {@code fimg.kernels} names a slower one. */
    public static Backend best() {
        return Detected.BEST;
    }

    public static List<Backend> available() {
        return List.copyOf(EnumSet.range(JAVA, best()));
    }

    /** Binds a class's native methods to our kernels, if they are here. Call it from that class's initializer. */
    static void bind(Class<?> kernel) {
        if (best() != JAVA) {
            try {
                Native.register(kernel, NativesJar.INSTANCE.open(NativesJar.KERNELS));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** This backend in C's {@code enum fimg_simd}. */
    int simd() {
        return this == AVX512 ? 2 : this == AVX2 ? 1 : 0;
    }

    private static final class Detected {
        static final Backend BEST = detect(System.getProperty("fimg.kernels", ""));

        private static Backend detect(String wanted) {
            if (wanted.equalsIgnoreCase(JAVA.name())) {
                return JAVA;
            }
            try {
                Native.register(NativeKernels.class, NativesJar.INSTANCE.open(NativesJar.KERNELS));
            } catch (IOException | UnsatisfiedLinkError absent) {
                return JAVA;
            }
            for (Backend backend : List.of(C, AVX2)) {
                if (wanted.equalsIgnoreCase(backend.name()) || NativeKernels.fimg_best_simd() == backend.simd()) {
                    return backend;
                }
            }
            return AVX512;
        }
    }
}
