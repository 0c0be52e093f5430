package dev.fimg.format.internal.animation;

import java.io.IOException;

/**
 * One step of an animation, as it is stored.
 *
 * @param delay milliseconds
 */
record Frame(Area area, int delay, Disposal disposal, Painter painter) {
    /** What becomes of the area before the next frame is drawn. */
    enum Disposal {
        KEEP,
        /** To transparent: browsers ignore a file's background colour. */
        CLEAR,
        RESTORE
    }

    interface Painter {
        void paint(Canvas canvas) throws IOException;
    }
}
