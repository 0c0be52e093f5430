package dev.fimg.ops;

import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The comma-separated arguments of an op's text form, taken in order. One that holds a comma goes in double quotes. An
 * argument that has a default may be left out, or left empty.
 */
final class Arguments {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private final String text;
    private int position;

    Arguments(String text) {
        this.text = text;
        position = text.isBlank() ? text.length() + 1 : 0;
    }

    /** How an enum constant is written: {@code CATMULL_ROM} is {@code catmull-rom}. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean hasNext() {
        return position <= text.length();
    }

    String next(String name) {
        if (!hasNext()) {
            throw new IllegalArgumentException("the " + name + " is missing");
        }
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return text.startsWith("\"", position) ? nextQuoted(name) : upToComma();
    }

    private String upToComma() {
        int comma = text.indexOf(',', position);
        int end = comma < 0 ? text.length() : comma;
        String argument = text.substring(position, end).strip();
        position = end + 1;
        return argument;
    }

    /** Only a quote, a backslash, n and r follow an escaping backslash, so most Windows paths need no doubling. */
    private String nextQuoted(String name) {
        StringBuilder argument = new StringBuilder();
        for (position++; position < text.length() && text.charAt(position) != '"'; position++) {
            int escape = text.charAt(position) == '\\' && position + 1 < text.length()
                    ? "\"\\nr".indexOf(text.charAt(position + 1))
                    : -1;
            argument.append(escape < 0 ? text.charAt(position) : "\"\\\n\r".charAt(escape));
            position += escape < 0 ? 0 : 1;
        }
        if (position++ == text.length() || !upToComma().isEmpty()) {
            throw new IllegalArgumentException("the " + name + " must end with its closing quote");
        }
        return argument.toString();
    }

    /** Whether an argument with a default was given. An empty one is passed over. */
    boolean isGiven() {
        if (!hasNext()) {
            return false;
        }
        int start = position;
        boolean given = !upToComma().isEmpty();
        position = given ? start : position;
        return given;
    }

    int nextInt(String name) {
        String word = next(name);
        long value = word.matches("[+-]?\\d{1,10}") ? Long.parseLong(word) : Long.MAX_VALUE;
        if (value != (int) value) {
            throw new IllegalArgumentException("the " + name + " must be a whole number, not '" + word + "'");
        }
        return (int) value;
    }

    int nextInt(String name, int usual) {
        return isGiven() ? nextInt(name) : usual;
    }

    double nextDouble(String name) {
        String word = next(name);
        if (!NUMBER.matcher(word).matches()) {
            throw new IllegalArgumentException("the " + name + " must be a number, not '" + word + "'");
        }
        return Double.parseDouble(word);
    }

    double nextDouble(String name, double usual) {
        return isGiven() ? nextDouble(name) : usual;
    }

    /** One argument that is a list of numbers, with spaces, colons or semicolons between them. */
    double[] nextNumbers(String name) {
        return Pattern.compile("[\\s:;,]+")
                .splitAsStream(next(name))
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> new Arguments(word).nextDouble("entry of the " + name))
                .toArray();
    }

    int nextColor(String name) {
        return Colors.parse(next(name));
    }

    int nextColor(String name, int usual) {
        return isGiven() ? nextColor(name) : usual;
    }

    /** Four arguments: left, top, width and height. */
    Rect nextRect() {
        return new Rect(nextInt("left"), nextInt("top"), nextInt("width"), nextInt("height"));
    }

    Operand nextImage(String name) {
        return Operand.parse(next(name));
    }

    List<String> rest() {
        List<String> rest = new ArrayList<>();
        while (hasNext()) {
            rest.add(next("argument"));
        }
        return List.copyOf(rest);
    }

    /** All that remains, as an op. */
    Op nextOp() {
        if (!hasNext()) {
            throw new IllegalArgumentException("the op to apply is missing");
        }
        String rest = text.substring(position);
        if (rest.chars().filter(c -> c == '=').count() > 64) {
            throw new IllegalArgumentException("ops may nest at most 64 deep");
        }
        position = text.length() + 1;
        return Ops.parse(rest);
    }

    <E extends Enum<E>> E nextOf(String name, Class<E> type) {
        String word = next(name);
        String wanted = word.toLowerCase(Locale.ROOT)
                .replaceAll("[-_ ]", "")
                .replace("centre", "center")
                .replace("gray", "grey");
        List<E> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> constant.name().replace("_", "").equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + word + "' is not a " + name + "; use "
                        + String.join(
                                ", ", constants.stream().map(Arguments::word).toList())));
    }

    <E extends Enum<E>> E nextOf(String name, E usual) {
        return isGiven() ? nextOf(name, usual.getDeclaringClass()) : usual;
    }

    void requireEnd() {
        if (hasNext()) {
            throw new IllegalArgumentException("'" + text.substring(position) + "' is more than it takes");
        }
    }
}
