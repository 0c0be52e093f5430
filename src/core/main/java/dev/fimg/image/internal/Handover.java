package dev.fimg.image.internal;

import dev.fimg.image.Bitmap;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Moves an allocation into and out of a {@link Bitmap}, which installs the means so that they are not API. */
public final class Handover {
    private static @Nullable Function<Bitmap, Allocation> out;
    private static @Nullable Function<Allocation, Bitmap> in;

    private Handover() {}

    public static void install(Function<Bitmap, Allocation> outOfBitmap, Function<Allocation, Bitmap> intoBitmap) {
        out = outOfBitmap;
        in = intoBitmap;
    }

    /** Closes the bitmap and returns its hold. */
    public static Allocation outOf(Bitmap bitmap) {
        return Objects.requireNonNull(out).apply(bitmap);
    }

    /** A bitmap that takes over one hold on an allocation that has pixels. */
    public static Bitmap intoBitmap(Allocation allocation) {
        try {
            MethodHandles.lookup().ensureInitialized(Bitmap.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("Bitmap is public", e);
        }
        return Objects.requireNonNull(in).apply(allocation);
    }
}
