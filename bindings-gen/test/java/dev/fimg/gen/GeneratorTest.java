package dev.fimg.gen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
    private static final Path ROOT = Path.of(System.getProperty("fimg.root"));

    private static String header() throws IOException {
        return Files.readString(ROOT.resolve("native/target/freeimage/include/FreeImage.h"), ISO_8859_1);
    }

    @Test
    void committedSourcesAreWhatTheHeaderGives() throws IOException {
        Path folder = ROOT.resolve("src/core/generated/dev/fimg/capi");
        Map<String, String> sources = Generator.generate(header());

        assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(sources.keySet());
        sources.forEach((name, text) -> assertThat(folder.resolve(name))
                .as("%s has drifted; run bindings-gen/regenerate", name)
                .hasContent(text));
    }

    @Test
    void findsEveryFunction() throws IOException {
        assertThat(Parser.parse(header()).functions).hasSize(251);
    }

    @Test
    void followsConditionsAndEvaluatesConstants() {
        Header header = Parser.parse("""
                #define A 0x10 // a comment
                #if defined(A) && !(A == 3 || defined(MISSING))
                #define B (A | 1)
                #else
                #define B 0
                #endif
                FI_ENUM(E) { FIRST = -2, SECOND, THIRD = B };
                """);

        assertThat(header.valueOf("SECOND")).isEqualTo(-1);
        assertThat(header.valueOf("THIRD")).isEqualTo(17);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
                    DLL_API size_t FreeImage_New(void);              @ no Java type for size_t
                    DLL_API void FreeImage_New(double **out);        @ no Java type for double**
                    DLL_API void FreeImage_New(int n, ...);          @ variadic function FreeImage_New
                    int global;                                      @ expected a declaration
                    typedef union { int a; } U;                      @ expected a name
                    '#define TEXT "text"'                            @ expected a name
                    '#define SUM 1 + 2'                              @ expected the end of the line
                    '#undef TRUE'                                    @ unknown directive
                    '#ifdef OPEN'                                    @ never closed
                    """)
    void refusesWhatItDoesNotUnderstand(String declaration, String complaint) {
        assertThatThrownBy(() -> Generator.generate(declaration))
                .isInstanceOf(HeaderException.class)
                .hasMessageContaining(complaint);
    }
}
