package dev.fimg.internal.kernel;

import com.sun.jna.Native;
import dev.fimg.internal.natives.NativesJar;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The implementations of the kernels, slowest first. All give the same bytes. */
public enum Backend {
    JAVA(0),
    C(0),
    AVX2(1),
    AVX512(2),
    NEON(3);

    private final int simd;

    Backend(int simd) {
        this.simd = simd;
    }

    /** The fastest one here, unless the property {@code fimg.kernels} names a slower one. */
    public static Backend best() {
        return Detected.AVAILABLE.get(Detected.AVAILABLE.size() - 1);
    }

    public static List<Backend> available() {
        return Detected.AVAILABLE;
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
        return simd;
    }

    private static final class Detected {
        static final List<Backend> AVAILABLE = upTo(System.getProperty("fimg.kernels", ""));

        private static List<Backend> upTo(String wanted) {
            List<Backend> supported = wanted.equalsIgnoreCase(JAVA.name()) ? List.of(JAVA) : supported();
            for (Backend backend : supported) {
                if (wanted.equalsIgnoreCase(backend.name())) {
                    return supported.subList(0, supported.indexOf(backend) + 1);
                }
            }
            return supported;
        }

        private static List<Backend> supported() {
            try {
                Native.register(NativeKernels.class, NativesJar.INSTANCE.open(NativesJar.KERNELS));
            } catch (IOException | UnsatisfiedLinkError absent) {
                return List.of(JAVA);
            }
            int simd = NativeKernels.fimg_best_simd();
            if (simd == NEON.simd) {
                return List.of(JAVA, C, NEON);
            }
            if (simd == AVX512.simd) {
                return List.of(JAVA, C, AVX2, AVX512);
            }
            return simd == AVX2.simd ? List.of(JAVA, C, AVX2) : List.of(JAVA, C);
        }
    }
}
