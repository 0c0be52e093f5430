package dev.fimg.format;

import dev.fimg.ops.Resize;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Immutable settings for reading an image. */
public final class LoadOptions {
    private static final LoadOptions DEFAULTS = new LoadOptions(null, true, null);

    private final @Nullable Format formatHint;
    private final boolean autoOrient;
    private final @Nullable Resize resize;

    private LoadOptions(@Nullable Format formatHint, boolean autoOrient, @Nullable Resize resize) {
        this.formatHint = formatHint;
        this.autoOrient = autoOrient;
        this.resize = resize;
    }

    /** The format is detected, and the image comes upright and at full size. */
    public static LoadOptions defaults() {
        return DEFAULTS;
    }

    /** The format to assume when the content has no known signature, as with WBMP, G3, CUT and some TGA files. */
    public LoadOptions withFormatHint(Format format) {
        return new LoadOptions(Objects.requireNonNull(format, "format"), autoOrient, resize);
    }

    /** Whether the EXIF orientation is applied to the pixels and reset. If not, the tag is kept. */
    public LoadOptions withAutoOrient(boolean autoOrient) {
        return new LoadOptions(formatHint, autoOrient, resize);
    }

    /** Resizes while loading. For a JPEG that shrinks to half or less, this decodes far fewer pixels. */
    public LoadOptions withResize(Resize resize) {
        return new LoadOptions(formatHint, autoOrient, Objects.requireNonNull(resize, "resize"));
    }

    /** The format to assume when the content does not say. */
    public Optional<Format> formatHint() {
        return Optional.ofNullable(formatHint);
    }

    /** Whether the EXIF orientation is applied. */
    public boolean autoOrient() {
        return autoOrient;
    }

    /** The resize to do while loading. */
    public Optional<Resize> resize() {
        return Optional.ofNullable(resize);
    }
}
