package dev.fimg.gen;

import static java.util.stream.Collectors.joining;

import dev.fimg.gen.Header.Function;
import dev.fimg.gen.Header.Variable;
import dev.fimg.gen.TypeMap.Mapping;
import java.util.ArrayList;
import java.util.List;

/** Writes one overload of a C function: its native declaration, and the public methods that call it. */
final class FunctionWriter {
    private record Parameter(Variable variable, Mapping mapping) {
        String name() {
            return variable.name();
        }

        boolean isSlot() {
            return variable.type().stars() == 2;
        }

        String declaration() {
            return TypeMap.nullable(mapping.api()) + " " + name();
        }

        String defaultValue() {
            String value = String.valueOf(variable.defaultValue());
            if (mapping.api().equals("boolean")) {
                return String.valueOf(!value.equals("FALSE") && !value.equals("0"));
            }
            return TypeMap.nullable(mapping.api()).equals(mapping.api()) ? value : "(" + mapping.api() + ") null";
        }
    }

    private final Function function;
    private final Mapping result;
    private final List<Parameter> parameters;

    private FunctionWriter(Function function, TypeMap types, boolean withArrays) {
        this.function = function;
        result = types.result(function.result());
        parameters = function.parameters().stream()
                .map(variable -> new Parameter(variable, mapping(function, variable, types, withArrays)))
                .toList();
    }

    /** The function with pointers for its buffers and, if it has any that it does not keep, with byte arrays. */
    static List<FunctionWriter> overloads(Function function, TypeMap types) {
        FunctionWriter pointers = new FunctionWriter(function, types, false);
        FunctionWriter arrays = new FunctionWriter(function, types, true);
        return arrays.parameters.equals(pointers.parameters) ? List.of(pointers) : List.of(pointers, arrays);
    }

    private static Mapping mapping(Function function, Variable variable, TypeMap types, boolean withArrays) {
        String type = variable.type().toString();
        boolean isBuffer =
                type.equals("BYTE*") || (type.equals("void*") && !Quirks.PIXEL_PARAMETERS.contains(variable.name()));
        if (withArrays && isBuffer && !Quirks.KEEP_BUFFERS.contains(function.name())) {
            return Mapping.same("byte[]");
        }
        if (type.equals("char*") && Quirks.KEEP_STRINGS.contains(function.name())) {
            return new Mapping("String", "Pointer", "Marshal.permanentUtf8(%s)", "");
        }
        return types.parameter(variable.type());
    }

    String nativeDeclaration() {
        String list = parameters.stream()
                .map(parameter -> TypeMap.nullable(parameter.mapping().abi()) + " " + parameter.name())
                .collect(joining(", "));
        String extra = function.variadic() ? ", byte[] text" : "";
        return "    static native " + TypeMap.nullable(result.abi()) + " " + function.name() + "(" + list + extra
                + ");\n";
    }

    /** The method with every parameter, then one for each shorter list that C++'s default arguments allow. */
    List<String> methods() {
        if (function.variadic()) {
            return List.of(printfMethod());
        }
        List<String> methods = new ArrayList<>();
        methods.add(method("{@code " + function.prototype() + "}.", declarations(parameters.size()), body()));
        for (int count = parameters.size() - 1; count >= 0; count--) {
            if (parameters.get(count).variable().defaultValue() == null) {
                break;
            }
            methods.add(shortMethod(count));
        }
        return methods;
    }

