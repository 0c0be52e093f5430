package dev.fimg.image.internal;

import dev.fimg.image.Bitmap;
import dev.fimg.image.Op;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The most pixels that an op on this thread may make. An image that is already larger may keep its size. */
public final class OpLimit {
    public static final long DEFAULT = 1L << 28;

    private static final ThreadLocal<@Nullable Long> CURRENT = new ThreadLocal<>();

    /** An op would pass the limit. */
    public static final class Exceeded extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Exceeded(String message) {
            super(message);
        }
    }

    private OpLimit() {}

    public static Bitmap apply(Op op, Bitmap source, long pixels) {
        Long outer = CURRENT.get();
        CURRENT.set(pixels);
        try {
            return op.applyTo(source);
        } finally {
            CURRENT.set(outer);
        }
    }

    public static long current() {
        Long set = CURRENT.get();
        return set == null ? DEFAULT : set;
    }

    public static void require(Bitmap source, int width, int height) {
        require(width, height, (long) source.width() * source.height());
    }

    public static void require(int width, int height, long pixelsBefore) {
        long limit = current();
        if ((long) width * height > Math.max(limit, pixelsBefore)) {
            throw new Exceeded(String.format(
                    Locale.ROOT,
                    "the result would have %dx%d pixels, over the limit of %,d; raise --max-pixels, or"
                            + " Limits.withMaxPixels for a recipe or for Limits.bound",
                    width,
                    height,
                    limit));
        }
    }
}
