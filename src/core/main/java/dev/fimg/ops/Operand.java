package dev.fimg.ops;

import dev.fimg.image.Bitmap;
import dev.fimg.ops.internal.ImageFiles;
import dev.fimg.ops.internal.Snapshot;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The second image of an op, such as a watermark or a mask. It is an immutable value that needs no closing.
 *
 * <p>In an op's text it is a file's path, or {@code pixels:} and the pixels themselves, so either kind can go into a
 * recipe file and a sandbox.
 */
public final class Operand {
    private static final String INLINE = "pixels:";

    private final Supplier<String> text;
    private final Supplier<Bitmap> opener;
    private final @Nullable Path file;

    private Operand(Supplier<String> text, Supplier<Bitmap> opener, @Nullable Path file) {
        this.file = file;
        this.text = text;
        this.opener = opener;
    }

    /** The pixels and the palette of a bitmap as they are now, copied to the heap. The bitmap stays yours. */
    public static Operand of(Bitmap bitmap) {
        return of(Snapshot.of(bitmap));
    }

    /**
     * An image file, which is loaded each time that the op is applied, in the process that applies it. If it cannot be
     * loaded, the op throws {@link UncheckedIOException}.
     */
    public static Operand of(Path file) {
        String path = file.toString();
        return new Operand(
                () -> path.regionMatches(true, 0, INLINE, 0, INLINE.length()) ? "./" + path : path,
                () -> ImageFiles.load(file),
                file);
    }

    private static Operand of(Snapshot pixels) {
        return new Operand(() -> INLINE + pixels.encode(), pixels::toBitmap, null);
    }

    static Operand parse(String text) {
        if (text.regionMatches(true, 0, INLINE, 0, INLINE.length())) {
            String encoded = text.substring(INLINE.length());
            Snapshot.check(encoded);
            return new Operand(() -> INLINE + encoded, () -> Snapshot.decode(encoded), null);
        }
        if (text.isEmpty()) {
            throw new IllegalArgumentException("the path of the image is missing");
        }
        return of(Path.of(text));
    }

    /** A new bitmap of this image, which the caller closes. */
    public Bitmap open() {
        return opener.get();
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    String text() {
        return text.get();
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Operand operand && text().equals(operand.text());
    }

    @Override
    public int hashCode() {
        return text().hashCode();
    }

    @Override
    public String toString() {
        String whole = text();
        return whole.startsWith(INLINE) ? whole.substring(0, whole.indexOf(':', INLINE.length())) : whole;
    }
}
