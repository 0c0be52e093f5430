package dev.fimg.gen;

import static java.util.stream.Collectors.joining;

import dev.fimg.gen.Header.Function;
import dev.fimg.gen.Header.Struct;
import dev.fimg.gen.Header.Variable;

/** Writes the Java type for a handle, a struct or a callback. */
final class TypeWriter {
    private static final String HANDLE = """
            /** The address of a C {@code %1$s}. As in C, it owns nothing and checks nothing. */
            public final class %1$s extends PointerType {
                /** A null handle. */
                public %1$s() {}

                /** The handle at {@code address}. */
                public %1$s(Pointer address) {
                    super(address);
                }
            }
            """;

    private static final String STRUCT = """
            /** The C struct {@code %1$s}. For an array of them, call {@link #toArray(int)} on the first. */
            @Structure.FieldOrder({%2$s})
            public final class %1$s extends Structure {
            %3$s
                /** A new, zeroed struct. */
                public %1$s() {
                    super(%4$s);
                }

                /** The struct at {@code address}. Changed fields reach that memory on {@link #write()}. */
                public %1$s(Pointer address) {
                    super(address, %4$s);
                    read();
                }

                /** Writes the fields to native memory and returns their address, like {@code &value} in C. */
                public Pointer address() {
                    write();
                    return getPointer();
                }
            }
            """;

    private static final String CALLBACK = """
            /**
             * A pointer to {@code %1$s}.
             *
             * <p>Keep the object reachable for as long as FreeImage may call it, and let no exception escape from it.
             */
            @FunctionalInterface
            public interface %2$s extends Callback {
                /** Tells JNA to send BOOL as 0 or 1, and text as UTF-8. */
                Map<String, Object> OPTIONS = Marshal.CALLBACK_OPTIONS;

                /** The function. */
                %3$s invoke(%4$s);
            }
            """;

    private final TypeMap types;

    TypeWriter(TypeMap types) {
        this.types = types;
    }

    String struct(Struct struct) {
        if (struct.isOpaque()) {
            return HANDLE.formatted(struct.name());
        }
        return STRUCT.formatted(
                struct.name(),
                struct.fields().stream().map(field -> '"' + field.name() + '"').collect(joining(", ")),
                struct.fields().stream().map(this::field).collect(joining("\n")),
                struct.packed() ? "ALIGN_NONE" : "ALIGN_DEFAULT");
    }

    private String field(Variable field) {
        String type = types.plain(field.type());
        String declaration;
        if (field.length() > 0) {
            declaration = "%1$s[] %2$s = new %1$s[%3$s]".formatted(type, field.name(), field.length());
        } else if (types.isEmbedded(field.type())) {
            declaration = "%1$s %2$s = new %1$s()".formatted(type, field.name());
        } else {
            declaration = TypeMap.nullable(type) + " " + field.name();
        }
        return "    /** {@code " + field.type() + " " + field.name() + "}. */\n    public " + declaration + ";\n";
    }

    String callback(Function callback) {
        if (callback.variadic()) {
            throw new HeaderException("JNA cannot implement the variadic callback " + callback.name());
        }
        String parameters = callback.parameters().stream()
                .map(parameter -> types.plain(parameter.type()) + " " + parameter.name())
                .collect(joining(", "));
        String result = TypeMap.nullable(types.plain(callback.result()));
        return CALLBACK.formatted(callback.prototype(), callback.name(), result, parameters);
    }
}
