package dev.fimg.ops;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** The comma-separated arguments of an op's text form, taken in order. */
final class Arguments {
    private final Deque<String> remaining = new ArrayDeque<>();

    Arguments(String text) {
        if (!text.isBlank()) {
            remaining.addAll(Arrays.asList(text.split(",", -1)));
        }
    }

    /** How an enum constant is written: {@code CATMULL_ROM} is {@code catmull-rom}. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean hasNext() {
        return !remaining.isEmpty();
    }

    String next(String name) {
        if (remaining.isEmpty()) {
            throw new IllegalArgumentException("the " + name + " is missing");
        }
        return remaining.remove().strip();
    }

    int nextInt(String name) {
        String text = next(name);
        if (!text.matches("[+-]?\\d{1,9}")) {
            throw new IllegalArgumentException("the " + name + " must be a whole number, not '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    double nextDouble(String name) {
        String text = next(name);
        if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)")) {
            throw new IllegalArgumentException("the " + name + " must be a number, not '" + text + "'");
        }
        return Double.parseDouble(text);
    }

    <E extends Enum<E>> E nextOf(String name, Class<E> type) {
        String text = next(name);
        List<E> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> constant.name().replace("_", "").equalsIgnoreCase(text.replaceAll("[-_]", "")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not a " + name + "; use "
                        + String.join(
                                ", ", constants.stream().map(Arguments::word).toList())));
    }

    void requireEnd() {
        if (hasNext()) {
            throw new IllegalArgumentException("'" + String.join(",", remaining) + "' is more than it takes");
        }
    }
}
