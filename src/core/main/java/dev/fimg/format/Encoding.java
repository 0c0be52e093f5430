package dev.fimg.format;

import dev.fimg.image.Colors;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for writing an image. A setting that a format has no use for is ignored, except that a format
 * which always loses detail refuses to be {@linkplain #withLossless lossless}.
 */
public final class Encoding {
    private static final int UNSET = -1;
    private static final Encoding AUTOMATIC = new Encoding(null, UNSET, UNSET, false, Colors.WHITE, true);

    private final @Nullable Format format;
    private final int quality;
    private final int effort;
    private final boolean lossless;
    private final int background;
    private final boolean keepsMetadata;

    private Encoding(
            @Nullable Format format, int quality, int effort, boolean lossless, int background, boolean keepsMetadata) {
        this.format = format;
        this.quality = quality;
        this.effort = effort;
        this.lossless = lossless;
        this.background = background;
        this.keepsMetadata = keepsMetadata;
    }

    /** The format follows the output's extension. In a recipe it is otherwise the input's, and failing that PNG. */
    public static Encoding automatic() {
        return AUTOMATIC;
    }

    /** A format with its default settings. */
    public static Encoding of(Format format) {
        return AUTOMATIC.withFormat(format);
    }

    /** JPEG, at quality 85. */
    public static Encoding jpeg() {
        return of(Format.JPEG);
    }

    /** PNG. */
    public static Encoding png() {
        return of(Format.PNG);
    }

    /** WebP, at quality 80. */
    public static Encoding webp() {
        return of(Format.WEBP);
    }

    /** These settings for another format. */
    public Encoding withFormat(Format format) {
        Objects.requireNonNull(format, "format");
        return new Encoding(format, quality, effort, lossless, background, keepsMetadata);
    }

    /** The quality from 1 to 100, for JPEG, JNG, WebP and JPEG 2000. From 90, JPEG keeps colour at full resolution. */
    public Encoding withQuality(int quality) {
        return new Encoding(format, inRange("quality", quality, 1, 100), effort, lossless, background, keepsMetadata);
    }

    /** How hard to work for a small file, from 0 to 9, for PNG, TIFF and JPEG. It never changes the pixels. */
    public Encoding withEffort(int effort) {
        return new Encoding(format, quality, inRange("effort", effort, 0, 9), lossless, background, keepsMetadata);
    }

    /** Whether WebP and JPEG 2000 use their lossless modes, whatever the quality. */
    public Encoding withLossless(boolean lossless) {
        return new Encoding(format, quality, effort, lossless, background, keepsMetadata);
    }

    /** The colour behind transparent parts where the format has no alpha. Its own alpha is ignored. */
    public Encoding withBackground(int argb) {
        return new Encoding(format, quality, effort, lossless, argb | Colors.BLACK, keepsMetadata);
    }

    /** Whether metadata is written. If not, colours are first converted to sRGB, since the profile goes too. */
    public Encoding withMetadata(boolean keepsMetadata) {
        return new Encoding(format, quality, effort, lossless, background, keepsMetadata);
    }

    private static int inRange(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " must be " + least + " to " + most + ", was " + value);
        }
        return value;
    }

    /** The format, unless it is {@linkplain #automatic automatic}. */
    public Optional<Format> format() {
        return Optional.ofNullable(format);
    }

    /** The quality, unless the format's default applies. */
    public OptionalInt quality() {
        return quality == UNSET ? OptionalInt.empty() : OptionalInt.of(quality);
    }

    /** The effort, unless the format's default applies. */
    public OptionalInt effort() {
        return effort == UNSET ? OptionalInt.empty() : OptionalInt.of(effort);
    }

    /** Whether a lossless mode was asked for. */
    public boolean isLossless() {
        return lossless;
    }

    /** The colour behind transparent parts; white by default. */
    public int background() {
        return background;
    }

    /** Whether metadata is written, as it is by default. */
    public boolean keepsMetadata() {
        return keepsMetadata;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Encoding that
                && Objects.equals(format, that.format)
                && quality == that.quality
                && effort == that.effort
                && lossless == that.lossless
                && background == that.background
                && keepsMetadata == that.keepsMetadata;
    }

    @Override
    public int hashCode() {
        return Objects.hash(format, quality, effort, lossless, background, keepsMetadata);
    }

    @Override
    public String toString() {
        return "Encoding[" + (format == null ? "automatic" : format)
                + (quality == UNSET ? "" : ", quality " + quality)
                + (effort == UNSET ? "" : ", effort " + effort)
                + (lossless ? ", lossless" : "")
                + (background == Colors.WHITE ? "" : ", on " + Colors.format(background))
                + (keepsMetadata ? "]" : ", no metadata]");
    }
}
