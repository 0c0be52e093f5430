package dev.fimg.format;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The values of an options class that differ from its defaults, by name. */
record Settings(Map<String, Object> values) {
    static final Settings NONE = new Settings(Map.of());

    Settings with(String name, Object value) {
        Map<String, Object> changed = new TreeMap<>(values);
        changed.put(name, requireNonNull(value, name));
        return new Settings(changed);
    }

    Settings without(String name) {
        Map<String, Object> changed = new TreeMap<>(values);
        changed.remove(name);
        return new Settings(changed);
    }

    Settings withFlag(String name, boolean on) {
        return on ? with(name, true) : without(name);
    }

    Settings withNumber(String name, int value, int least, int most) {
        if (value < least || value > most) {
            String range = most == Integer.MAX_VALUE ? "at least " + least : least + " to " + most;
            throw new IllegalArgumentException(name + " must be " + range + ", was " + value);
        }
        return with(name, value);
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    <T> Optional<T> get(String name, Class<T> type) {
        return Optional.ofNullable(type.cast(values.get(name)));
    }

    OptionalInt number(String name) {
        return values.get(name) instanceof Integer number ? OptionalInt.of(number) : OptionalInt.empty();
    }
}
