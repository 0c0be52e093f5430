package dev.fimg.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the README and the docs, each page in a folder of sample files. A java block is the body of a
 * method, and a sh block's lines that start with fimg are commands.
 */
class DocsTest {
    private static final String IMPORTS = Stream.of(
                    "dev.fimg",
                    "dev.fimg.batch",
                    "dev.fimg.capi",
                    "dev.fimg.desktop",
                    "dev.fimg.dotnet",
                    "dev.fimg.format",
                    "dev.fimg.image",
                    "dev.fimg.io",
                    "dev.fimg.ops",
                    "dev.fimg.plus",
                    "dev.fimg.vision",
                    "java.awt.image",
                    "java.io",
                    "java.nio.file",
                    "java.time",
                    "java.util",
                    "javax.imageio",
                    "org.ejml.dense.row.factory",
                    "org.ejml.simple",
                    "static dev.fimg.capi.FreeImage")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Program.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Program.ROOT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @BeforeEach
    void writeSamples() throws IOException {
        for (String name : List.of("photo.jpg", "a.png", "photos/one.jpg", "photos/trip/two.png")) {
            Samples.write(folder.resolve(name), 640, 480);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesRunAndTheLinksLeadSomewhere(Path page) throws IOException {
        if (page.endsWith("vision.md")) {
            Clip.write(folder.resolve("clip.avi"));
        }
        runJava(blocks(page, "java"));
        for (String recipe : blocks(page, "recipe")) {
            Files.writeString(folder.resolve("thumb.recipe"), recipe);
        }
        for (String line : String.join("", blocks(page, "sh")).lines().toList()) {
            if (line.matches("(\\./)?fimg .*")) {
                Program.of("sh", "-c", "\"$0\"" + line.substring(line.indexOf(' ')), Program.ROOT.resolve("fimg"))
                        .in(folder)
                        .succeed();
            }
        }
        Pattern.compile("]\\((?!https?:)([^)#]+)")
                .matcher(Files.readString(page))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    private void runJava(List<String> examples) throws IOException {
        if (examples.isEmpty()) {
            return;
        }
        String streams = "{ InputStream in = Files.newInputStream(Path.of(\"photo.jpg\"));"
                + " OutputStream out = new ByteArrayOutputStream();\n";
        Path source = Files.writeString(
                folder.resolve("Examples.java"),
                IMPORTS
                        + "class Examples { public static void main(String[] args) throws Exception {\n"
                        + examples.stream()
                                .map(example -> streams + example + "}\n")
                                .collect(Collectors.joining())
                        + "dev.fimg.testing.LeakCheck.collectBitmaps(); System.exit((int)"
                        + " Diagnostics.liveBitmaps()); } }");
        Program.java(source).in(folder).succeed();
    }
}