    private List<String> body() {
        String arguments = parameters.stream()
                .map(parameter -> parameter.mapping().toAbi().formatted(parameter.name()))
                .collect(joining(", "));
        String call = result.toApi().formatted("Direct." + function.name() + "(" + arguments + ")");
        List<Parameter> slots = parameters.stream().filter(Parameter::isSlot).toList();
        List<String> lines = new ArrayList<>(detours());
        lines.add(requirement());
        if (slots.isEmpty()) {
            lines.add(returning(call));
        } else {
            slots.forEach(slot -> lines.add("PointerSlot %1$sSlot = new PointerSlot(%1$s);".formatted(slot.name())));
            lines.add("var result = " + call + ";");
            for (Parameter slot : slots) {
                String element = slot.mapping().api().replace("[]", "");
                String wrap = element.equals("Pointer") ? "address -> address" : element + "::new";
                lines.add("%1$sSlot.copyTo(%1$s, %2$s);".formatted(slot.name(), wrap));
            }
            lines.add("return result;");
        }
        if (Quirks.NOT_REENTRANT.contains(function.name())) {
            lines.replaceAll(line -> "    " + line);
            lines.add(0, "synchronized (STATIC_BUFFERS) {");
            lines.add("}");
        }
        return lines;
    }

    /** The cases in which the library's own function is absent, does nothing or would crash. */
    private List<String> detours() {
        String name = function.name();
        String arguments = parameters.stream().map(Parameter::name).collect(joining(", ", "(", ")"));
        if (function.prototype().contains("wchar_t")) {
            return detour("!Linker.takesWideNames(\"" + name + "\")", name.replaceFirst("U$", "") + arguments);
        }
        if (name.startsWith(Quirks.SUPPLIED_PREFIX)) {
            return detour(
                    "!Linker.has(\"" + name + "\")",
                    "JpegFunctions." + name.replace(Quirks.SUPPLIED_PREFIX, "jpeg") + arguments);
        }
        if (name.startsWith(Quirks.LATE_PREFIX)) {
            return detour(
                    "!Linker.has(\"" + name + "\")",
                    "fif == " + name.replace(Quirks.LATE_PREFIX, "FreeImage_GetFileType")
                            + arguments.replace("fif, ", ""));
        }
        if (Quirks.QUOTE_FILE_NAMES.contains(name)) {
            boolean saves = result.api().equals("boolean");
            return detour("Marshal.isLongAndCannotBeOpened(filename, " + saves + ")", saves ? "false" : "null");
        }
        return List.of();
    }

    private List<String> detour(String condition, String value) {
        return List.of("if (" + condition + ") {", "    " + returning(value), "}");
    }

    private String shortMethod(int count) {
        List<Parameter> omitted = parameters.subList(count, parameters.size());
        List<String> arguments = new ArrayList<>();
        parameters.subList(0, count).forEach(parameter -> arguments.add(parameter.name()));
        omitted.forEach(parameter -> arguments.add(parameter.defaultValue()));
        String defaults = omitted.stream()
                .map(parameter ->
                        parameter.name() + " = " + parameter.variable().defaultValue())
                .collect(joining(", "));
        return method(
                "With C++'s default arguments: {@code " + defaults + "}.",
                declarations(count),
                List.of(returning(function.name() + "(" + String.join(", ", arguments) + ")")));
    }

    /** Direct mapping has no varargs, and FreeImage's formatter has no bounds, so Java does the formatting. */
    private String printfMethod() {
        if (!function.prototype().endsWith("(int fif, char* fmt, ...)")) {
            throw new HeaderException("no mapping for the variadic function " + function.name());
        }
        return method(
                "{@code " + function.prototype() + "}. A long message is cut short.",
                "int fif, String fmt, Object... arguments",
                List.of(
                        requirement(),
                        "byte[] text = Marshal.message(fmt, arguments);",
                        returning("Direct." + function.name() + "(fif, Marshal.messageFormat(text), text)")));
    }

    private String requirement() {
        return "Linker.require(\"" + function.name() + "\");";
    }

    private String returning(String call) {
        return (result.api().equals("void") ? "" : "return ") + call + ";";
    }

    private String declarations(int count) {
        return parameters.stream().limit(count).map(Parameter::declaration).collect(joining(", "));
    }

    private String method(String javadoc, String declarations, List<String> body) {
        return "    /** " + javadoc + " */\n"
                + "    public static " + TypeMap.nullable(result.api()) + " " + function.name() + "(" + declarations
                + ") {\n"
                + body.stream().map(line -> "        " + line + "\n").collect(joining())
                + "    }\n";
    }
}
