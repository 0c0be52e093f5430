package dev.fimg.gen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.fimg.gen.Header.Constant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns FreeImage.h into the sources of {@code dev.fimg.capi}. */
public final class Generator {
    private static final String PACKAGE_INFO = """
            /** FreeImage's C API under its C names. Start at {@link dev.fimg.capi.FreeImage}. */
            @NullMarked
            package dev.fimg.capi;

            import org.jspecify.annotations.NullMarked;
            """;

    private static final String API = """
            /**
             * The functions and constants of FreeImage.h, for {@code import static}.
             *
             * <p>This is C: nothing is owned or checked, and a wrong pointer or size ends the process. A byte array is
             * lent for one call. Other out-parameters are arrays, of one element for a single value.
             *
             * <p>The library is loaded by the first call. That call, and any call to a function that the library lacks,
             * throws an {@link UnsatisfiedLinkError} that says what to do.
             */
            public final class FreeImage {
            %s
                private static final Object STATIC_BUFFERS = new Object();

                private FreeImage() {}

                /** Whether the FreeImage build in use has the function of this C name. */
                public static boolean hasFunction(String name) {
                    return Linker.has(name) || JpegFunctions.supplies(name);
                }

            %s}
            """;

    private static final String DIRECT = """
            /** The direct mapping. It uses only types that JNA passes without calling back into Java. */
            final class Direct {
                static {
                    Linker.register(Direct.class);
                }

                private Direct() {}

            %s}
            """;

    private Generator() {}

    /** Arguments: the header, and the folder whose files are replaced. */
    public static void main(String[] args) throws IOException {
        Map<String, String> sources = generate(Files.readString(Path.of(args[0]), ISO_8859_1));
        Path folder = Files.createDirectories(Path.of(args[1]));
        try (Stream<Path> stale = Files.list(folder)) {
            for (Path file : stale.toList()) {
                Files.delete(file);
            }
        }
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Files.writeString(folder.resolve(source.getKey()), source.getValue());
        }
    }

    /** The text of each source file, by file name. */
    static Map<String, String> generate(String headerText) {
        Header header = Parser.parse(headerText);
        TypeMap types = new TypeMap(header);
        TypeWriter typeWriter = new TypeWriter(types);
        List<FunctionWriter> functions = header.functions.stream()
                .flatMap(function -> FunctionWriter.overloads(function, types).stream())
                .toList();
        String constants =
                header.constants.values().stream().map(Generator::constant).collect(joining("\n"));
        String methods = functions.stream()
                .flatMap(function -> function.methods().stream())
                .collect(joining("\n"));
        String natives =
                functions.stream().map(FunctionWriter::nativeDeclaration).collect(joining());

        Map<String, String> sources = new TreeMap<>();
        sources.put("package-info.java", JavaFile.NOTICE + PACKAGE_INFO);
        sources.put("FreeImage.java", JavaFile.of(API.formatted(constants, methods)));
        sources.put("Direct.java", JavaFile.of(DIRECT.formatted(natives)));
        header.structs.forEach((name, struct) -> sources.put(name + ".java", JavaFile.of(typeWriter.struct(struct))));
        header.callbacks.forEach(
                (name, callback) -> sources.put(name + ".java", JavaFile.of(typeWriter.callback(callback))));
        return sources;
    }

    private static String constant(Constant constant) {
        String origin = constant.enumName() == null ? "A macro" : "Of the enum {@code " + constant.enumName() + "}";
        int value = constant.value();
        String literal = value >= -1 && value < 128 ? String.valueOf(value) : "0x%X".formatted(value);
        return "    /** " + origin + ". */\n    public static final int " + constant.name() + " = " + literal + ";\n";
    }
}
