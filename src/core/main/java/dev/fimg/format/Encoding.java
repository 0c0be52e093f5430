package dev.fimg.format;

import dev.fimg.image.Colors;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Immutable settings for writing an image. A setting that a format has no use for is ignored, except that a format
 * which always loses detail refuses to be {@linkplain #withLossless lossless}.
 */
public final class Encoding {
    /** How much of its resolution JPEG's colour keeps. */
    public enum Subsampling {
        /** All of it: 4:4:4. */
        S444,
        /** Half across: 4:2:2. */
        S422,
        /** Half both ways: 4:2:0. */
        S420
    }

    /** How a TIFF's pixels are packed. */
    public enum Compression {
        /** Not at all. */
        NONE,
        /** Runs of equal bytes. */
        PACKBITS,
        /** LZW, which every reader knows. */
        LZW,
        /** As in zip and PNG. */
        DEFLATE,
        /** JPEG, at the quality that is set. Pixels become 8-bit and opaque. */
        JPEG,
        /** CCITT Group 4 fax. Pixels become black and white. */
        FAX4
    }

    private static final Encoding AUTOMATIC = new Encoding(Settings.NONE);

    private final Settings settings;

    private Encoding(Settings settings) {
        this.settings = settings;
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
        return new Encoding(settings.with("format", format));
    }

    /** The quality from 1 to 100, for the formats that can lose detail. */
    public Encoding withQuality(int quality) {
        return new Encoding(settings.withNumber("quality", quality, 1, 100));
    }

    /** How hard to work for a small file, from 0 to 9, for PNG, WebP, TIFF and JPEG. */
    public Encoding withEffort(int effort) {
        return new Encoding(settings.withNumber("effort", effort, 0, 9));
    }

    /** Whether WebP and JPEG 2000 use their lossless modes, whatever the quality. */
    public Encoding withLossless(boolean lossless) {
        return new Encoding(settings.withFlag("lossless", lossless));
    }

    /** Whether a JPEG is written coarse to fine, which is smaller and slower. */
    public Encoding withProgressive(boolean progressive) {
        return new Encoding(settings.withFlag("progressive", progressive));
    }

    /** JPEG's subsampling. By default it is 4:2:0, and 4:4:4 from quality 90. */
    public Encoding withSubsampling(Subsampling subsampling) {
        return new Encoding(settings.with("subsampling", subsampling));
    }

    /** TIFF's compression. By default it is LZW; none at effort 0, and deflate above 6. */
    public Encoding withCompression(Compression compression) {
        return new Encoding(settings.with("compression", compression));
    }

    /** Whether EXR has 16-bit floats, which end at 65,504, instead of 32-bit ones. */
    public Encoding withHalfFloat(boolean halfFloat) {
        return new Encoding(settings.withFlag("half-float", halfFloat));
    }

    /** Makes an icon or a cursor of one square entry for each of these sides, from 1 to 256, out of one picture. */
    public Encoding withIconSizes(int... sides) {
        IntStream.of(sides).forEach(side -> settings.withNumber("an icon's size", side, 1, 256));
        return new Encoding(
                sides.length == 0
                        ? settings.without("icon-sizes")
                        : settings.with(
                                "icon-sizes",
                                IntStream.of(sides).distinct().boxed().toList()));
    }

    /** The colour behind transparent parts where the format has no alpha. Its own alpha is ignored. */
    public Encoding withBackground(int argb) {
        int opaque = argb | Colors.BLACK;
        return new Encoding(
                opaque == Colors.WHITE ? settings.without("background") : settings.with("background", opaque));
    }

    /** Whether metadata is written. If not, colours are first converted to sRGB, since the profile goes too. */
    public Encoding withMetadata(boolean keepsMetadata) {
        return new Encoding(settings.withFlag("strip", !keepsMetadata));
    }

    /** Whether the place where a photo was taken is written with the other metadata. */
    public Encoding withGps(boolean keepsGps) {
        return new Encoding(settings.withFlag("strip-gps", !keepsGps));
    }

    /** The format, unless it is {@linkplain #automatic automatic}. */
    public Optional<Format> format() {
        return settings.get("format", Format.class);
    }

    /** The quality, unless the format's default applies. */
    public OptionalInt quality() {
        return settings.number("quality");
    }

    /** The effort, unless the format's default applies. */
    public OptionalInt effort() {
        return settings.number("effort");
    }

    /** Whether a lossless mode was asked for. */
    public boolean isLossless() {
        return settings.has("lossless");
    }

    /** Whether a JPEG is progressive. */
    public boolean isProgressive() {
        return settings.has("progressive");
    }

    /** JPEG's subsampling, unless the default applies. */
    public Optional<Subsampling> subsampling() {
        return settings.get("subsampling", Subsampling.class);
    }

    /** TIFF's compression, unless the default applies. */
    public Optional<Compression> compression() {
        return settings.get("compression", Compression.class);
    }

    /** Whether EXR has 16-bit floats. */
    public boolean isHalfFloat() {
        return settings.has("half-float");
    }

    /** The sides of an icon's entries; none if each page is an entry as it is. */
    public List<Integer> iconSizes() {
        return settings.values().get("icon-sizes") instanceof List<?> sides
                ? sides.stream().map(Integer.class::cast).toList()
                : List.of();
    }

    /** The colour behind transparent parts; white by default. */
    public int background() {
        return settings.number("background").orElse(Colors.WHITE);
    }

    /** Whether metadata is written, as it is by default. */
    public boolean keepsMetadata() {
        return !settings.has("strip");
    }

    /** Whether the place is written with the other metadata, as it is by default. */
    public boolean keepsGps() {
        return !settings.has("strip-gps");
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Encoding that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return "Encoding" + settings.values();
    }
}
