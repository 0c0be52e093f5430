package dev.fimg.oracle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Structure;
import dev.fimg.capi.FreeImage;
import dev.fimg.testing.Program;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The C compiler's view of FreeImage.h against the generated mapping. */
class CAbiTest {
    @TempDir
    Path folder;

    private Path header;

    /** Debian disables the declarations of the functions that it lacks, and we map them too. */
    @BeforeEach
    void enableAllDeclarations() throws IOException {
        String text = Files.readString(Compiler.FREEIMAGE.resolve("include/FreeImage.h"), ISO_8859_1);
        header = Files.writeString(folder.resolve("whole.h"), text.replaceAll("(?m)^#if 0", "#if 1"), ISO_8859_1);
    }

    @Test
    void everyConstantSizeAndOffsetIsTheSame() throws Exception {
        Map<String, Long> java = new TreeMap<>();
        for (Field constant : FreeImage.class.getFields()) {
            java.put("(int) (" + constant.getName() + ")", (long) constant.getInt(null));
        }
        for (Structure struct : structs()) {
            String name = struct.getClass().getSimpleName();
            java.put("sizeof(" + name + ")", (long) struct.size());
            Method offset = Structure.class.getDeclaredMethod("fieldOffset", String.class);
            offset.setAccessible(true);
            for (String field :
                    struct.getClass().getAnnotation(Structure.FieldOrder.class).value()) {
                java.put("offsetof(" + name + ", " + field + ")", (long) (int) offset.invoke(struct, field));
            }
        }
        String body = java.keySet().stream()
                .map(expression -> "printf(\"%s=%%ld\\n\", (long) %1$s);\n".formatted(expression))
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("abi.c"),
                "#include <stddef.h>\n#include <stdio.h>\n#include \"whole.h\"\nint main(void) {\n" + body + "}\n");
        String printed = Program.of(Compiler.build(source, folder.resolve("abi")))
                .succeed()
                .out();
        assertThat(printed.lines())
                .containsExactlyElementsOf(
                        java.entrySet().stream().map(Object::toString).toList());
    }

    @Test
    void nothingInTheHeaderIsMissing() throws Exception {
        String code = Program.of("cc", "-E", "-dD", header).succeed().out();
        code = code.substring(code.indexOf("#define FREEIMAGE_H"));
        Set<String> functions = found(code, "\\b(FreeImage_\\w+)\\(");
        assertThat(functions).hasSize(251);
        assertThat(Stream.of(FreeImage.class.getMethods()).map(Method::getName)).containsAll(functions);

        Set<String> constants = found(
                code,
                "(?m)^\\s*(?:#define (?=(?:FI|FREEIMAGE_|[A-Z0-9]+_(?:DEFAULT"
                        + "|SAVE))\\w*\\s+[(\\d])|(?=\\w+\\s*= *[-\\d]))(\\w+)");
        assertThat(constants).hasSizeGreaterThan(200);
        assertThat(Stream.of(FreeImage.class.getFields()).map(Field::getName)).containsAll(constants);
        assertThat(structs())
                .map(struct -> struct.getClass().getSimpleName())
                .containsAll(found(code, "struct tag(\\w+)"));
    }

    private static Set<String> found(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private static List<Structure> structs() throws ReflectiveOperationException {
        List<Structure> structs = new ArrayList<>();
        for (String file : Program.ROOT
                .resolve("src/core/generated/dev/fimg/capi")
                .toFile()
                .list((parent, name) -> !name.contains("-"))) {
            Class<?> type = Class.forName("dev.fimg.capi." + file.replace(".java", ""));
            if (Structure.class.isAssignableFrom(type)) {
                structs.add((Structure) type.getConstructor().newInstance());
            }
        }
        return structs;
    }
}
