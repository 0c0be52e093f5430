package dev.fimg.gen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything that the header declares, in its order. */
final class Header {
    final Map<String, Constant> constants = new LinkedHashMap<>();
    final Map<String, Struct> structs = new LinkedHashMap<>();
    final Map<String, Function> callbacks = new LinkedHashMap<>();
    final List<Function> functions = new ArrayList<>();
    final Map<String, CType> typedefs = new HashMap<>();

    int valueOf(String constant) {
        Constant known = constants.get(constant);
        if (known == null) {
            throw new HeaderException(constant + " is not a known constant");
        }
        return known.value();
    }

    /** An enumerator, or a macro when {@code enumName} is null. */
    record Constant(String name, int value, @Nullable String enumName) {}

    /** A C type as it was written, less any {@code const}. */
    record CType(String base, int stars) {
        @Override
        public String toString() {
            return base + "*".repeat(stars);
        }
    }

    /** A parameter or a field. {@code length} is 0 unless it is an array. */
    record Variable(
            CType type, String name, int length, @Nullable String defaultValue) {}

    record Struct(String name, List<Variable> fields, boolean packed) {
        /** FreeImage hides a handle's contents behind one untyped pointer. */
        boolean isOpaque() {
            return fields.size() == 1 && fields.get(0).type().equals(new CType("void", 1));
        }
    }

    record Function(CType result, String name, List<Variable> parameters, boolean variadic) {
        String prototype() {
            String list = parameters.stream()
                    .map(parameter -> parameter.type() + " " + parameter.name())
                    .collect(Collectors.joining(", "));
            return result + " " + name + "(" + list + (variadic ? ", ...)" : ")");
        }
    }
}
