package dev.fimg.format.internal.animation;

import static java.util.Objects.requireNonNull;

import dev.fimg.format.internal.ByteReader;
import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Composes the frames of an animation on one canvas. It goes on from the last frame shown, or else starts again. */
final class Player implements AutoCloseable {
    /** A cursor over a file's frames. */
    interface Frames {
        void rewind();

        /** The next frame, which is painted before the cursor moves again. */
        Optional<Frame> next() throws IOException;
    }

    private final Frames frames;
    private final int width;
    private final int height;
    private @Nullable Canvas canvas;
    /** What the current frame hides, if that is to be restored. */
    private @Nullable Canvas hidden;

    private @Nullable Frame current;
    private int drawn;

    Player(Frames frames, int width, int height) {
        this.frames = frames;
        this.width = width;
        this.height = height;
    }

    /** A new RGBA8 bitmap of the canvas, with the frame's delay and the number of plays. */
    Bitmap show(int page, int plays) throws IOException {
        if (canvas == null || page < drawn - 1) {
            close();
            frames.rewind();
            canvas = new Canvas(width, height);
        }
        Canvas screen = canvas;
        try {
            for (; drawn <= page; drawn++) {
                dispose(screen);
                draw(frames.next().orElseThrow(ByteReader::cutShort), screen);
            }
        } catch (IOException | RuntimeException | Error e) {
            // A half-drawn frame must not show in a later one.
            close();
            throw e;
        }
        Bitmap shown = screen.bitmap().copy();
        shown.metadata().setFrameDelay(Duration.ofMillis(requireNonNull(current).delay()));
        shown.metadata().setLoopCount(plays);
        return shown;
    }

    private void dispose(Canvas screen) {
        if (current == null) {
            return;
        }
        Area area = current.area().intersection(screen.area());
        if (hidden != null) {
            screen.paste(hidden, area);
            hidden.close();
            hidden = null;
        } else if (current.disposal() == Frame.Disposal.CLEAR) {
            screen.clear(area);
        }
    }

    private void draw(Frame frame, Canvas screen) throws IOException {
        current = frame;
        Area area = frame.area().intersection(screen.area());
        if (!area.isEmpty()) {
            hidden = frame.disposal() == Frame.Disposal.RESTORE ? screen.cut(area) : null;
            frame.painter().paint(screen);
        }
    }

    @Override
    public void close() {
        Stream.of(canvas, hidden).filter(Objects::nonNull).forEach(Canvas::close);
        canvas = null;
        hidden = null;
        current = null;
        drawn = 0;
    }
}
