package dev.fimg.gen;

import java.util.List;
import java.util.regex.Pattern;

/** Wraps a generated type in its notice, package and imports. */
final class JavaFile {
    static final String NOTICE = "// Generated from FreeImage.h by bindings-gen/regenerate. Do not edit.\n";

    private static final String NO_EXPORTS_LINT = "@SuppressWarnings(\"exports\")\n";

    private static final List<String> IMPORTS = List.of(
            "com.sun.jna.Callback",
            "com.sun.jna.NativeLong",
            "com.sun.jna.Pointer",
            "com.sun.jna.PointerType",
            "com.sun.jna.Structure",
            "com.sun.jna.WString",
            "dev.fimg.internal.natives.Linker",
            "dev.fimg.internal.natives.Marshal",
            "dev.fimg.internal.natives.PointerSlot",
            "java.util.Map",
            "org.jspecify.annotations.Nullable");

    private JavaFile() {}

    static String of(String type) {
        StringBuilder file = new StringBuilder(NOTICE).append("package dev.fimg.capi;\n\n");
        for (String name : IMPORTS) {
            String simpleName = name.substring(name.lastIndexOf('.') + 1);
            if (Pattern.compile("\\b" + simpleName + "\\b").matcher(type).find()) {
                file.append("import ").append(name).append(";\n");
            }
        }
        // JSpecify is needed to compile fimg but not to use it, so the module does not pass it on.
        String quiet =
                type.contains("@Nullable") ? type.replace("\npublic ", "\n" + NO_EXPORTS_LINT + "public ") : type;
        return file.append('\n').append(quiet).toString();
    }
}
