package dev.fimg.format.internal.animation;

import static java.util.Objects.requireNonNull;

import dev.fimg.format.Codec;
import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one page as a still, and more as an animation. It runs one page behind, since what follows a page decides both
 * that and how the frame is disposed of.
 */
abstract class AnimationWriter implements Codec.Writer {
    private static final Duration DEFAULT_DELAY = Duration.ofMillis(100);

    private @Nullable Bitmap first;
    /** What a viewer has on its canvas before the pending frame. */
    private @Nullable Canvas shown;

    private @Nullable Canvas pending;

    abstract void writeStill(Bitmap page) throws IOException;

    /** Starts an animation, with the size and the metadata of its first page. */
    abstract void begin(Bitmap page, int plays) throws IOException;

    /** A new RGBA8 bitmap of the page, with its metadata. */
    abstract Bitmap toFrame(Bitmap page);

    /**
     * Writes what turns {@code shown} into {@code frame}.
     *
     * @param changed holds all the pixels that differ, and is never empty
     * @return the area that a viewer clears after this frame
     */
    abstract Area writeFrame(Canvas shown, Canvas frame, Area changed, int delay, @Nullable Canvas next)
            throws IOException;

    abstract void end() throws IOException;

    @Override
    public final void write(Bitmap page) throws IOException {
        if (first == null && pending == null) {
            first = page.copy();
            return;
        }
        if (first != null) {
            begin(first, first.metadata().loopCount().orElse(0));
            pending = new Canvas(toFrame(first));
            first.close();
            first = null;
        }
        advance(new Canvas(toFrame(page)));
    }

    @Override
    public final void finish() throws IOException {
        if (first != null) {
            writeStill(first);
        } else {
            advance(null);
            end();
        }
    }

    private void advance(@Nullable Canvas next) throws IOException {
        Canvas frame = requireNonNull(pending);
        Area whole = frame.area();
        boolean opens = shown == null;
        try (Canvas before = shown == null ? new Canvas(whole.width(), whole.height()) : shown) {
            shown = frame;
            pending = next;
            Area changed = opens ? whole : frame.where(before, (now, then) -> now != then);
            int delay = (int)
                    frame.bitmap().metadata().frameDelay().orElse(DEFAULT_DELAY).toMillis();
            frame.clear(writeFrame(before, frame, changed.isEmpty() ? new Area(0, 0, 1, 1) : changed, delay, next));
        }
    }

    @Override
    public final void close() {
        if (first != null) {
            first.close();
        }
        Stream.of(shown, pending).filter(Objects::nonNull).forEach(Canvas::close);
    }
}
