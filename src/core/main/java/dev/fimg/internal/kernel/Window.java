package dev.fimg.internal.kernel;

/** The pixels around one. An even side reaches one pixel further to the left, or up. */
public record Window(int width, int height) {
    /** How many columns lie to the left of the pixel. */
    public int left() {
        return width / 2;
    }

    /** How many rows lie above the pixel. */
    public int above() {
        return height / 2;
    }
}
