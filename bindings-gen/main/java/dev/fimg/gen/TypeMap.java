package dev.fimg.gen;

import dev.fimg.gen.Header.CType;
import dev.fimg.gen.Header.Struct;

/** Decides which Java type stands for a C type, and how a value crosses. */
final class TypeMap {
    /**
     * One way across. {@code api} is the type in public methods and {@code abi} the one that JNA sees; the two
     * conversions are format strings.
     */
    record Mapping(String api, String abi, String toAbi, String toApi) {
        static Mapping same(String type) {
            return new Mapping(type, type, "%s", "%s");
        }
    }

    private final Header header;

    TypeMap(Header header) {
        this.header = header;
    }

    /** For a function's parameters. Out-parameters other than buffers are arrays. */
    Mapping parameter(CType declared) {
        CType type = resolve(declared);
        Struct struct = header.structs.get(type.base());
        if (type.stars() == 2 && struct != null && struct.isOpaque()) {
            return new Mapping(type.base() + "[]", "Pointer", "%1$sSlot.address()", "");
        }
        return switch (type.toString()) {
            case "uint8_t**" -> new Mapping("Pointer[]", "Pointer", "%1$sSlot.address()", "");
            case "int*", "uint32_t*" -> Mapping.same("int[]");
            case "char*" -> new Mapping("String", "byte[]", "Marshal.utf8(%s)", "");
            case "wchar_t*" -> new Mapping("String", "WString", "Marshal.wide(%s)", "");
            default ->
                header.callbacks.containsKey(type.toString())
                        ? new Mapping(type.base(), type.base(), "Marshal.keep(%s)", "")
                        : result(declared);
        };
    }

    /** For a function's result. */
    Mapping result(CType declared) {
        CType type = resolve(declared);
        Struct struct = header.structs.get(type.base());
        if (type.stars() == 1 && struct != null) {
            String name = type.base();
            return struct.isOpaque()
                    ? new Mapping(name, "Pointer", "Marshal.address(%s)", "Marshal.wrap(%s, " + name + "::new)")
                    : Mapping.same(name);
        }
        return switch (type.toString()) {
            case "BOOL" -> new Mapping("boolean", "int", "%s ? 1 : 0", "%s != 0");
            case "uint8_t" -> new Mapping("int", "byte", "(byte) %s", "Byte.toUnsignedInt(%s)");
            case "uint16_t" -> new Mapping("int", "short", "(short) %s", "Short.toUnsignedInt(%s)");
            case "long" -> new Mapping("long", "NativeLong", "Marshal.cLong(%s)", "%s.longValue()");
            case "char*" -> new Mapping("String", "Pointer", "", "Marshal.string(%s)");
            default -> Mapping.same(plain(declared));
        };
    }

    /** For struct fields and callbacks, which JNA converts by itself. */
    String plain(CType declared) {
        CType type = resolve(declared);
        if ((header.structs.containsKey(type.base()) && type.stars() <= 1)
                || header.callbacks.containsKey(type.toString())) {
            return type.base();
        }
        return switch (type.toString()) {
            case "void", "float", "double" -> type.base();
            case "BOOL" -> "boolean";
            case "uint8_t" -> "byte";
            case "uint16_t" -> "short";
            case "int", "unsigned", "int32_t", "uint32_t" -> "int";
            case "long" -> "NativeLong";
            case "char*" -> "String";
            case "void*", "uint8_t*" -> "Pointer";
            default -> throw new HeaderException("no Java type for " + declared);
        };
    }

    /** Whether a field holds a struct itself, not its address. */
    boolean isEmbedded(CType declared) {
        return header.structs.containsKey(resolve(declared).toString());
    }

    /** Adds {@code @Nullable} to a reference type that C may leave NULL. */
    static String nullable(String javaType) {
        if (javaType.endsWith("[]")) {
            return nullable(javaType.substring(0, javaType.length() - 2)) + " @Nullable []";
        }
        boolean isPointer = Character.isUpperCase(javaType.charAt(0)) && !javaType.equals("NativeLong");
        return isPointer ? "@Nullable " + javaType : javaType;
    }

    private CType resolve(CType type) {
        CType meaning = header.typedefs.get(type.base());
        if (meaning == null || type.base().equals("BOOL")) {
            return type;
        }
        return resolve(new CType(meaning.base(), meaning.stars() + type.stars()));
    }
}
