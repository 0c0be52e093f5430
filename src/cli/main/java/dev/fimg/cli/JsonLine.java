package dev.fimg.cli;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One flat JSON object on one line. */
final class JsonLine {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    JsonLine add(String key, @Nullable String value) {
        return member(key, value == null ? "null" : quote(value));
    }

    JsonLine add(String key, int value) {
        return member(key, String.valueOf(value));
    }

    JsonLine add(String key, List<String> values) {
        return member(key, values.stream().map(JsonLine::quote).collect(Collectors.joining(",", "[", "]")));
    }

    private JsonLine member(String key, String json) {
        members.add(quote(key) + ":" + json);
        return this;
    }

    private static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
