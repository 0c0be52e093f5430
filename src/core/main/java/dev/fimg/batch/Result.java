package dev.fimg.batch;

import dev.fimg.format.Format;
import java.util.List;

/** What a {@link Recipe} wrote. */
public final class Result {
    private final Format format;
    private final int width;
    private final int height;
    private final List<String> warnings;

    Result(Format format, int width, int height, List<String> warnings) {
        this.format = format;
        this.width = width;
        this.height = height;
        this.warnings = List.copyOf(warnings);
    }

    /** The output's format. */
    public Format format() {
        return format;
    }

    /** The output's width. */
    public int width() {
        return width;
    }

    /** The output's height. */
    public int height() {
        return height;
    }

    /** What was amiss or left out, such as the other pages of the input. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return width + "x" + height + " " + format + (warnings.isEmpty() ? "" : " " + warnings);
    }
}
