package dev.fimg.internal.kernel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Native;
import dev.fimg.internal.natives.NativesJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes rights away from this whole process, for good. */
public final class Confinement {
    /** For the JVM's own threads and compiler. */
    private static final long HEADROOM = 64 << 20;

    private Confinement() {}

    /** Allows this much more memory than is in use now, and returns whether system calls are filtered too. */
    public static boolean enter(long memory) throws IOException {
        try {
            // Whichever kernels were chosen for the pixels.
            Native.register(Confinement.class, NativesJar.INSTANCE.open(NativesJar.KERNELS));
        } catch (IOException | UnsatisfiedLinkError absent) {
            return false;
        }
        long used = 0;
        if (Files.exists(Path.of("/proc/self/status"))) {
            Matcher data = Pattern.compile("VmData:\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc/self/status"), ISO_8859_1));
            used = data.find() ? Long.parseLong(data.group(1)) * 1024 : 0;
        }
        return fimg_confine(used + HEADROOM + Math.min(memory, 1L << 60)) != 0;
    }

    private static native int fimg_confine(long memory);
}
