package dev.fimg.desktop.internal;

import dev.fimg.image.Colors;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A text and the settings that were given for it, each as the op's text form spells it. */
public record TextSettings(String text, Map<String, String> values) {
    public static final String NAMES =
            "font, font-file, style, size, color, opacity, gravity, x, y, background, outline, outline-width, angle";

    private static final int LONGEST = 10_000;
    private static final int FARTHEST = 1_000_000;

    public static TextSettings of(String text) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("a text has at most 10,000 characters, not " + text.length());
        }
        return new TextSettings(text, Map.of());
    }

    public static double parseNumber(String name, String value) {
        try {
            return new BigDecimal(value.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("the " + name + " must be a number, not '" + value + "'", e);
        }
    }

    public static <E extends Enum<E>> E parseWord(String name, String value, Class<E> type) {
        String wanted = value.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "").replace("centre", "center");
        return Stream.of(type.getEnumConstants())
                .filter(constant -> word(constant).replace("-", "").equals(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + value + "' is not a " + name + "; use "
                        + Stream.of(type.getEnumConstants())
                                .map(TextSettings::word)
                                .collect(Collectors.joining(", "))));
    }

    public TextSettings withName(String name, String value) {
        if (value.isBlank()) {
            throw new IllegalArgumentException("the " + name + " is empty");
        }
        Map<String, String> changed = new HashMap<>(values);
        changed.put(name, value.strip());
        return new TextSettings(text, Map.copyOf(changed));
    }

    public TextSettings without(String name) {
        Map<String, String> changed = new HashMap<>(values);
        changed.remove(name);
        return new TextSettings(text, Map.copyOf(changed));
    }

    public TextSettings withWord(String name, Enum<?> constant) {
        return withName(name, word(constant));
    }

    public TextSettings withNumber(String name, double value, double least, double most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException("the " + name + " must be from " + plain(least) + " to " + plain(most)
                    + unit + ", was " + plain(value));
        }
        return withName(name, plain(value) + unit);
    }

    public TextSettings withOffset(String name, double pixels) {
        return withNumber(name, pixels, -FARTHEST, FARTHEST, "");
    }

    public List<String> arguments() {
        return Stream.concat(
                        Stream.of(text), values.keySet().stream().sorted().map(name -> name + "=" + values.get(name)))
                .toList();
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    double number(String name, double usual) {
        return get(name).map(Double::parseDouble).orElse(usual);
    }

    int color(String name, int usual) {
        return get(name).map(Colors::parse).orElse(usual);
    }

    <E extends Enum<E>> E constant(String name, E usual) {
        return get(name)
                .map(value -> parseWord(name, value, usual.getDeclaringClass()))
                .orElse(usual);
    }

    /** The font's size in pixels. */
    double size(int shorterSide) {
        String size = get("size").orElse("5%");
        double number = Double.parseDouble(size.replace("%", ""));
        return size.endsWith("%") ? Math.max(1, number * shorterSide / 100) : number;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
