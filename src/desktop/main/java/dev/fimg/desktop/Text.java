package dev.fimg.desktop;

import dev.fimg.desktop.internal.Lettering;
import dev.fimg.desktop.internal.TextOps;
import dev.fimg.desktop.internal.TextSettings;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.ops.Gravity;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The op that writes a caption or a watermark on an image. It needs no screen, and keeps the depth and the metadata.
 *
 * <p>By default the text is black sans-serif, in the south-east corner, at 5% of the image's shorter side. Lines break
 * at {@code \n}, and between words where the image is too narrow. If the machine lacks the font, or has none for one of
 * the characters, applying the op throws {@link UncheckedIOException}.
 */
public final class Text implements Op {
    /** The weight and slant of a font. */
    public enum Style {
        /** As the font is. */
        PLAIN,
        /** Bold. */
        BOLD,
        /** Italic. */
        ITALIC,
        /** Both. */
        BOLD_ITALIC
    }

    private final TextSettings settings;

    private Text(TextSettings settings) {
        this.settings = settings;
    }

    /** The op for a text of at most 10,000 characters, in any script. */
    public static Text of(String text) {
        return new Text(TextSettings.of(text));
    }

    /** An installed font by its name or family, or one of {@code sans-serif}, {@code serif} and {@code monospaced}. */
    public Text withFont(String name) {
        return new Text(settings.without("font-file").withName("font", name));
    }

    /** A TrueType or OpenType file, which is read in the process that applies the op. */
    public Text withFont(Path file) {
        return new Text(settings.without("font").withName("font-file", file.toString()));
    }

    /** Bold or italic. */
    public Text withStyle(Style style) {
        return new Text(settings.withWord("style", style));
    }

    /** The font's size in pixels, from 1 to 10,000. */
    public Text withSize(double pixels) {
        return new Text(settings.withNumber("size", pixels, 1, 10_000, ""));
    }

    /** The font's size as a percentage of the image's shorter side, so that it suits images of every size. */
    public Text withSizePercent(double percent) {
        return new Text(settings.withNumber("size", percent, 0.01, 100, "%"));
    }

    /** The colour of the letters, as {@code 0xAARRGGBB}. */
    public Text withColor(int argb) {
        return new Text(settings.withName("color", Colors.format(argb)));
    }

    /** The opacity from 0 to 1 of the letters, their outline and their box, taken together. */
    public Text withOpacity(double opacity) {
        return new Text(settings.withNumber("opacity", opacity, 0, 1, ""));
    }

    /** The side or corner at which the text sits, and toward which its lines are aligned. */
    public Text withGravity(Gravity gravity) {
        return new Text(settings.withWord("gravity", gravity));
    }

    /**
     * The pixels between the text and the edges at which it sits; by default half the font's size. Where it is centred,
     * they move it right and down.
     */
    public Text withOffset(int x, int y) {
        return new Text(settings.withOffset("x", x).withOffset("y", y));
    }

    /** A box of this colour behind the text. */
    public Text withBackground(int argb) {
        return new Text(settings.withName("background", Colors.format(argb)));
    }

    /** A border of this colour around each letter, a sixteenth of the font's size wide. */
    public Text withOutline(int argb) {
        return new Text(settings.withName("outline", Colors.format(argb)));
    }

    /** The width of the outline in pixels, which is black unless {@link #withOutline} says otherwise. */
    public Text withOutlineWidth(double pixels) {
        return new Text(settings.withNumber("outline-width", pixels, 0, 1000, ""));
    }

    /** Turns the text clockwise. Turned text breaks only at {@code \n}. */
    public Text withAngle(double degrees) {
        return new Text(settings.withNumber("angle", degrees, -360, 360, ""));
    }

    /** The op with one setting as the text form has it, such as {@code with("size", "5%")}. */
    public Text with(String name, String value) {
        return switch (name) {
            case "font" -> withFont(value);
            case "font-file" -> withFont(Path.of(value));
            case "style" -> withStyle(TextSettings.parseWord(name, value, Style.class));
            case "size" ->
                value.endsWith("%")
                        ? withSizePercent(TextSettings.parseNumber(name, value.substring(0, value.length() - 1)))
                        : withSize(TextSettings.parseNumber(name, value));
            case "color", "colour" -> withColor(Colors.parse(value));
            case "opacity" -> withOpacity(TextSettings.parseNumber(name, value));
            case "gravity" -> withGravity(TextSettings.parseWord(name, value, Gravity.class));
            case "x", "y" -> new Text(settings.withOffset(name, TextSettings.parseNumber(name, value)));
            case "background" -> withBackground(Colors.parse(value));
            case "outline" -> withOutline(Colors.parse(value));
            case "outline-width" -> withOutlineWidth(TextSettings.parseNumber(name, value));
            case "angle" -> withAngle(TextSettings.parseNumber(name, value));
            default -> throw new IllegalArgumentException("'" + name + "' is not a setting; use " + TextSettings.NAMES);
        };
    }

    @Override
    public Bitmap applyTo(Bitmap source) {
        return Lettering.write(source, settings);
    }

    @Override
    public Optional<String> text() {
        return Optional.of(toString());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Text that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return TextOps.SYNTAX.text(settings.arguments());
    }
}
