package dev.fimg.format;

import dev.fimg.image.PixelType;
import dev.fimg.ops.Resize;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Immutable settings for reading an image. */
public final class LoadOptions {
    private static final LoadOptions DEFAULTS = new LoadOptions(Settings.NONE);

    private final Settings settings;

    private LoadOptions(Settings settings) {
        this.settings = settings;
    }

    /** The format is detected, and the main page comes upright, whole and within the default limits. */
    public static LoadOptions defaults() {
        return DEFAULTS;
    }

    /** The format to assume when the content has no known signature, as with WBMP, G3, CUT and some TGA files. */
    public LoadOptions withFormatHint(Format format) {
        return new LoadOptions(settings.with("format", format));
    }

    /** Whether the EXIF orientation is applied to the pixels and reset. If not, the tag is kept. */
    public LoadOptions withAutoOrient(boolean autoOrient) {
        return new LoadOptions(settings.withFlag("as stored", !autoOrient));
    }

    /** Resizes while loading. For a JPEG that shrinks to a third or less, this decodes far fewer pixels. */
    public LoadOptions withResize(Resize resize) {
        return new LoadOptions(settings.with("resize", resize));
    }

    /** Gives every image this pixel type, as {@code Convert.to} does, whatever its file holds. */
    public LoadOptions withType(PixelType type) {
        return new LoadOptions(settings.with("type", type));
    }

    /** The page or frame to load, from 0. By default it is the first, or an icon's largest entry. */
    public LoadOptions withPage(int page) {
        return new LoadOptions(settings.withNumber("page", page, 0, Integer.MAX_VALUE));
    }

    /** Bounds other than the defaults. */
    public LoadOptions withLimits(Limits limits) {
        return new LoadOptions(settings.with("limits", limits));
    }

    /** Whether a file that is cut short or damaged gives what can be read of it, instead of an error. */
    public LoadOptions withLenient(boolean lenient) {
        return new LoadOptions(settings.withFlag("lenient", lenient));
    }

    /** The format to assume when the content does not say. */
    public Optional<Format> formatHint() {
        return settings.get("format", Format.class);
    }

    /** Whether the EXIF orientation is applied. */
    public boolean autoOrient() {
        return !settings.has("as stored");
    }

    /** The resize to do while loading. */
    public Optional<Resize> resize() {
        return settings.get("resize", Resize.class);
    }

    /** The pixel type to convert to. */
    public Optional<PixelType> type() {
        return settings.get("type", PixelType.class);
    }

    /** The page, if one was chosen. */
    public OptionalInt page() {
        return settings.number("page");
    }

    /** The bounds. */
    public Limits limits() {
        return settings.get("limits", Limits.class).orElse(Limits.defaults());
    }

    /** Whether damage is passed over. */
    public boolean isLenient() {
        return settings.has("lenient");
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof LoadOptions that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return "LoadOptions" + settings.values();
    }
}
